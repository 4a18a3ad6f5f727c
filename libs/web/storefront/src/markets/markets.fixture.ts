import { standIn, visitorAt } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { MarketDirectory, MarketPrices, ProductTexts } from '@mortise/product';
import { openStorefront } from '../storefront.fixture.js';

const main = { id: 'default', name: 'America', currency: 'USD', countries: ['US', 'CA'] };
export const japan = {
  id: 'jp',
  name: 'Japan',
  currency: 'JPY',
  countries: ['JP'],
  locale: 'ja-JP',
};
const swiss = {
  ...{ id: 'ch', name: 'Schweiz', currency: 'CHF', countries: ['CH', 'LI'] },
  ...{ locale: 'de-CH', host: 'shop.test.ch' },
};

/** The mug is a Becher in German. */
const germanTexts = standIn(ProductTexts, {
  languages: async () => ['de'],
  textsOf: async () =>
    new Map([['mug', { name: 'Becher', descriptionHtml: '<a href="/search">Mehr</a>' }]]),
  glossaryOf: async () => ({ categories: new Map(), terms: new Map([['clay', 'Ton']]) }),
});

/** A shop that sells a mug for $10.00, ¥1,500 or CHF 9.00, and a cap only for $5.00. `markets` may be changed. */
export async function openMarkets({ standIns = [], settings = {}, ...options } = {}) {
  const markets = [main, japan, swiss];
  const prices = { jp: money(1500, 'JPY'), ch: money(900, 'CHF') };
  const shop = await openStorefront({
    ...options,
    settings: { ...settings, web: { trustedProxies: ['127.0.0.1'], ...settings.web } },
    standIns: [
      standIn(MarketDirectory, {
        list: async () => [...markets],
        find: async (id) => markets.find((one) => one.id === id),
      }),
      standIn(MarketPrices, {
        pricesIn: async ({ id }, variants) =>
          new Map(
            variants
              .filter(({ price }) => price.amount !== 500)
              .map((one) => [
                one.id,
                { price: prices[id], compareAtPrice: null, specialPrices: [] },
              ]),
          ),
      }),
      germanTexts,
      ...standIns,
    ],
  });
  await shop.product('mug', 1000, {}, { vendor: 'Clay' });
  await shop.product('cap', 500, {}, { vendor: 'Wool' });
  // `fetch` sets the Host header itself, so a proxy's header stands for it.
  const at = (host, headers) => visitorAt(shop.address, { 'x-forwarded-host': host, ...headers });
  return { ...shop, markets, at };
}

/** The first group of each match in a page. */
export const allIn = ({ html }, pattern) => Array.from(html.matchAll(pattern), ([, one]) => one);

export const canonicalOf = (page) => allIn(page, /rel="canonical" href="([^"]*)"/g)[0];

export const alternatesOf = ({ html }) =>
  Object.fromEntries(
    Array.from(html.matchAll(/hreflang="([^"]*)" href="([^"]*)"/g), (found) => found.slice(1)),
  );
