import { databases } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { afterSale, mugs } from './shop.fixture.js';

const refusal = { status: 'failed', reason: 'No funds.' };

describe.each(databases)('fulfilment on $name', ({ newUrl }) => {
  const sell = async (method) => afterSale(await newUrl(), method);

  it('ships no unit twice, and announces the parcel with its tracking', async () => {
    const { ship, fulfilment, saleId, events, clock } = await sell();
    const order = { lines: mugs(3), carrier: ' The\nPost ', trackingUrl: 'https://post.example/Z' };
    const results = await Promise.allSettled([1, 2, 3].map(() => ship(order)));
    expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(
      Array(2).fill('units-unavailable'),
    );
    const parcel = { ...order, carrier: 'The Post', trackingNumber: '' };
    expect(await fulfilment.deliveriesOf(saleId)).toMatchObject({
      shipments: [{ ...parcel, at: clock.now() }],
      returns: [],
    });
    expect(await events()).toMatchObject([
      { payload: { sale: { number: '1001' }, shipment: parcel } },
    ]);
  });

  it('takes no tracking address that is not a web link', async () => {
    const { ship } = await sell();
    await expect(ship({ trackingUrl: 'javascript:go()' })).rejects.toMatchObject({
      code: 'invalid-request',
    });
  });

  it('ships the rest without a unit that was refunded', async () => {
    const { ship, checkout, saleId, clock, outcome } = await sell();
    await checkout.refund({ saleId, lines: mugs(1) });
    clock.advance(1);
    expect([(await ship()).lines, await outcome()]).toEqual([mugs(4), [[1000], 95]]);
  });

  it.each([
    [0, [[5500], 100]],
    [3, [[2000], 97]],
    [5, [[], 95]],
  ])('cancels the rest once after %i have shipped', async (shipped, expected) => {
    const { ship, fulfilment, saleId, outcome } = await sell();
    if (shipped) await ship({ lines: mugs(shipped) });
    await Promise.all([1, 2].map(() => fulfilment.cancelRest(saleId)));
    await expect(ship()).rejects.toMatchObject({ code: 'units-unavailable' });
    expect(await outcome()).toEqual(expected);
  });

  it('takes what is cancelled off an unpaid invoice', async () => {
    const { ship, fulfilment, checkout, saleId, events } = await sell('invoice');
    await ship({ lines: mugs(3) });
    expect((await fulfilment.cancelRest(saleId)).sale).toMatchObject({
      credited: { amount: 2000 },
      paymentStatus: 'due',
    });
    expect((await checkout.recordPayment(saleId, 3500)).sale.paymentStatus).toBe('paid');
    expect(await events()).toHaveLength(1);
  });

  it('takes a return once for one key, with or without its stock, money and shipping', async () => {
    const { ship, takeBack, fulfilment, saleId, outcome } = await sell();
    await expect(takeBack(1)).rejects.toMatchObject({ code: 'units-unavailable' });
    await ship();
    await Promise.all([1, 2].map(() => takeBack(1, { key: 'box', reason: 'Too blue.' })));
    await takeBack(2, { restock: false, refundShipping: true });
    await takeBack(1, { refund: false });
    expect(await outcome()).toEqual([[1000, 2500], 97]);
    expect((await fulfilment.deliveriesOf(saleId)).returns).toMatchObject([
      { lines: mugs(1), restocked: true, reason: 'Too blue.' },
      { lines: mugs(2), restocked: false },
      { lines: mugs(1) },
    ]);
  });

  it('keeps no return that cannot be paid for', async () => {
    const { ship, takeBack, checkout, saleId, outcome } = await sell();
    await ship({ lines: mugs(1) });
    await checkout.refund({ saleId, lines: mugs(1), shipped: true });
    await expect(takeBack(1)).rejects.toMatchObject({ code: 'units-unavailable' });
    await ship();
    await checkout.refund({ saleId, amount: 4000 });
    await expect(takeBack(1)).rejects.toMatchObject({ code: 'refund-too-large' });
    expect(await outcome()).toEqual([[1000, 4000], 95]);
  });

  it('owes each return whose refund the provider refuses', async () => {
    const { ship, takeBack, card, moneyOwed, saleId, outcome } = await sell();
    await ship();
    vi.spyOn(card, 'refund').mockResolvedValueOnce(refusal);
    await expect(takeBack(1)).rejects.toMatchObject({ code: 'refund-refused' });
    await takeBack(1);
    expect(await outcome()).toEqual([
      [1000],
      97,
      expect.stringContaining('owes its shopper $10.00'),
    ]);
    await moneyOwed.pay(saleId);
    expect(await outcome()).toEqual([[1000, 1000], 97]);
  });

  it('leaves the money for a paid invoice to the merchant, and says it has gone only when they confirm', async () => {
    const { ship, takeBack, fulfilment, checkout, moneyOwed, saleId, events } =
      await sell('invoice');
    const told = async () =>
      (await events())
        .slice(1)
        .map(({ name, payload }) => `${name} ${payload.amount}`)
        .sort();
    await checkout.recordPayment(saleId, 5500);
    await ship({ lines: mugs(3) });
    await events();
    await takeBack(1);
    expect((await fulfilment.cancelRest(saleId)).sale).toMatchObject({
      owed: { amount: 3000 },
      paymentStatus: 'paid',
    });
    expect(await told()).toEqual(['refund.due 1000', 'refund.due 2000']);
    await moneyOwed.confirm(saleId);
    expect((await told()).slice(2)).toEqual(['sale.refunded 1000', 'sale.refunded 2000']);
  });
});
