import { readFile } from 'node:fs/promises';
import cookie from '@fastify/cookie';
import formbody from '@fastify/formbody';
import helmet from '@fastify/helmet';
import { MortiseError } from '@mortise/modules';
import { originOf, problemOf, type Routes } from '@mortise/web-kit';
import type { FastifyRequest } from 'fastify';
import { basketRoutes } from './basket-routes.js';
import { checkoutRoutes } from './checkout-routes.js';
import type { StorefrontNeeds } from './needs.js';
import { ErrorPage } from './pages/error-page.js';
import { productRoutes } from './product-routes.js';
import { saleRoutes } from './sale-routes.js';
import { sendPage } from './send-page.js';

export function createStorefront(needs: StorefrontNeeds): Routes {
  return {
    async register(scope) {
      await scope.register(cookie);
      await scope.register(formbody);
      await scope.register(helmet, {
        contentSecurityPolicy: {
          useDefaults: false,
          // No form-action: browsers apply it to the redirect from checkout to a provider's page.
          directives: {
            defaultSrc: ["'none'"],
            styleSrc: ["'self'"],
            imgSrc: ["'self'", 'https:', 'http:', 'data:'],
            baseUri: ["'none'"],
            frameAncestors: ["'none'"],
          },
        },
        // The address of a sale is the key to it, and must not reach the host of a picture.
        referrerPolicy: { policy: 'same-origin' },
        strictTransportSecurity: false,
      });
      scope.addHook('onRequest', (request, _reply, done) => {
        refuseForeignForms(request, needs);
        done();
      });
      scope.setErrorHandler((error, _request, reply) => {
        const problem = problemOf(error);
        const frame = { shopName: needs.settings.name, basketUnits: 0 };
        return sendPage(reply.code(problem.status), <ErrorPage frame={frame} problem={problem} />);
      });

      const styles = await readFile(new URL('../assets/shop.css', import.meta.url));
      scope.get('/shop.css', (_request, reply) =>
        reply.type('text/css; charset=utf-8').header('cache-control', 'max-age=300').send(styles),
      );
      for (const routes of [productRoutes, basketRoutes, checkoutRoutes, saleRoutes]) {
        routes(scope, needs);
      }
      scope.get('/*', ({ url }, reply) => {
        if (url.startsWith('/api/')) return reply.callNotFound();
        throw new MortiseError('not-found', 'route-not-found', 'There is no page at this address.');
      });
    },
  };
}

/** Browsers say where a form came from, so another site cannot act with the shopper's cookie. */
function refuseForeignForms(request: FastifyRequest, { web }: StorefrontNeeds): void {
  if (request.method !== 'POST') return;
  const { origin, 'sec-fetch-site': site } = request.headers;
  const isOurs = site
    ? site === 'same-origin' || site === 'none'
    : origin === undefined || origin === originOf(request, web);
  if (isOurs) return;
  throw new MortiseError('forbidden', 'foreign-form', 'This form was sent from another site.');
}
