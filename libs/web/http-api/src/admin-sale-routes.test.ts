import { codeOf, ok } from '@mortise/module-testkit';
import { buyer } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { openApi } from './api.fixture.js';

/** 10.00 each, less 10%, plus 20% tax, is 10.80 a unit. Shipping is 6.00 with its tax. */
async function sold(quantity, paymentMethod = 'card') {
  const shop = await openApi();
  const { admin, api, card, mug } = shop;
  const shippingAddress = { ...buyer.shippingAddress, country: 'DE' };
  const order = { coupon: 'TEN', shippingMethod: 'express', shippingAddress, paymentMethod };
  const { id } = await shop.sell([mug(quantity)], order);
  return {
    ...{ ...shop, id },
    act: (route, body = {}, key) =>
      admin.post(`/api/admin/sales/${id}/${route}`, body, key && { 'idempotency-key': key }),
    read: () => ok(api.get(`/api/sales/${id}`)),
    refunded: () => [...card.refunds.values()],
    listed: async (query) =>
      (await ok(admin.get(`/api/admin/sales?${query}`))).items.map(({ number }) => number),
  };
}

it('corrects an address until the sale ships, and says what another would change', async () => {
  const { admin, id, act } = await sold(1);
  const correct = (change) =>
    admin.put(`/api/admin/sales/${id}/address`, {
      shippingAddress: { ...buyer.shippingAddress, country: 'DE', ...change },
    });
  expect((await ok(correct({ line1: 'Ring 2' }))).shippingAddress.line1).toBe('Ring 2');
  expect((await correct({ country: 'US' })).body).toMatchObject({
    code: 'address-changes-terms',
    change: 'method',
  });
  await ok(act('shipments'));
  expect((await correct({})).body.code).toBe('address-final');
});

it('lists the sales by what is to be done, by buyer and by page', async () => {
  const { act, sell, mug, listed, admin } = await sold(1);
  await ok(act('shipments'));
  await sell([mug()], { paymentMethod: 'invoice', email: 'firm@example.com' });
  for (const query of [
    'status=to-ship',
    'status=to-collect',
    'search=firm',
    'q=inv-1002',
    'limit=1',
  ])
    expect(await listed(query), query).toEqual(['1002']);
  const { nextCursor } = await ok(admin.get('/api/admin/sales?limit=1'));
  expect([await listed(`cursor=${nextCursor}`), await listed('status=to-refund')]).toEqual([
    ['1001'],
    [],
  ]);
});

describe('shipping', () => {
  it('ships no unit twice, and tells the shopper how to follow the parcel', async () => {
    const { act, mug, api, id, read } = await sold(3);
    expect(await codeOf(act('shipments', { trackingUrl: 'javascript:go()' }))).toBe(
      'invalid-request',
    );
    const parcel = { lines: [mug(2)], carrier: 'Post', trackingNumber: 'Z-42' };
    const answers = await Promise.all([1, 2, 3].map(() => act('shipments', parcel)));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
    expect((await ok(api.get(`/api/sales/${id}/shipments`))).items).toMatchObject([
      { ...parcel, at: '2030-01-01T00:00:00.000Z' },
    ]);
    expect((await read()).deliveryStatus).toBe('partly-shipped');
    expect(await codeOf(api.get('/api/sales/nothing/shipments'))).toBe('sale-not-found');
  });

  it.each([
    ['cancel', []],
    ['cancel-rest', [2160]],
  ])('leaves 97 when 3 of 5 are shipped, after %s', async (route, paidBack) => {
    const { act, mug, refunded, discrepancies } = await sold(5);
    await ok(act('shipments', { lines: [mug(3)] }));
    expect(await mug.stock()).toMatchObject({ onHand: 97, committed: 2, available: 95 });
    const [sale] = await Promise.all([ok(act(route)), ok(act(route))]);
    expect(sale).toMatchObject({ status: 'completed', deliveryStatus: 'shipped' });
    expect(await mug.stock()).toMatchObject({ onHand: 97, committed: 0, available: 97 });
    expect(await codeOf(act('shipments'))).toBe('units-unavailable');
    expect([refunded(), await discrepancies()]).toEqual([paidBack, []]);
  });

  it('takes what is cancelled off an unpaid invoice', async () => {
    const { act, mug, discrepancies } = await sold(5, 'invoice');
    await ok(act('shipments', { lines: [mug(3)] }));
    expect(await ok(act('cancel-rest'))).toMatchObject({
      credited: 2160,
      refunded: 0,
      paymentStatus: 'due',
    });
    expect((await act('payments', { amount: 6000 })).body).toMatchObject({
      code: 'overpayment',
      outstanding: 3840,
    });
    expect((await ok(act('payments', { amount: 3840 }))).paymentStatus).toBe('paid');
    expect(await discrepancies()).toEqual([]);
  });
});

