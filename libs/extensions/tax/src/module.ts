import { Database, provideSchema } from '@mortise/database';
import { defineModule, ifProvided, provide, scoped, type Module } from '@mortise/modules';
import { ShippingMethod, TaxCalculator } from '@mortise/pricing';
import { MarketDirectory, ProductRepository, VariantAdviser } from '@mortise/product';
import {
  AdminScreens,
  ApiRoutes,
  SetupStep,
  fillSlot,
  provideMenu,
  providePermissions,
  provideTranslations,
  slots,
} from '@mortise/web-core';
import { createAdminScreens } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { german } from './german.js';
import { createClassAdviser } from './class-adviser.js';
import { createMarketTax } from './market-tax.js';
import { taxSchema } from './migrations.js';
import { createSetupStep } from './setup-step.js';
import { TaxSettings } from './settings.js';
import { TaxRates, createTaxRates } from './tax-rates.js';
import { dashboardWarnings } from './warnings.js';

const setUp = { rates: TaxRates, settings: TaxSettings, shippingMethods: ShippingMethod };

/** Charges tax by where a sale goes. With no rates, there is none. */
export const taxModule: Module = defineModule({
  name: 'tax',
  settings: [TaxSettings],
  provides: [
    provideSchema(taxSchema),
    provide(TaxRates, { uses: { database: Database }, create: createTaxRates }),
    provide(TaxCalculator, {
      uses: {
        rates: TaxRates,
        settings: scoped(TaxSettings),
        markets: ifProvided(MarketDirectory),
      },
      create: createMarketTax,
    }),
    provide(ApiRoutes, { uses: { rates: TaxRates }, create: createApiRoutes }),
    provide(AdminScreens, {
      uses: { ...setUp, products: ifProvided(ProductRepository) },
      create: createAdminScreens,
    }),
    fillSlot(slots.adminDashboard, setUp, dashboardWarnings),
    provide(VariantAdviser, { uses: { rates: TaxRates }, create: createClassAdviser }),
    provide(SetupStep, { uses: { rates: TaxRates }, create: createSetupStep }),
    provideTranslations('de', german),
    ...providePermissions({ 'tax.edit': 'Manage tax rates' }),
    ...provideMenu({
      label: 'Tax',
      href: '/admin/tax',
      group: 'Settings',
      permission: 'tax.edit',
      order: 52,
    }),
  ],
});
