import { Database, provideSchema } from '@mortise/database';
import { defineModule, provide, type Module } from '@mortise/modules';
import { TaxCalculator } from '@mortise/pricing';
import { AdminScreens, ApiRoutes, provideMenu, providePermissions } from '@mortise/web-core';
import { createAdminScreens } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { createTaxCalculator } from './calculator.js';
import { taxSchema } from './migrations.js';
import { TaxSettings } from './settings.js';
import { TaxRates, createTaxRates } from './tax-rates.js';

/** Charges tax by where a sale goes. With no rates, there is none. */
export const taxModule: Module = defineModule({
  name: 'tax',
  settings: [TaxSettings],
  provides: [
    provideSchema(taxSchema),
    provide(TaxRates, { uses: { database: Database }, create: createTaxRates }),
    provide(TaxCalculator, {
      uses: { rates: TaxRates, settings: TaxSettings },
      create: createTaxCalculator,
    }),
    provide(ApiRoutes, { uses: { rates: TaxRates }, create: createApiRoutes }),
    provide(AdminScreens, {
      uses: { rates: TaxRates, settings: TaxSettings },
      create: createAdminScreens,
    }),
    ...providePermissions({ 'tax.edit': 'Manage tax rates' }),
    ...provideMenu({ label: 'Tax', href: '/admin/tax', permission: 'tax.edit', order: 52 }),
  ],
});