describe('refunds and returns', () => {
  it.each([false, true])(
    'restock ten once when a refund is sent twice (shipped: %s)',
    async (isShipped) => {
      const { act, mug, discrepancies } = await sold(10);
      if (isShipped) await ok(act('shipments'));
      await Promise.all([1, 2].map(() => ok(act('refunds', { amount: 100, restock: true }))));
      expect(await mug.stock()).toMatchObject({ onHand: 100, committed: 0, available: 100 });
      expect(await discrepancies()).toEqual([]);
    },
  );

  it('write off a unit that is refunded before dispatch, which no later cancellation brings back', async () => {
    const { act, mug, refunded, discrepancies } = await sold(3);
    const { status, body } = await act('refunds', { lines: [mug()] });
    expect([status, body.refunds]).toMatchObject([
      200,
      [{ amount: 1080, lines: [mug()], byHand: false }],
    ]);
    expect(body.units).toEqual([
      { ...mug(2), state: 'to-ship', restocked: null, paidBack: false },
      { ...mug(1), state: 'withdrawn', restocked: false, paidBack: true },
    ]);
    await ok(act('refunds', { amount: 60 }));
    expect(await ok(act('cancel-rest'))).toMatchObject({
      status: 'cancelled',
      paymentStatus: 'refunded',
    });
    expect((await mug.stock()).available).toBe(99);
    expect([refunded(), await discrepancies()]).toEqual([[1080, 60, 2700], []]);
  });

  it('answer 202 while the provider is at work, and make one refund for one key', async () => {
    const { act, card } = await sold(1);
    card.refund = async () => ({ status: 'pending', reference: 'r1' });
    await act('refunds', { amount: 100 }, 'one');
    expect(await act('refunds', { amount: 100 }, 'one')).toMatchObject({
      status: 202,
      body: { refunded: 0, owed: 100, awaitingMerchant: 0, refunds: [{ state: 'pending' }] },
    });
  });

  it('refund a return with its share of discount and tax, once for one key', async () => {
    const { act, mug, admin, id, read, refunded, discrepancies } = await sold(3);
    expect(await codeOf(act('returns', { lines: [mug()] }))).toBe('units-unavailable');
    await ok(act('shipments'));
    await Promise.all([1, 2].map(() => ok(act('returns', { lines: [mug()] }, 'box-1'))));
    const broken = { lines: [mug(2)], restock: false, refundShipping: true, reason: 'Broken.' };
    expect((await act('returns', broken)).status).toBe(201);
    expect((await read()).refunds).toMatchObject([
      { amount: 1080, discount: 100, tax: 180 },
      { amount: 2760, discount: 200, tax: 460 },
    ]);
    const { items } = await ok(admin.get(`/api/admin/sales/${id}/returns`));
    expect(items.map(({ restocked, reason }) => [restocked, reason]).sort()).toEqual([
      [false, 'Broken.'],
      [true, ''],
    ]);
    expect((await mug.stock()).available).toBe(98);
    expect([refunded(), await discrepancies()]).toEqual([[1080, 2760], []]);
  });

  it('keep no return whose refund is more than is left', async () => {
    const { act, mug } = await sold(1);
    await ok(act('shipments'));
    expect((await ok(act('refunds', { amount: 840 }))).refunds).toMatchObject([
      { tax: 140, discount: 50 },
    ]);
    expect(await codeOf(act('returns', { lines: [mug()] }))).toBe('refund-too-large');
    expect((await mug.stock()).available).toBe(99);
  });
});

describe('money that is owed', () => {
  it.each([
    ['pay', 1080, [1080]],
    ['confirm', 1080, []],
    ['waive', 0, []],
  ])('after a failed refund is settled once by %s', async (action, total, byCard) => {
    const { act, mug, card, read, listed, refunded, discrepancies } = await sold(2);
    const { refund } = card;
    card.refund = async () => ({ status: 'failed', reason: 'Card closed.' });
    expect(await codeOf(act('refunds', { lines: [mug()] }))).toBe('refund-refused');
    expect(await read()).toMatchObject({ owed: 1080, awaitingMerchant: 1080 });
    expect(await listed('status=to-refund')).toEqual(['1001']);

    card.refund = refund;
    const settle = (expected, key) => act(`owed/${action}`, { expected }, key);
    expect((await settle(1000)).body).toMatchObject({ code: 'owed-changed', owed: 1080 });
    for (const key of ['same', 'same'])
      expect(await ok(settle(1080, key))).toMatchObject({
        owed: 0,
        awaitingMerchant: 0,
        refunded: total,
      });
    expect(await codeOf(settle(1080))).toBe('nothing-owed');
    expect([refunded(), await listed('status=to-refund'), await discrepancies()]).toEqual([
      byCard,
      [],
      [],
    ]);
  });

  it("for a return on an invoice waits for the merchant's transfer", async () => {
    const { act, mug, read } = await sold(1, 'invoice');
    await ok(act('payments', { amount: 1680 }));
    await ok(act('shipments'));
    await ok(act('returns', { lines: [mug()] }));
    expect(await read()).toMatchObject({
      refunded: 0,
      awaitingMerchant: 1080,
      refunds: [{ byHand: true, state: 'requested' }],
    });
    expect(await codeOf(act('owed/pay'))).toBe('refund-by-hand');
    expect(await ok(act('owed/confirm'))).toMatchObject({
      refunded: 1080,
      owed: 0,
      refunds: [{ state: 'succeeded' }],
    });
  });
});
