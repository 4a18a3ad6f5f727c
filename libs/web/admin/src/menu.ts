import type { MenuEntry } from '@mortise/web-kit';
import type { AdminNeeds } from './needs.js';

export function menuOf({ menu, catalog, customers, wiring }: AdminNeeds): MenuEntry[] {
  const own = [
    [true, 10, 'Sales', 'sales', 'sales.view'],
    [catalog, 20, 'Products', 'products', 'products.view'],
    [catalog, 22, 'Categories', 'categories', 'products.view'],
    [catalog, 24, 'Attributes', 'attributes', 'products.view'],
    [true, 30, 'Stock', 'stock', 'stock.view'],
    [customers, 40, 'Customers', 'customers', 'customers.view'],
    [true, 80, 'Users', 'users', 'access.edit'],
    [true, 82, 'Roles', 'roles', 'access.edit'],
    [true, 84, 'API keys', 'keys', 'access.edit'],
    [true, 86, 'Failed events', 'events', 'system.view'],
    [true, 88, 'Log of changes', 'log', 'system.view'],
    [wiring, 90, 'Modules', 'modules', 'system.view'],
  ] as const;
  return [
    ...own
      .filter(([isThere]) => isThere)
      .map(([, order, label, path, permission]) => ({
        order,
        label,
        href: `/admin/${path}`,
        permission,
      })),
    ...menu.filter(({ permission }) => permission !== undefined),
  ].sort((a, b) => a.order - b.order);
}
