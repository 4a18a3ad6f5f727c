import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkOut, installation } from './shop.fixture.js';

function configured(config, files = {}) {
  // The added module imports the libraries as they are built here, so the shop must do the same.
  const shop = installation({ MORTISE_CONFIG: 'settings/shop.json' }, { packaged: false });
  mkdirSync(join(shop.cwd, 'settings'));
  for (const [name, text] of Object.entries({ 'shop.json': JSON.stringify(config), ...files })) {
    writeFileSync(join(shop.cwd, 'settings', name), text);
  }
  return shop;
}

const built = (library) => new URL(`../../../libs/${library}/dist/index.js`, import.meta.url).href;
const cash = `
  import { defineModule, provide } from '${built('kernel/modules')}';
  import { PaymentMethod } from '${built('commerce/payment-method')}';
  const method = { id: 'cash', label: 'Cash', start: async () => ({ status: 'due', reference: 'till' }) };
  export default defineModule({ name: 'cash', provides: [provide(PaymentMethod, { create: () => method })] });`;

it('sells with a method from a file beside the configuration, and with modules switched off', async () => {
  const modules = {
    add: ['./cash.mjs'],
    disable: ['payment-invoice', 'storefront', 'demo-payment'],
  };
  const config = { modules, invoice: { dueDays: 7 }, safetyStock: { bySku: { 'GAU-2': 1 } } };
  const { api, stop } = await configured(config, { 'cash.mjs': cash }).serve(['--demo']);
  expect((await api.get('/api/payment-methods')).body.items).toEqual([
    { id: 'cash', label: 'Cash' },
  ]);
  expect((await api.get('/')).body.code).toBe('route-not-found');

  const [{ id: variantId, available }] = (await api.get('/api/products/marking-gauge')).body
    .variants;
  const basket = await api.post('/api/baskets', { lines: [{ variantId, quantity: 1 }] });
  expect(available).toBe(2);
  expect((await checkOut(api, basket.body, { paymentMethod: 'cash' })).body.status).toBe(
    'completed',
  );
  expect((await stop('SIGINT')).stderr).toMatch(/"sale":"1001".*"method":"cash".*"sale placed"/);
});

it.each([
  [{ disable: ['inventory'] }, /module-needed.*"inventory".*"\w+.*" needs Inventory/],
  [{ disable: ['invetory'] }, /unknown-module.*"invetory"/],
  [{ add: ['./nothing.js'] }, /module-not-loaded.*nothing\.js/],
  [{ add: ['./empty.mjs'] }, /module-not-loaded.*defineModule/],
])('refuses %j', async (modules, message) => {
  const { status, stderr } = await configured(
    { modules },
    { 'empty.mjs': 'export default 1' },
  ).mortise(['modules']);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

it.each(["import 'node:fs';", 'export default 1;'])(
  'says how to make ES modules of files that are read as CommonJS: %s',
  async (text) => {
    const files = { 'package.json': '{ "type": "commonjs" }', 'mine.js': text };
    const { stderr } = await configured({ modules: { add: ['./mine.js'] } }, files).mortise([
      'modules',
    ]);
    expect(stderr).toMatch(/module-not-loaded.*npm pkg set type=module/);
    expect(stderr).not.toContain('must be installed');
  },
);
