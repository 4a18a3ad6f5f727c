import { Database, provideSchema } from '@mortise/database';
import { Clock, defineModule, provide, type Module } from '@mortise/modules';
import { providePermissions } from '@mortise/web-core';
import { Activity, createActivity } from './activity.js';
import { ApiKeys, createApiKeys } from './api-keys.js';
import { userCommands } from './commands.js';
import { accessSchema } from './migrations.js';
import { Roles, createRoles } from './roles.js';
import { StaffSignIn, createStaffSignIn } from './sign-in.js';
import { Users, createUsers } from './users.js';

const uses = { database: Database, clock: Clock, roles: Roles };

/** Keeps staff, keys and roles. It declares the permissions for commerce, which knows nothing of them. */
export const accessModule: Module = defineModule({
  name: 'access',
  provides: [
    provideSchema(accessSchema),
    provide(Roles, { uses: { database: Database }, create: createRoles }),
    provide(ApiKeys, { uses, create: createApiKeys }),
    provide(Users, { uses, create: createUsers }),
    provide(StaffSignIn, { uses, create: createStaffSignIn }),
    provide(Activity, { uses: { database: Database, clock: Clock }, create: createActivity }),
    ...userCommands,
    ...providePermissions({
      'sales.view': 'See and export sales',
      'sales.collect': 'Record payments received',
      'sales.ship': 'Ship sales',
      'sales.refund': 'Refund and cancel sales, take returns, and ship in spite of a dispute',
      'products.view': 'See and export products',
      'products.edit': 'Change and import products',
      'stock.view': 'See stock',
      'stock.edit': 'Count stock',
      'customers.view': 'See customers',
      'customers.edit': 'Change customers, and export or erase personal data',
      'system.view': 'See modules, settings, failed events and the log of changes',
      'events.replay': 'Replay and discard failed events',
      'access.edit': 'Manage users, roles and API keys, and so gain any other permission',
    }),
  ],
});
