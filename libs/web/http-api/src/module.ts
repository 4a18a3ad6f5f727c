import { ApiKeys } from '@mortise/access';
import { Checkout } from '@mortise/checkout';
import { Database, provideSchema } from '@mortise/database';
import { Inventory } from '@mortise/inventory';
import { Clock, RecurringJob, defineModule, provide, type Module } from '@mortise/modules';
import { ProductRepository } from '@mortise/product';
import { Offers, Sales, Shopping } from '@mortise/sale';
import { Routes, WebSettings } from '@mortise/web-kit';
import { createAnswerStore } from './answer-store.js';
import { createApiRoutes } from './api-routes.js';
import { httpApiSchema } from './migrations.js';

/** Serves the JSON API. */
export const httpApiModule: Module = defineModule({
  name: 'http-api',
  provides: [
    provideSchema(httpApiSchema),
    provide(Routes, {
      uses: {
        database: Database,
        clock: Clock,
        apiKeys: ApiKeys,
        products: ProductRepository,
        offers: Offers,
        inventory: Inventory,
        shopping: Shopping,
        sales: Sales,
        checkout: Checkout,
        web: WebSettings,
      },
      create: createApiRoutes,
    }),
    provide(RecurringJob, {
      uses: { database: Database, clock: Clock },
      create: ({ database, clock }) => ({
        name: 'prune idempotency keys',
        everySeconds: 600,
        run: () => createAnswerStore(database).prune(clock.now()),
      }),
    }),
  ],
});
