import { Database, provideSchema } from '@mortise/database';
import { defineModule, provide, type Module } from '@mortise/modules';
import { AmountHolder, MoneySettings } from '@mortise/money';
import { ProductRepository, RenameListener } from '@mortise/product';
import { LineFields } from '@mortise/sale';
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
import { createLineFields } from './line-fields.js';
import { personalisationSchema } from './migrations.js';
import { Personalisations, createPersonalisations } from './personalisations.js';
import { productLink } from './product-link.js';

const all = Personalisations;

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
    provide(RenameListener, { uses: { database: Database }, create: createFieldStore }),
    provide(Personalisations, {
      uses: { database: Database, products: ProductRepository },
      create: createPersonalisations,
    }),
    provide(ApiRoutes, { uses: { all }, create: createApiRoutes }),
    provide(AdminScreens, { uses: { all, money: MoneySettings }, create: createAdminScreens }),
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
