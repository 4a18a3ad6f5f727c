import { codeOf, ok } from '@mortise/module-testkit';
import { defineModule, provide } from '@mortise/modules';
import { VariantAdviser } from '@mortise/product';
import { expect, it } from 'vitest';
import { openApi } from './api.fixture.js';

const JUG = '/api/admin/products/jug';

it('makes a product, and then changes only what a body has', async () => {
  const { admin } = await openApi();
  const specialPrices = [{ price: 800, minQuantity: 6 }, { percentOff: 5 }];
  const small = { optionValues: ['S'], price: 900, compareAtPrice: 1200, specialPrices };
  const jug = { name: 'Jug', optionNames: ['Size'], images: [{ url: '/jug.webp' }] };
  const made = await ok(admin.put(JUG, { ...jug, variants: [small] }));
  expect(made).toMatchObject({ ...jug, currency: 'USD', published: true, variants: [small] });

  await ok(admin.put(JUG, { variants: [{ optionValues: ['S'], compareAtPrice: null }] }));
  expect(await ok(admin.get(JUG))).toEqual({
    ...made,
    variants: [{ ...made.variants[0], compareAtPrice: null }],
  });
  const images = [{ url: 'javascript:go()' }];
  expect(await codeOf(admin.put(JUG, { images }))).toBe('invalid-request');
  expect(await codeOf(admin.get(`${JUG}s`))).toBe('product-not-found');
});

it('renames a product, whose old address still answers, or changes nothing', async () => {
  const { api, admin, product } = await openApi();
  await product('jug', 900);
  expect((await admin.put(JUG, { handle: 'mug', vendor: 'North' })).status).toBe(400);
  expect((await ok(admin.get(JUG))).vendor).toBe('');
  expect((await ok(admin.put(JUG, { handle: 'pitcher' }))).handle).toBe('pitcher');
  expect((await ok(api.get('/api/products/jug'))).handle).toBe('pitcher');
});

it('shows an archived product to the merchant only', async () => {
  const { api, admin, product } = await openApi();
  await product('jug', 900);
  await ok(admin.put(JUG, { archived: true }));
  const handles = async (answer) => (await ok(answer)).items.map(({ handle }) => handle);
  expect(await handles(api.get('/api/products'))).toEqual(['mug']);
  expect(await codeOf(api.get('/api/products/jug'))).toBe('product-not-found');
  expect(await handles(admin.get('/api/admin/products?status=archived'))).toEqual(['jug']);
  expect(await handles(admin.get('/api/admin/products?q=mug'))).toEqual(['mug']);
});

it('renames a category, and removes it once it is empty', async () => {
  const { api, admin, product } = await openApi();
  await product('jug', 900, {}, { categories: ['Home > Kitchen'] });
  const kitchen = '/api/admin/categories/home%2Fkitchen';
  const names = async () => (await ok(api.get('/api/categories'))).items.map(({ name }) => name);
  await ok(admin.put(kitchen, { name: 'Cooking' }));
  expect((await admin.delete(kitchen)).status).toBe(409);
  expect(await names()).toEqual(['Home', 'Cooking']);
  await ok(admin.put(JUG, { categories: ['Home'] }));
  await ok(admin.delete(kitchen));
  expect(await names()).toEqual(['Home']);
});

it('defines, lists and removes an attribute', async () => {
  const { admin } = await openApi();
  const litres = { label: 'Volume', type: 'number', unit: 'l' };
  await ok(admin.put('/api/admin/attributes/litres', litres));
  expect((await ok(admin.get('/api/admin/attributes'))).items).toEqual([
    { ...litres, key: 'litres' },
  ]);
  await ok(admin.delete('/api/admin/attributes/litres'));
  expect((await ok(admin.get('/api/admin/attributes'))).items).toEqual([]);
});

