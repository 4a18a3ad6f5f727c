import { Checkout } from '@mortise/checkout';
import { Customers } from '@mortise/customer';
import { Database, provideSchema } from '@mortise/database';
import {
  Clock,
  RecurringJob,
  defineModule,
  ifProvided,
  provide,
  wrap,
  type Module,
} from '@mortise/modules';
import { PersonalData } from '@mortise/personal-data';
import { DiscountCalculator } from '@mortise/pricing';
import { ProductRepository, RenameListener } from '@mortise/product';
import { Shopping } from '@mortise/sale';
import { AdminScreens, ApiRoutes, provideMenu, providePermissions } from '@mortise/web-core';
import { createAdminScreens } from './admin-screens.js';
import { createApiRoutes } from './api-routes.js';
import { createDiscountCalculator } from './calculator.js';
import { createDiscreetCheckout } from './discreet-checkout.js';
import { discountsSchema } from './migrations.js';
import { Promotions, createPromotions } from './promotions.js';
import { createRefusalStore } from './refusal-store.js';
import { createRenameListener, reattachPromotions } from './renamed-targets.js';
import { createUseStore } from './use-store.js';

const uses = { database: Database, clock: Clock };
const products = ifProvided(ProductRepository);

/** Gives coupons and automatic promotions. */
export const discountsModule: Module = defineModule({
  name: 'discounts',
  provides: [
    provideSchema(discountsSchema),
    provide(DiscountCalculator, {
      uses: { ...uses, products, customers: ifProvided(Customers) },
      async create(needs) {
        if (needs.products) await reattachPromotions(needs.database, needs.products);
        return createDiscountCalculator(needs);
      },
    }),
    provide(RenameListener, { uses, create: createRenameListener }),
    provide(Promotions, { uses: { ...uses, products }, create: createPromotions }),
    provide(ApiRoutes, { uses: { promotions: Promotions }, create: createApiRoutes }),
    provide(AdminScreens, {
      uses: { promotions: Promotions, products },
      create: createAdminScreens,
    }),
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
        async erase(person) {
          await createUseStore(database).forget(person);
          await createRefusalStore(database).forget(person);
        },
      }),
    }),
    provide(RecurringJob, {
      uses,
      create: ({ database, clock }) => ({
        name: 'prune refused checkouts',
        everySeconds: 3600,
        run: () => createRefusalStore(database).prune(clock.now()),
      }),
    }),
  ],
  wraps: [
    wrap(Checkout, {
      order: 100,
      uses: { ...uses, shopping: ifProvided(Shopping) },
      create: (needs) => ({ submit: { around: createDiscreetCheckout(needs) } }),
    }),
  ],
});
