import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { MarketDirectory, MarketPrices, ProductTexts } from '@mortise/product';
import { openShop } from './shop.fixture.js';

export const yen = (amount) => money(amount, 'JPY');
export const japan = { id: 'jp', name: 'Japan', currency: 'JPY', countries: ['JP'], locale: 'ja' };

/** A shop with `a` and `b` at 10.00, and a market that sells only `a`, at 1000 yen. `markets` can be changed. */
export async function shopWithMarkets(url, { discounts, more = [] } = {}) {
  const home = { id: 'default', name: 'Shop', currency: 'USD', countries: [] };
  const markets = new Map([home, japan].map((one) => [one.id, one]));
  const prices = new Map([['a', { price: yen(1000), compareAtPrice: null, specialPrices: [] }]]);
  const names = { ja: 'エー', de: 'Ah' };
  const shop = await openShop(url, { a: 5, b: 5 }, {}, discounts, [
    standIn(MarketDirectory, {
      list: async () => [...markets.values()],
      find: async (id) => markets.get(id),
    }),
    standIn(MarketPrices, { pricesIn: async () => prices }),
    standIn(ProductTexts, {
      languages: async () => Object.keys(names),
      textsOf: async (_, language) => new Map([['a', { name: names[language] }]]),
      glossaryOf: async () => ({ categories: new Map(), terms: new Map() }),
    }),
    ...more,
  ]);
  for (const variant of shop.variants.values()) variant.product.optionNames = [];
  return { ...shop, markets, prices };
}
