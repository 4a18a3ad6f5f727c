import type { MenuEntry } from '@mortise/web-kit';
import type { AdminNeeds } from './needs.js';

/** The links under one heading of the menu. */
export interface MenuGroup {
  readonly name: string;
  readonly entries: readonly MenuEntry[];
}

/** A module's own heading comes between the daily work and the set-up. */
const [FIRST, LAST] = [
  ['Sales', 'Catalogue', 'Marketing', 'Content'],
  ['Settings', 'System'],
];

export function menuOf({ menu, catalog, customers, wiring }: AdminNeeds): MenuGroup[] {
  const own = [
    [true, 10, 'Sales', 'Sales', 'sales', 'sales.view'],
    [catalog, 20, 'Catalogue', 'Products', 'products', 'products.view'],
    [catalog, 22, 'Catalogue', 'Categories', 'categories', 'products.view'],
    [catalog, 24, 'Catalogue', 'Attributes', 'attributes', 'products.view'],
    [true, 30, 'Catalogue', 'Stock', 'stock', 'stock.view'],
    [customers, 40, 'Sales', 'Customers', 'customers', 'customers.view'],
    [true, 80, 'System', 'Users', 'users', 'access.edit'],
    [true, 82, 'System', 'Roles', 'roles', 'access.edit'],
    [true, 84, 'System', 'API keys', 'keys', 'access.edit'],
    [true, 86, 'System', 'Failed events', 'events', 'system.view'],
    [true, 88, 'System', 'Log of changes', 'log', 'system.view'],
    [wiring, 90, 'System', 'Modules', 'modules', 'system.view'],
  ] as const;
  const entries: MenuEntry[] = [
    ...own
      .filter(([isThere]) => isThere)
      .map(([, order, group, label, path, permission]) => ({
        order,
        group,
        label,
        href: `/admin/${path}`,
        permission,
      })),
    ...menu.filter(({ permission }) => permission !== undefined),
  ].sort((a, b) => a.order - b.order);
  const groupOf = ({ group, order }: MenuEntry): string =>
    group ?? own.findLast(([, before]) => before <= order)?.[2] ?? 'Sales';
  const others = entries.map(groupOf).filter((name) => !LAST.includes(name));
  return [...new Set([...FIRST, ...others, ...LAST])].map((name) => ({
    name,
    entries: entries.filter((entry) => groupOf(entry) === name),
  }));
}
