import { codeOf, ok } from '@mortise/module-testkit';
import { apiAt } from '@mortise/testing';
import { expect, it } from 'vitest';
import { openApi } from './api.fixture.js';

it('opens a basket, changes a line, and holds its units', async () => {
  const { api, mug } = await openApi();
  const opened = await api.post('/api/baskets');
  expect(opened).toMatchObject({ status: 201, body: { lines: [], heldUntil: null } });
  const line = `/api/baskets/${opened.body.id}/lines/${mug.id}`;
  expect(await ok(api.put(line, { quantity: 2 }))).toMatchObject({
    status: 'open',
    currency: 'USD',
    lines: [{ variantId: mug.id, quantity: 2, unitPrice: 1000, total: 2000, held: true }],
    totals: { subtotal: 2000, discount: 0, shipping: 0, tax: 0, total: 2000 },
    heldUntil: expect.stringMatching(/^2030-01-01T00:\d\d:00.000Z$/),
  });
  expect((await mug.stock()).available).toBe(98);
  expect((await ok(api.put(line, { quantity: 0 }))).lines).toEqual([]);
});

it('prices a coupon, and delivery and tax for a destination', async () => {
  const { api, mug, basket } = await openApi();
  const path = `/api/baskets/${(await basket([mug()])).id}`;
  await ok(api.put(`${path}/coupon`, { code: 'TEN' }));
  expect(await ok(api.get(`${path}?country=%20de&shippingMethod=express`))).toMatchObject({
    coupon: { code: 'TEN', problem: null },
    discounts: [{ label: 'Ten off', amount: 100 }],
    lines: [{ discount: 100, tax: 180 }],
    shippingMethod: { id: 'express', label: 'Express', price: 500 },
    shippingMethods: [{ id: 'standard', price: 0 }, { id: 'express' }],
    totals: { subtotal: 1000, discount: 100, shipping: 500, tax: 280, total: 1680 },
  });
  expect(await ok(api.put(`${path}/coupon`, { code: null }))).toMatchObject({
    coupon: null,
    totals: { total: 1000 },
  });
});

it('lists apart a line that is no longer for sale', async () => {
  const { api, admin, mug, basket } = await openApi();
  const { id } = await basket([mug(2)]);
  await ok(admin.put('/api/admin/products/mug', { archived: true }));
  expect(await ok(api.get(`/api/baskets/${id}`))).toMatchObject({
    lines: [],
    withdrawn: [{ ...mug(2), name: 'mug' }],
  });
});

it("gives a basket to the customer who claims it, and makes it a guest's again", async () => {
  const { api, mug, basket, pay, register } = await openApi();
  const own = await register();
  const [claimed, given] = [await basket([mug()]), await basket([mug()], own)];
  await ok(own.put(`/api/baskets/${claimed.id}/customer`));
  await ok(api.put(`/api/baskets/${given.id}/customer`));
  expect((await ok(pay(claimed))).customerId).toBe(own.id);
  expect((await ok(pay(given))).customerId).toBeNull();
});

it('limits guesses at coupons', async () => {
  const { api, mug, basket } = await openApi({
    settings: { web: { rateLimit: true, maxTries: 2 } },
  });
  const { id } = await basket([mug()]);
  const guess = () => api.put(`/api/baskets/${id}/coupon`, { code: 'X' });
  expect([await codeOf(guess()), await codeOf(guess())]).toEqual(Array(2).fill('invalid-coupon'));
  const { status, headers } = await guess();
  expect([status, headers.get('retry-after')]).toEqual([429, '900']);
});

it.each([
  ['its own address, whatever it claims', [], [201, 429, 429]],
  ['the address that a trusted proxy names', ['127.0.0.1'], [201, 201, 429]],
])("limits a client's holds by %s", async (_, trustedProxies, expected) => {
  const { address, mug } = await openApi({
    settings: { web: { rateLimit: true, trustedProxies }, basket: { maxHoldsPerClient: 1 } },
  });
  const statuses = [];
  for (const ip of ['192.0.2.1', '192.0.2.2', '192.0.2.2']) {
    const client = apiAt(address, { 'x-forwarded-for': ip });
    statuses.push((await client.post('/api/baskets', { lines: [mug()] })).status);
  }
  expect(statuses).toEqual(expected);
});