it('searches, narrows, sorts and pages the products, and counts their facets', async () => {
  const { product, api, admin } = await openApi();
  await ok(admin.put('/api/admin/attributes/litres', { label: 'Volume', type: 'number' }));
  for (const [handle, price, vendor, litres] of [
    ['jug', 900, 'X', 2],
    ['cup', 500, 'X', 0.3],
    ['pot', 700, 'Y', 1],
  ])
    await product(
      handle,
      price,
      {},
      { vendor, attributes: { litres }, categories: ['Home > Kitchen'] },
    );
  const list = (query) => ok(api.get(`/api/products?${query}`));
  const found = async (query) => (await list(query)).items.map(({ handle }) => handle).join();

  expect(await found('category=home&sort=-price')).toBe('jug,pot,cup');
  expect(await found('f.vendor=X&f.vendor=Y&min.litres=1&max.price=800&min.price=')).toBe('pot');
  expect(await found('q=MUG&limit=&cursor=')).toBe('mug');
  const { nextCursor } = await list('sort=price&limit=3');
  expect(await list(`sort=price&limit=3&cursor=${nextCursor}`)).toMatchObject({
    items: [{ handle: 'mug' }],
    nextCursor: null,
  });
  expect(await codeOf(api.get('/api/products?min.price=abc'))).toBe('invalid-request');
  expect((await ok(api.get('/api/facets?q=ju'))).items).toMatchObject([
    { name: 'litres' },
    { name: 'vendor', values: [{ value: 'X', count: 1 }] },
  ]);
});

it('shows a product with what is available now', async () => {
  const { api, mug, basket } = await openApi();
  await basket([mug(2)]);
  const variant = { id: mug.id, sku: null, price: 1000, compareAtPrice: null, currency: 'USD' };
  expect(await ok(api.get('/api/products/mug'))).toMatchObject({
    name: 'mug',
    variants: [{ ...variant, available: 98, backorder: false }],
  });
});

it("charges special prices by day, quantity and group, and shows nobody another group's", async () => {
  const { api, admin, mug, basket, register, clock } = await openApi();
  const specialPrices = [
    { percentOff: 10, until: '2030-01-01' },
    { price: 850, minQuantity: 10 },
    { price: 777, group: 'trade' },
  ];
  await ok(admin.put('/api/admin/products/mug', { variants: [{ specialPrices }] }));
  const shown = async (client) => (await ok(client.get('/api/products/mug'))).variants[0];
  const charged = async (quantity, client) => (await basket([mug(quantity)], client)).totals.total;
  expect(await shown(api)).toMatchObject({
    price: 900,
    compareAtPrice: 1000,
    tiers: [{ minQuantity: 10, price: 850 }],
  });
  expect(JSON.stringify({ ...(await shown(api)), id: '' })).not.toContain('777');
  clock.advance(24 * 3600);
  expect([await charged(9), await charged(10)]).toEqual([9000, 8500]);

  const trader = await register();
  await ok(admin.put(`/api/admin/customers/${trader.id}`, { group: 'Trade' }));
  expect([(await shown(trader)).price, await charged(1, trader)]).toEqual([777, 777]);
  expect((await ok(trader.get('/api/products'))).items[0].variants[0].price).toBe(777);
});

it('counts stock, and keeps what is sold and what is held', async () => {
  const { admin, mug, basket, sell } = await openApi();
  await sell([mug(2)]);
  await basket([mug(3)]);
  const path = `/api/admin/stock/${mug.id}`;
  const counted = await ok(admin.put(path, { onHand: 9, backorder: true }));
  expect(counted).toEqual({
    ...{ onHand: 9, committed: 2, ongoing: 3, adjustment: 0, available: 4 },
    locations: [{ id: 'default', onHand: 9 }],
    ...{ tracked: true, backorder: true },
  });
  expect(await ok(admin.get(path))).toEqual(counted);
  expect(await ok(admin.put(path, { onHand: 9, tracked: false }))).toMatchObject({
    available: null,
    backorder: true,
  });
});

it('saves a variant that an adviser warns of, and passes the warning on', async () => {
  const advice = {
    field: 'taxClass',
    choices: ['standard', 'reduced'],
    warningAbout: ({ taxClass }) =>
      advice.choices.includes(taxClass) ? undefined : { code: 'odd', message: `No <${taxClass}>.` },
  };
  const adviser = defineModule({
    name: 'adviser',
    provides: [provide(VariantAdviser, { create: () => ({ advise: async () => advice }) })],
  });
  const { admin } = await openApi({ optional: [adviser] });
  const save = (taxClass) =>
    ok(admin.put(JUG, { name: 'Jug', variants: [{ price: 900, taxClass }] }));
  const { variants, warnings } = await save('reduce');
  expect([variants[0].taxClass, warnings]).toEqual([
    'reduce',
    [{ code: 'odd', message: 'No <reduce>.', variantId: variants[0].id, field: 'taxClass' }],
  ]);
  expect(await save('reduced')).not.toHaveProperty('warnings');
});
