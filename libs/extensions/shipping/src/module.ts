import { Database, provideSchema } from '@mortise/database';
import { defineModule, ifProvided, provide, type Module } from '@mortise/modules';
import { AmountHolder, ShopCurrency, TradedCurrencies } from '@mortise/money';
import { PickUpPlaces, ShippingMethod } from '@mortise/pricing';
import { ProductRepository, VariantAdviser } from '@mortise/product';
import {
  AdminScreens,
  ApiRoutes,
  SetupStep,
  provideMenu,
  providePermissions,
  provideTranslations,
} from '@mortise/web-core';
import { createAmountHolder } from './amount-holder.js';
import { createAdminScreens } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { german } from './german.js';
import { createShippingMethod } from './method.js';
import { shippingSchema } from './migrations.js';
import { createSetupStep } from './setup-step.js';
import { ShippingRates, createShippingRates } from './shipping-rates.js';
import { createWeightAdviser } from './weight-adviser.js';

const money = ifProvided(ShopCurrency);
const currencies = { money, currencies: ifProvided(TradedCurrencies) };
const places = ifProvided(PickUpPlaces);
const priced = { rates: ShippingRates, money };

/** Prices delivery from the merchant's rates. */
export const shippingModule: Module = defineModule({
  name: 'shipping',
  provides: [
    provideSchema(shippingSchema),
    provide(AmountHolder, { uses: { rates: ShippingRates }, create: createAmountHolder }),
    provide(ShippingRates, {
      uses: { database: Database, places, ...currencies },
      create: createShippingRates,
    }),
    provide(ShippingMethod, { uses: { places, ...priced }, create: createShippingMethod }),
    provide(ApiRoutes, { uses: priced, create: createApiRoutes }),
    provide(AdminScreens, {
      uses: {
        rates: ShippingRates,
        places,
        ...currencies,
        products: ifProvided(ProductRepository),
      },
      create: createAdminScreens,
    }),
    provide(VariantAdviser, { uses: { rates: ShippingRates }, create: createWeightAdviser }),
    provide(SetupStep, { uses: { rates: ShippingRates }, create: createSetupStep }),
    provideTranslations('de', german),
    ...providePermissions({ 'shipping.edit': 'Manage shipping rates' }),
    ...provideMenu({
      label: 'Shipping',
      href: '/admin/shipping',
      group: 'Settings',
      permission: 'shipping.edit',
      order: 54,
    }),
  ],
});
