import { Database, provideSchema } from '@mortise/database';
import { defineModule, ifProvided, provide, type Module } from '@mortise/modules';
import { AmountHolder, MoneySettings, TradedCurrencies } from '@mortise/money';
import { ProductRepository, RenameListener } from '@mortise/product';
import { BasketRule, LineFields } from '@mortise/sale';
import {
  AdminScreens,
  ApiRoutes,
  fillSlot,
  provideMenu,
  providePermissions,
  slots,
  provideTranslations,
} from '@mortise/web-kit';
import { createAmountHolder } from './amount-holder.js';
import { createAdminScreens } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { createFieldStore } from './field-store.js';
import { german } from './german.js';
import { createLineFields, createRequiredFieldsRule } from './line-fields.js';
import { personalisationSchema } from './migrations.js';
import { Personalisations, createPersonalisations } from './personalisations.js';
import { productLink } from './product-link.js';

const all = Personalisations;
const currencies = { money: MoneySettings, currencies: ifProvided(TradedCurrencies) };

/** Puts priced fields on a product's lines. */
export const personalisationModule: Module = defineModule({
  name: 'personalisation',
  provides: [
    provideTranslations('de', german),
    provideSchema(personalisationSchema),
    provide(AmountHolder, { uses: { database: Database }, create: createAmountHolder }),
    provide(LineFields, {
      uses: { database: Database, money: MoneySettings },
      create: createLineFields,
    }),
    provide(BasketRule, {
      uses: { database: Database, money: MoneySettings },
      create: createRequiredFieldsRule,
    }),
    provide(RenameListener, { uses: { database: Database }, create: createFieldStore }),
    provide(Personalisations, {
      uses: { database: Database, products: ProductRepository, ...currencies },
      create: createPersonalisations,
    }),
    provide(ApiRoutes, { uses: { all, money: MoneySettings }, create: createApiRoutes }),
    provide(AdminScreens, { uses: { all, ...currencies }, create: createAdminScreens }),
    fillSlot(slots.adminProduct, { all }, productLink),
    ...providePermissions({ 'personalisation.edit': 'Manage personalisation and its prices' }),
    ...provideMenu({
      label: 'Personalisation',
      href: '/admin/personalisation',
      group: 'Catalogue',
      permission: 'personalisation.edit',
      order: 26,
    }),
  ],
});
