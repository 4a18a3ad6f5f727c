import { Database, provideSchema } from '@mortise/database';
import { Clock, defineModule, ifProvided, provide, type Module } from '@mortise/modules';
import { AmountHolder, ShopCurrency, TradedCurrencies } from '@mortise/money';
import { PersonalData } from '@mortise/personal-data';
import { BuyerDirectory, DiscountCalculator } from '@mortise/pricing';
import { ProductRepository, RenameListener } from '@mortise/product';
import {
  AdminScreens,
  ApiRoutes,
  provideMenu,
  providePermissions,
  provideTranslations,
} from '@mortise/web-core';
import { createAmountHolder } from './amount-holder.js';
import { createAdminScreens } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { createDiscountCalculator } from './calculator.js';
import { german } from './german.js';
import { discountsSchema } from './migrations.js';
import { Promotions, createPromotions } from './promotions.js';
import { createRenameListener, reattachPromotions } from './renamed-targets.js';
import { createUseStore } from './use-store.js';

const uses = { database: Database, clock: Clock };
const money = ifProvided(ShopCurrency);
const currencies = { money, currencies: ifProvided(TradedCurrencies) };
const products = ifProvided(ProductRepository);

/** Gives coupons and automatic promotions. */
export const discountsModule: Module = defineModule({
  name: 'discounts',
  provides: [
    provideTranslations('de', german),
    provideSchema(discountsSchema),
    provide(AmountHolder, { uses: { database: Database }, create: createAmountHolder }),
    provide(DiscountCalculator, {
      uses: { ...uses, products, money, buyers: ifProvided(BuyerDirectory) },
      async create(needs) {
        if (needs.products) await reattachPromotions(needs.database, needs.products);
        return createDiscountCalculator(needs);
      },
    }),
    provide(RenameListener, { uses, create: createRenameListener }),
    provide(Promotions, { uses: { ...uses, ...currencies, products }, create: createPromotions }),
    provide(ApiRoutes, {
      uses: { promotions: Promotions, money },
      create: createApiRoutes,
    }),
    provide(AdminScreens, {
      uses: { promotions: Promotions, ...currencies, products },
      create: createAdminScreens,
    }),
    ...providePermissions({ 'discounts.edit': 'Manage coupons and promotions' }),
    ...provideMenu({
      label: 'Coupons',
      href: '/admin/coupons',
      group: 'Marketing',
      permission: 'discounts.edit',
      order: 50,
    }),
    provide(PersonalData, {
      uses,
      // There is nothing to export, because a person's sales already name their discounts.
      create: ({ database }) => ({
        name: 'discounts',
        erase: (person) => createUseStore(database).forget(person),
      }),
    }),
  ],
});
