import { scryptSync } from 'node:crypto';
import { Roles, StaffSignIn, Users, accessModule } from '@mortise/access';
import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { customerModule, sqlAddresses } from '@mortise/customer';
import { fulfilmentModule } from '@mortise/fulfilment';
import { inventoryModule } from '@mortise/inventory';
import { serveShop, visitorAt } from '@mortise/module-testkit';
import { defineModule, wrap } from '@mortise/modules';
import { saleModule } from '@mortise/sale';
import { webKitModule } from '@mortise/web-kit';
import { adminModule } from './index.js';

const needed = [
  inventoryModule,
  basketModule,
  saleModule,
  checkoutModule,
  webKitModule,
  accessModule,
];
export const password = 'correct horse';

/** A hash records its own cost, so this one can be far quicker to check than a real one. */
export const passwordHash = `scrypt$1024$8$1$salt$${scryptSync(password, 'salt', 32, { N: 1024 }).toString('hex')}`;

/**
 * The admin, with a mug that costs 10.00. `boss` has the role `admin`, and `staff(name, permissions)`
 * has just those. Neither needs a user, a role or a password.
 */
export async function openAdmin({
  optional = [customerModule, fulfilmentModule],
  ...options
} = {}) {
  const actors = new Map();
  const holderOf = { around: async (next, token) => actors.get(token) ?? next(token) };
  const passes = defineModule({
    name: 'passes',
    wraps: [wrap(StaffSignIn, { order: 0, create: () => ({ holderOf }) })],
  });
  const shop = await serveShop(adminModule, {
    ...options,
    beside: [...needed, catalogModule, ...optional, passes],
    defaults: [sqlAddresses],
    wanted: { users: Users, roles: Roles, ...options.wanted },
  });

  function staff(name, permissions) {
    const can = (permission) => permissions?.includes(permission) ?? true;
    actors.set(name, { id: name, name: `${name}@example.com`, can });
    const visitor = visitorAt(shop.address);
    visitor.cookies.set('mortise_staff', name);
    return visitor;
  }
  return { ...shop, staff, boss: staff('boss'), mug: await shop.product('mug', 1000) };
}
