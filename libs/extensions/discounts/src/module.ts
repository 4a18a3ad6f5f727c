import { Database, provideSchema } from '@mortise/database';
import { Clock, defineModule, provide, type Module } from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { DiscountCalculator } from '@mortise/pricing';
import { AdminScreens, ApiRoutes, provideMenu, providePermissions } from '@mortise/web-core';
import { createAdminScreens } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { createDiscountCalculator } from './calculator.js';
import { discountsSchema } from './migrations.js';
import { Promotions, createPromotions } from './promotions.js';
import { createUseStore } from './use-store.js';

const uses = { database: Database, clock: Clock };

/** Gives coupons and automatic promotions. */
export const discountsModule: Module = defineModule({
  name: 'discounts',
  provides: [
    provideSchema(discountsSchema),
    provide(DiscountCalculator, { uses, create: createDiscountCalculator }),
    provide(Promotions, { uses, create: createPromotions }),
    provide(ApiRoutes, { uses: { promotions: Promotions }, create: createApiRoutes }),
    provide(AdminScreens, { uses: { promotions: Promotions }, create: createAdminScreens }),
    ...providePermissions({ 'discounts.edit': 'Manage coupons and promotions' }),
    ...provideMenu({
      label: 'Coupons',
      href: '/admin/coupons',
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
