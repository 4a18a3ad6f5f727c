import { basketModule } from '@mortise/basket';
import { Catalog, MarketPriceEditor, catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { inventoryModule } from '@mortise/inventory';
import { asStaff, ok, serveShop, standIn, standInHosts } from '@mortise/module-testkit';
import { SettingScopes } from '@mortise/modules';
import { AmountHolder } from '@mortise/money';
import { MarketDirectory, MarketPrices, SaveListener } from '@mortise/product';
import { saleModule } from '@mortise/sale';
import { apiAt } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { marketsModule } from './index.js';

const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];

export const JAPAN = { name: 'Japan', currency: 'JPY', countries: ['JP'] };
export const yen = (amount) => ({ amount, currency: 'JPY' });

/** A shop in dollars with a mug at 10.00, a tea at 5.00, and a market in yen that has no prices. */
export async function openShop({ standIns = [], wanted, ...options } = {}) {
  const heard = [];
  const listener = {
    productsSaved: async (products) => void heard.push(...products.map(({ handle }) => handle)),
  };
  const shop = await serveShop(marketsModule, {
    ...options,
    beside: [...selling, web.webKitModule, standInHosts(web)],
    standIns: [standIn(SaveListener, listener), ...standIns],
    wanted: {
      catalog: Catalog,
      directory: MarketDirectory,
      prices: MarketPrices,
      editor: MarketPriceEditor,
      scopes: SettingScopes,
      holders: AmountHolder,
      ...wanted,
    },
  });
  const mug = await shop.product('mug', 1000, {}, { name: '<Mug>' });
  const tea = await shop.product('tea', 500);
  const staff = apiAt(shop.address, asStaff('markets.edit'));
  const put = (id, market) => staff.put(`/api/admin/markets/${id}`, market);
  const pathOf = ({ id }, market = 'jp') => `/api/admin/markets/${market}/prices/${id}`;
  await ok(put('jp', JAPAN));
  heard.length = 0;

  /** What a shopper in the market would be offered. */
  async function pricesOf({ id }, market = 'jp') {
    const variants = await shop.catalog.findVariants([id]);
    const all = await shop.prices.pricesIn(await shop.directory.find(market), [variants.get(id)]);
    return all.get(id);
  }
  return { ...shop, mug, tea, staff, put, pathOf, pricesOf, heard, listener };
}

/** Keeps scopes' settings without checking them. `inForce` is what was stored at the last `apply`. */
export function settingsInMemory() {
  const stored = {};
  return {
    inForce: {},
    read: async (scope) =>
      Object.entries(stored[scope] ?? {}).map(([name, value]) => ({ name, value, scope })),
    write: async (scope, values) => void (stored[scope] = { ...stored[scope], ...values }),
    forget: async (scope) => void Reflect.deleteProperty(stored, scope),
    async apply() {
      this.inForce = structuredClone(stored);
    },
  };
}
