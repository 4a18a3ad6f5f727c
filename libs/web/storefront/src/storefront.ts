import { problemOf, type Routes, type Site } from '@mortise/web-kit';
import type { FastifyInstance } from 'fastify';
import { serveLooks } from './assets.js';
import type { BrowsingNeeds } from './browsing.js';
import { frameFor } from './frame.js';
import { lookOf } from './look.js';
import { atItsAddress, noSuchPage } from './markets/addressing.js';
import { readEditions } from './markets/editions.js';
import { createLinkedCategories } from './markets/linked-categories.js';
import { createPrefixes } from './markets/prefixes.js';
import { switchingPages } from './markets/switching.js';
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
import type { ShopVisit } from './visit.js';
import { createVisits } from './visits.js';

const ownPages = [
  homePage,
  browsePages,
  productPages,
  basketPages,
  switchingPages,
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
  const { server } = needs;
  // A theme that nobody provides stops every command, and not only the server.
  needs.settings.map(({ theme }) => lookOf(theme, needs.themes));
  const prefixes = createPrefixes();
  let served: FastifyInstance | undefined;
  return {
    reroute: (method, url) => served && prefixes.takeOff(served, method, url),

    async register(scope) {
      served = scope;
      await server.prepare(scope, {
        ownScripts: true,
        originOf: async (request) => (await readEditions(request, needs)).origin,
      });
      const visits = createVisits(needs, await serveLooks(scope, needs), prefixes);
      const linkedCategories = createLinkedCategories(needs.clock);
      const frame = frameFor(needs, linkedCategories);
      const browsing: BrowsingNeeds = {
        ...needs,
        visits,
        linkedCategories,
        answerIn: async (visit, edition, handler) =>
          server.answer(await visits.moved(visit, edition), frame, handler),
      };
      const site: Site<ShopVisit> = {
        page(path, show) {
          if (path !== '/*') prefixes.addPage(path);
          const handler = atItsAddress(show, browsing);
          scope.get(path, async (_request, reply) =>
            server.answer(await visits.begin(reply), frame, handler),
          );
        },
        action(path, act, showAgain) {
          prefixes.addPage(path);
          const handler = atItsAddress(act, browsing);
          scope.post(path, async (_request, reply) => {
            const begun = await visits.begin(reply);
            // A guest has no session to tie a token to, and relies on the check of the form's origin.
            const needsToken = begun.customer !== undefined && path.startsWith('/account');
            const visit = await server.withForm(begun, needsToken);
            return server.answer(visit, frame, handler, visit.isLost ? undefined : showAgain);
          });
        },
      };

      scope.setErrorHandler(async (error, _request, reply) => {
        const problem = problemOf(error);
        reply.code(problem.status);
        // The database may be what has failed, so a server error's page reads no session or basket.
        const visit = problem.status < 500 ? await visits.begin(reply) : visits.bare(reply);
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
        throw noSuchPage();
      });
    },
  };
}
