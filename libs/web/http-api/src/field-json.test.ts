import { BillOfMaterials } from '@mortise/inventory';
import { codeOf, ok, standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { BasketRule, CheckoutFields, LineFields } from '@mortise/sale';
import { buyer, databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { openApi } from './api.fixture.js';

const motto = { name: 'motto', label: 'Motto', maxLength: 10 };
const order = { name: 'order', label: 'Order number', maxLength: 8 };
const floor = { name: 'floor', label: 'Floor', maxLength: 5, choices: ['upper', 'lower'] };

/** A mug takes a motto for 3.00 more, and checkout takes an order number and a floor. */
async function withFields({ standIns = [], ...options } = {}) {
  const declared = new Map([['mug', [{ ...motto, price: money(300, 'USD') }]]]);
  const shop = await openApi({
    ...options,
    standIns: [
      standIn(LineFields, { fieldsOf: async () => declared }),
      standIn(CheckoutFields, [{ ...order, objectionTo: () => undefined }, floor]),
      ...standIns,
    ],
  });
  const saying = (text, quantity) => ({ ...shop.mug(quantity), fields: { motto: text } });
  return { ...shop, declared, saying };
}

it('keeps units with other fields on other lines, and changes a line by its id', async () => {
  const { api, mug, basket, saying } = await withFields();
  const lines = `/api/baskets/${(await basket([mug(), saying('Ann')])).id}/lines`;
  await ok(api.post(lines, saying(' Ann ', 2)));
  await ok(api.post(lines, saying(null)));
  const { status, body } = await api.post(lines, saying('Bo'));
  expect(status).toBe(200);
  expect(body.lines.map((one) => [one.fields, one.quantity, one.unitPrice])).toEqual([
    [{}, 2, 1000],
    [{ motto: 'Ann' }, 3, 1300],
    [{ motto: 'Bo' }, 1, 1300],
  ]);
  const [plain, ann, bo] = body.lines;
  expect([plain.id, ann.fieldLabels]).toEqual([mug.id, { motto: 'Motto' }]);
  const changed = await ok(api.put(`${lines}/${ann.id}`, { quantity: 0 }));
  expect(changed.lines.map(({ id }) => id)).toEqual([mug.id, bo.id]);
  expect((await mug.stock()).ongoing).toBe(3);
});

it('adds units once for a key that is sent twice', async () => {
  const { api, mug, basket } = await openApi();
  const { id } = await basket([]);
  const add = () => ok(api.post(`/api/baskets/${id}/lines`, mug(), { 'idempotency-key': 'one' }));
  expect(await add()).toEqual(await add());
  expect((await mug.stock()).ongoing).toBe(1);
});

it('tells a client which fields a product and checkout take, also in the OpenAPI document', async () => {
  const { api, product } = await withFields();
  await product('jug', 500);
  expect((await ok(api.get('/api/products/mug'))).fields).toEqual([{ ...motto, price: 300 }]);
  expect((await ok(api.get('/api/products/jug'))).fields).toEqual([]);
  expect(await ok(api.get('/api/checkout-fields'))).toEqual({ items: [order, floor] });
  const { paths } = await ok(api.get('/api/openapi.json'));
  const { schema } =
    paths['/api/baskets/{id}/checkout'].post.requestBody.content['application/json'];
  expect(schema.properties.fields.properties).toMatchObject({
    order: { description: 'Order number', maxLength: 8 },
    floor: { enum: ['upper', 'lower', '', null] },
  });
});

it.each(databases)('sells with fields and a billing address, on $name', async ({ newUrl }) => {
  const { admin, mug, basket, pay, saying } = await withFields({ url: await newUrl() });
  const billingAddress = { ...buyer.shippingAddress, name: 'Accounts' };
  const opened = await basket([saying('<b>"é"')]);
  const sale = await ok(pay(opened, { billingAddress, fields: { order: ' A-1 ', floor: '' } }));
  expect(sale).toMatchObject({
    billingAddress,
    lines: [{ id: opened.lines[0].id, fields: { motto: '<b>"é"' } }],
  });
  expect([sale.fields, sale.fieldLabels]).toEqual([{ order: 'A-1' }, { order: 'Order number' }]);
  const plain = await ok(pay(await basket([mug()])));
  expect([plain.billingAddress, plain.fields, plain.lines[0].fields]).toEqual([null, {}, {}]);
  expect((await ok(admin.get('/api/admin/sales'))).items).toEqual([plain, sale]);
});

it('records the language of a checkout, if the shop offers it', async () => {
  const { mug, basket, pay } = await withFields();
  const buyIn = async (locale) => pay(await basket([mug()]), { locale });
  expect((await ok(buyIn('de'))).locale).toBe('de-DE');
  expect((await ok(buyIn('fr'))).locale).toBeUndefined();
  expect((await buyIn('de;q=1')).status).toBe(400);
});

it('refuses fields that are undeclared, wrong or too many, and keeps none of them', async () => {
  const { api, mug, basket, pay } = await withFields();
  const opened = await basket([mug()]);
  const many = Object.fromEntries(Array.from({ length: 201 }, (_, index) => [`f${index}`, 'x']));
  for (const [code, fields] of [
    ['invalid-field', { other: 'x' }],
    ['invalid-field', { constructor: 'x' }],
    ['invalid-field', { motto: 'x'.repeat(11), order: 'x'.repeat(11) }],
    ['invalid-request', { motto: 1 }],
    ['invalid-request', { motto: 'a\0' }],
    ['invalid-field', { 'a\0': 'x' }],
    ['invalid-request', { ['n'.repeat(201)]: 'x' }],
    ['invalid-request', many],
    ['invalid-request', ['x']],
    ['malformed-json', JSON.parse('{"__proto__":"x"}')],
  ]) {
    const codes = [
      await codeOf(api.post('/api/baskets', { lines: [{ ...mug(), fields }] })),
      await codeOf(api.post(`/api/baskets/${opened.id}/lines`, { ...mug(), fields })),
      await codeOf(pay(opened, { fields })),
    ];
    expect(codes, JSON.stringify(fields)).toEqual([code, code, code]);
  }
  expect((await pay(opened, { fields: { floor: 'roof' } })).body.fields).toEqual({
    floor: 'Choose one of: upper, lower.',
  });
  expect(await ok(api.get(`/api/baskets/${opened.id}`))).toEqual(opened);
  expect((await mug.stock()).ongoing).toBe(1);
});

it.each(databases)(
  'ships, takes back and refunds the line that is named, on $name',
  async ({ newUrl }) => {
    const { admin, mug, basket, pay, saying } = await withFields({ url: await newUrl() });
    const { id, lines } = await ok(pay(await basket([mug(2), saying('Ann', 3)])));
    const [path, lineId] = [`/api/admin/sales/${id}`, lines[1].id];
    const named = [{ ...mug(), lineId }];
    for (const units of [{ lineId }, { variantId: lineId }]) {
      const body = { lines: [{ ...units, quantity: 1 }] };
      expect((await ok(admin.post(`${path}/shipments`, body))).lines).toEqual(named);
    }
    expect((await ok(admin.post(`${path}/returns`, { lines: named }))).lines).toEqual(named);
    const sale = await ok(admin.post(`${path}/refunds`, { lines: named, restock: named }));
    expect(sale.refunds).toMatchObject(Array(2).fill({ amount: 1300, lines: named }));
    expect(sale.units.filter(({ state }) => state === 'to-ship')).toMatchObject([
      { lineId: mug.id, quantity: 2 },
    ]);
    const nameless = await admin.post(`${path}/shipments`, { lines: [{ quantity: 1 }] });
    expect(nameless.body.detail).toBe('body.lines.0: Give a lineId or a variantId.');
    const stray = await admin.post(`${path}/shipments`, { lines: [{ lineId: 'x', quantity: 1 }] });
    expect(stray.body.code).toBe('units-unavailable');
  },
);

it('says why a line is withdrawn, and why a basket is refused', async () => {
  const rule = { objectionTo: ({ lines }) => (lines.length < 2 ? 'Order two things.' : undefined) };
  const shop = await withFields({ standIns: [standIn(BasketRule, rule)] });
  const opened = await shop.basket([shop.mug(), shop.saying('Ann')]);
  expect(opened.objections).toEqual([]);
  shop.declared.set('mug', [{ ...motto, maxLength: 2 }]);
  const problem = 'motto: Use at most 2 characters.';
  expect(await ok(shop.api.get(`/api/baskets/${opened.id}`))).toMatchObject({
    objections: ['Order two things.'],
    withdrawn: [{ id: opened.lines[1].id, fields: { motto: 'Ann' }, problem }],
  });
});

it('shows what a variant is made of, in its stock and in a sale', async () => {
  const bill = new Map();
  const standIns = [standIn(BillOfMaterials, { partsOf: async () => bill })];
  const { admin, mug, product, basket, pay } = await openApi({ standIns });
  const set = await product('set', 5000);
  bill.set(set.id, [mug(6)]);
  const sale = await ok(pay(await basket([set()])));
  expect(sale.lines[0].parts).toEqual([{ ...mug(6), name: 'mug', sku: null }]);
  expect(await ok(admin.get(`/api/admin/stock/${set.id}`))).toMatchObject({
    available: 15,
    parts: [mug(6)],
  });
});
