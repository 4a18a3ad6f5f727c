import { Checkout } from '@mortise/checkout';
import { Clock, defineModule, provide, type Module } from '@mortise/modules';
import { Sales } from '@mortise/sale';
import {
  AdminScreens,
  ApiRoutes,
  provideMenu,
  providePermissions,
  provideTranslations,
} from '@mortise/web-core';
import { createAdminScreens } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { exportCommand } from './command.js';
import { german } from './german.js';

const uses = { clock: Clock, sales: Sales, checkout: Checkout };

/** Exports sales, refunds and credits by rate of tax, with the money that came and went. */
export const accountingModule: Module = defineModule({
  name: 'accounting',
  provides: [
    provideTranslations('de', german),
    provide(ApiRoutes, { uses, create: createApiRoutes }),
    provide(AdminScreens, { uses, create: createAdminScreens }),
    exportCommand,
    ...providePermissions({ 'accounting.view': "Download the accountant's export" }),
    ...provideMenu({
      label: 'Accounting',
      href: '/admin/accounting',
      permission: 'accounting.view',
      group: 'Sales',
      order: 19,
    }),
  ],
});
