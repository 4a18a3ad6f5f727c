import { databases } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { checkOut, openShop } from './shop.fixture.js';

const times = (count, action) =>
  Promise.all(Array.from({ length: count }, (_, index) => action(index)));
const tally = (values) =>
  values.reduce((counts, value) => ({ ...counts, [value]: (counts[value] ?? 0) + 1 }), {});

describe.each(databases)('two server processes on $name', ({ newUrl }) => {
  it.each(['basket', 'checkout'])(
    'sell the last 5 units to 5 of 50 shoppers, holding from the %s',
    async (from) => {
      const { node, lines, stockOf, sales } = await openShop(
        await newUrl(),
        { mug: 5 },
        { nodes: 2, MORTISE_BASKET_HOLD_FROM: from },
      );
      const baskets = await times(50, (n) => node(n).post('/api/baskets', lines(['mug', 1])));
      const answers = await times(50, (n) =>
        baskets[n].status === 201 ? checkOut(node(n + 1), baskets[n].body) : baskets[n],
      );
      expect(tally(baskets.map(({ status }) => status))[201]).toBe(from === 'basket' ? 5 : 50);
      expect(tally(answers.map(({ body }) => body.code ?? body.status))).toEqual({
        completed: 5,
        'insufficient-stock': 45,
      });
      expect(await sales()).toHaveLength(5);
      expect(await stockOf('mug')).toMatchObject({ committed: 5, ongoing: 0, available: 0 });
    },
  );

  it.each([true, false])(
    'give a coupon with 5 uses to 5 of 20, and charge nobody more than shown (expectedTotal: %s)',
    async (sendsTotal) => {
      const { node, admin, lines, sales } = await openShop(
        await newUrl(),
        { mug: 99, jug: 99 },
        { nodes: 2 },
      );
      await admin.post('/api/admin/coupons', { code: 'FIVE', percentOff: 25, maxUses: 5 });
      const baskets = await times(20, async (n) => {
        // Two products, so that the lock on one's stock does not do the coupon's work.
        const { id } = (await node(n).post('/api/baskets', lines([n % 2 ? 'mug' : 'jug', 1]))).body;
        return (await node(n).put(`/api/baskets/${id}/coupon`, { code: 'five' })).body;
      });
      const answers = await times(20, (n) =>
        checkOut(node(n), baskets[n], sendsTotal && { expectedTotal: 1500 }),
      );
      expect(tally(answers.map(({ body }) => body.code ?? body.totals.total))).toEqual({
        1500: 5,
        'total-changed': 15,
      });
      expect(await sales()).toHaveLength(5);
    },
  );

  it('refuse one variant listed twice, and never deadlock on opposite orders', async () => {
    const { node, api, lines, stockOf } = await openShop(
      await newUrl(),
      { one: 1, a: 60, b: 60 },
      { nodes: 2 },
    );
    expect((await api.post('/api/baskets', lines(['one', 1], ['one', 1]))).body.code).toBe(
      'insufficient-stock',
    );

    const orders = [lines(['a', 1], ['b', 1]), lines(['b', 1], ['a', 1])];
    const answers = await times(60, async (n) =>
      checkOut(node(n), (await node(n).post('/api/baskets', orders[n % 2])).body),
    );
    expect(tally(answers.map(({ status }) => status))).toEqual({ 201: 60 });
    expect([(await stockOf('a')).committed, (await stockOf('b')).committed]).toEqual([60, 60]);
  });

  it('refuse a shopper whose lapsed unit another has taken', async () => {
    const { api, lines, stockOf, serve, sales } = await openShop(
      await newUrl(),
      { mug: 1 },
      { MORTISE_HOLD_SECONDS: '1' },
    );
    const patient = (await serve([], { MORTISE_HOLD_SECONDS: '900' })).api;
    const first = await api.post('/api/baskets', lines(['mug', 1]));
    await vi.waitFor(async () => expect((await stockOf('mug')).available).toBe(1), {
      timeout: 30_000,
    });
    expect((await patient.post('/api/baskets', lines(['mug', 1]))).status).toBe(201);
    expect((await checkOut(api, first.body)).body.code).toBe('insufficient-stock');
    expect(await sales()).toEqual([]);
  });

  it('make one sale of ten submits at once, with or without a key', async () => {
    const { node, api, lines, stockOf, sales } = await openShop(
      await newUrl(),
      { mug: 9 },
      { nodes: 2 },
    );
    for (const keyOf of [
      () => ({}),
      () => ({ 'idempotency-key': 'same' }),
      (n) => ({ 'idempotency-key': `${n}` }),
    ]) {
      const { body: basket } = await api.post('/api/baskets', lines(['mug', 2]));
      const answers = await times(10, (n) => checkOut(node(n), basket, {}, keyOf(n)));
      expect(tally(answers.map(({ status }) => status))).toEqual({ 200: 9, 201: 1 });
      expect(answers.map(({ body }) => body)).toEqual(Array(10).fill(answers[0].body));
      expect(answers[0].body).toMatchObject({ status: 'completed', totals: { total: 4000 } });
    }
    expect([(await sales()).length, (await stockOf('mug')).committed]).toEqual([3, 6]);
  });
});
