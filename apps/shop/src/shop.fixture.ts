import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiAt, buyer, run, scratchFolder, serve } from '@mortise/testing';
import { expect } from 'vitest';

/** The package's command starts in half the time, but only `npm run build` keeps it up to date. */
const prefersPackage = Boolean(process.env.MORTISE_TEST_PACKAGED);

/** The built `mortise` command, in an empty folder of its own. */
export function installation(settings = {}, { packaged = prefersPackage } = {}) {
  const main = packaged ? '../../../dist/shop/lib/main.js' : '../dist/main.js';
  const command = [process.execPath, join(import.meta.dirname, main)];
  const cwd = scratchFolder();
  const options = (more) => ({ cwd, env: { ...settings, ...more } });
  return {
    cwd,
    mortise: (args, more) => run([...command, ...args], options(more)),
    async serve(args = [], more = {}) {
      const server = await serve([...command, 'serve', '--port', '0', ...args], options(more));
      return { ...server, api: apiAt(server.url) };
    },
  };
}

/** A running shop. `stock` gives, by handle, the units of a product that costs 20.00. */
export async function openShop(url, stock, { nodes = 1, ...settings } = {}) {
  const shop = installation({ MORTISE_DATABASE_URL: url, MORTISE_RATE_LIMIT: 'off', ...settings });
  const rows = Object.entries(stock).map(
    ([handle, units]) => `${handle},The ${handle},20.00,${units}`,
  );
  writeFileSync(
    join(shop.cwd, 'stock.csv'),
    ['Handle,Title,Variant Price,Variant Inventory Qty', ...rows].join('\n'),
  );

  // All at once on an empty database, so that they also race to migrate it.
  const [imported, key, ...servers] = await Promise.all([
    shop.mortise(['import', 'stock.csv']),
    shop.mortise(['api-key', 'create', '--role', 'admin']),
    ...Array.from({ length: nodes }, () => shop.serve()),
  ]);
  expect([imported.stderr, key.stderr]).toEqual(['', '']);

  const [{ api, url: address }] = servers;
  const admin = apiAt(address, { authorization: `Bearer ${key.stdout.trim()}` });
  const { items } = (await api.get('/api/products?limit=100')).body;
  const ids = Object.fromEntries(items.map(({ handle, variants }) => [handle, variants[0].id]));
  return {
    ...{ ...shop, servers, api, admin, ids, key: key.stdout.trim() },
    node: (index) => servers[index % nodes].api,
    lines: (...wanted) => ({
      lines: wanted.map(([handle, quantity]) => ({ variantId: ids[handle], quantity })),
    }),
    stockOf: async (handle) => (await admin.get(`/api/admin/stock/${ids[handle]}`)).body,
    sales: async () => (await admin.get('/api/admin/sales?limit=100')).body.items,
  };
}

export function checkOut(api, basket, more, headers) {
  return api.post(
    `/api/baskets/${basket.id}/checkout`,
    { ...buyer, paymentMethod: 'invoice', ...more },
    headers,
  );
}

/** The environment that points a provider's module at its fake. */
export function settingsFor(method, { settings }) {
  const variable = (key) => `MORTISE_${method}_${key.replace(/[A-Z]/g, '_$&')}`.toUpperCase();
  return Object.fromEntries(Object.entries(settings).map(([key, value]) => [variable(key), value]));
}
