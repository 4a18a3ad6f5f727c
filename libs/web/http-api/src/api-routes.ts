import { MortiseError } from '@mortise/modules';
import type { Routes } from '@mortise/web-kit';
import { validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { accountRoutes } from './account-routes.js';
import { adminCustomerRoutes } from './admin-customer-routes.js';
import { requireKeyForAdmin } from './admin-key.js';
import { adminSaleRoutes } from './admin-sale-routes.js';
import type { ApiNeeds } from './api.js';
import { basketMarketRoutes } from './basket-market-routes.js';
import { basketRoutes } from './basket-routes.js';
import { catalogRoutes } from './catalog-routes.js';
import { checkoutRoutes } from './checkout-routes.js';
import { disputeRoutes } from './dispute-routes.js';
import { fulfilmentRoutes } from './fulfilment-routes.js';
import { honourIdempotencyKeys } from './idempotency.js';
import { moneyOwedRoutes } from './money-owed-routes.js';
import { notificationRoutes } from './notification-routes.js';
import { serveOpenApi } from './openapi.js';
import { paymentMethodRoutes } from './payment-method-routes.js';
import { productRoutes } from './product-routes.js';
import { saleRoutes } from './sale-routes.js';
import { signInRoutes } from './sign-in-routes.js';
import { stockRoutes } from './stock-routes.js';
import { verificationRoutes } from './verification-routes.js';

const ownRoutes = [
  productRoutes,
  basketRoutes,
  basketMarketRoutes,
  paymentMethodRoutes,
  checkoutRoutes,
  saleRoutes,
  signInRoutes,
  accountRoutes,
  verificationRoutes,
  adminSaleRoutes,
  moneyOwedRoutes,
  disputeRoutes,
  fulfilmentRoutes,
  stockRoutes,
  catalogRoutes,
  adminCustomerRoutes,
];

export function createApiRoutes(needs: ApiNeeds): Routes {
  return {
    async register(scope) {
      const api = scope.withTypeProvider<ZodTypeProvider>();
      api.setValidatorCompiler(validatorCompiler);
      api.setSerializerCompiler<z.ZodType>(({ schema }) => serializerFor(schema));
      api.setSchemaErrorFormatter((issues, part) => {
        const faults = issues.slice(0, 10).map(({ instancePath, message }) => {
          return `${part}${instancePath.replace(/\/$/, '').replaceAll('/', '.')}: ${message}`;
        });
        return new MortiseError('invalid', 'invalid-request', faults.join('; '));
      });
      api.addHook('onRequest', (_request, reply, done) => {
        reply.header('cache-control', 'no-store').header('x-content-type-options', 'nosniff');
        done();
      });

      // These three apply to every route that follows, so none can be forgotten.
      requireKeyForAdmin(api, needs);
      honourIdempotencyKeys(api, needs);
      await serveOpenApi(api);

      for (const routes of ownRoutes) routes(api, needs);
      for (const routes of needs.contributed) routes.register(api);
      await notificationRoutes(api, needs);
    },
  };
}

/** An answer has only the fields that its schema names. The schema is compiled when it is first needed. */
function serializerFor(schema: z.ZodType): (answer: unknown) => string {
  let compiled: z.ZodType | undefined;
  return (answer) => JSON.stringify((compiled ??= z.compile(schema)).parse(answer));
}
