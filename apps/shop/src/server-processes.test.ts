import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { checkOut, openShop } from './shop.fixture.js';

describe.each(databases)('server processes on $name', ({ newUrl }) => {
  it('sell by invoice, record the money, cancel, and survive kill -9', async () => {
    const shop = await openShop(await newUrl(), { jug: 9, mug: 5 });
    const { api, ids, lines } = shop;
    expect((await api.get('/api/payment-methods')).body).toEqual({
      items: [{ id: 'invoice', label: 'Invoice' }],
    });

    const opened = await api.post('/api/baskets', lines(['mug', 1]));
    const { body: basket } = await api.put(`/api/baskets/${opened.body.id}/lines/${ids.mug}`, {
      quantity: 2,
    });
    const totals = { subtotal: 4000, discount: 0, shipping: 0, tax: 0, total: 4000 };
    expect(opened.status).toBe(201);
    expect(basket).toMatchObject({
      currency: 'USD',
      lines: [{ variantId: ids.mug, quantity: 2, unitPrice: 2000, total: 4000 }],
      totals,
      heldUntil: expect.any(String),
    });
    expect((await api.get('/api/products/mug')).body).toMatchObject({
      name: 'The mug',
      variants: [{ id: ids.mug, sku: null, price: 2000, currency: 'USD', available: 3 }],
    });

    const { status, body: sale } = await checkOut(api, basket, { expectedTotal: 4000 });
    expect([status, sale]).toMatchObject([
      201,
      { status: 'completed', paymentStatus: 'due', totals, payment: { reference: 'RF401001' } },
    ]);
    expect(await shop.stockOf('mug')).toMatchObject({
      onHand: 5,
      committed: 2,
      ongoing: 0,
      available: 3,
    });
    const paid = await shop.admin.post(`/api/admin/sales/${sale.id}/payments`, { amount: 4000 });
    expect(paid.body.paymentStatus).toBe('paid');

    const other = await checkOut(api, (await api.post('/api/baskets', lines(['mug', 3]))).body);
    expect(
      (await shop.admin.post(`/api/admin/sales/${other.body.id}/cancel`, {})).body.status,
    ).toBe('cancelled');

    await shop.servers[0].stop('SIGKILL');
    const restarted = (await shop.serve()).api;
    expect((await restarted.get(`/api/sales/${sale.id}`)).body).toEqual(paid.body);
    expect((await restarted.get('/api/products?q=MUG&limit=&cursor=')).body).toMatchObject({
      items: [{ variants: [{ available: 3 }] }],
      nextCursor: null,
    });
  });

  it('act once on an Idempotency-Key that is repeated to each of them', async () => {
    const { node, api, admin, lines, stockOf, sales } = await openShop(
      await newUrl(),
      { mug: 5 },
      { nodes: 2 },
    );
    const key = { 'idempotency-key': 'one' };
    const opened = await Promise.all(
      [0, 1, 2, 3].map((n) => node(n).post('/api/baskets', lines(['mug', 1]), key)),
    );
    expect(opened.map(({ status, body }) => [status, body])).toEqual(
      Array(4).fill([201, opened[0].body]),
    );
    expect((await stockOf('mug')).ongoing).toBe(1);
    expect((await api.post('/api/baskets', lines(['mug', 2]), key)).body.code).toBe(
      'idempotency-key-reused',
    );

    expect((await checkOut(api, opened[0].body, { expectedTotal: 1 }, key)).status).toBe(409);
    const { body: sale } = await checkOut(api, opened[0].body, {}, key);
    await Promise.all(
      [0, 1, 2].map(() => admin.post(`/api/admin/sales/${sale.id}/payments`, { amount: 500 }, key)),
    );
    expect(await sales()).toMatchObject([{ paid: 500 }]);
  });
});
