import { MortiseError } from '@mortise/modules';
import { problemOf, type Routes, type Site } from '@mortise/web-kit';
import { serveAssets } from './assets.js';
import { categoriesOnce } from './categories.js';
import { frameFor } from './frame.js';
import { lookOf } from './look.js';
import type { StorefrontNeeds } from './needs.js';
import { accountPages } from './pages/account.js';
import { addressPages } from './pages/addresses.js';
import { basketPages } from './pages/basket.js';
import { browsePages } from './pages/browse.js';
import { checkoutPages } from './pages/checkout.js';
import { errorPage } from './pages/error.js';
import { homePage } from './pages/home.js';
import { passwordPages } from './pages/password.js';
import { productPages } from './pages/product.js';
import { salePages } from './pages/sale.js';
import { signInPages } from './pages/sign-in.js';
import { sitemapPages } from './pages/sitemap.js';
import { verificationPages } from './pages/verification.js';
import { beginVisit, type ShopVisit } from './visit.js';

const ownPages = [
  homePage,
  browsePages,
  productPages,
  basketPages,
  checkoutPages,
  salePages,
  signInPages,
  passwordPages,
  accountPages,
  verificationPages,
  addressPages,
  sitemapPages,
];

export function createStorefront(needs: StorefrontNeeds): Routes {
  const { server, settings, themes } = needs;
  const { views, sheets } = lookOf(settings.theme, themes);
  const browsing = { ...needs, categoriesFor: categoriesOnce(needs.products) };
  return {
    async register(scope) {
      await server.prepare(scope, { ownScripts: true });
      const frame = frameFor(browsing, await serveAssets(scope, sheets, needs));
      const site: Site<ShopVisit> = {
        page(path, show) {
          scope.get(path, async (_request, reply) =>
            server.answer(await beginVisit(reply, views, needs), frame, show),
          );
        },
        action(path, act, showAgain) {
          scope.post(path, async (_request, reply) => {
            const visit = await beginVisit(reply, views, needs);
            // A guest has no session to tie a token to, and relies on the check of the form's origin.
            const needsToken = visit.customer !== undefined && path.startsWith('/account');
            return server.answer(await server.withForm(visit, needsToken), frame, act, showAgain);
          });
        },
      };

      scope.setErrorHandler(async (error, _request, reply) => {
        const problem = problemOf(error);
        reply.code(problem.status);
        // The database may be what has failed, so a server error's page reads no session or basket.
        const visit =
          problem.status < 500
            ? await beginVisit(reply, views, needs)
            : { ...server.visit(reply, {}), views, customer: undefined, basket: undefined };
        return server.answer(visit, frame, ({ view }) => errorPage(problem, view));
      });
      for (const pages of ownPages) pages(site, browsing);
      const whereFree: Site<ShopVisit> = {
        ...site,
        page(url, show) {
          if (!scope.hasRoute({ method: 'GET', url })) site.page(url, show);
        },
      };
      for (const pages of needs.pages) if (!pages.givesWay) pages.register(site);
      for (const pages of needs.pages) if (pages.givesWay) pages.register(whereFree);
      scope.get('/api/*', (_request, reply) => reply.callNotFound());
      site.page('/*', () => {
        throw new MortiseError('not-found', 'route-not-found', 'There is no page at this address.');
      });
    },
  };
}
