import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { codeOf, ok, runningShop } from './running-shop.fixture.js';

describe.each(databases)('fulfilment on $name', ({ newUrl }) => {
  /** 10.00 each, less 10%, plus 20% tax, is 10.80 a unit. Shipping is 6.00 with its tax. */
  async function sell(quantity, paymentMethod = 'card') {
    const shop = await runningShop(await newUrl());
    await ok(shop.admin.post('/api/admin/coupons', { code: 'TEN', percentOff: 10 }));
    await ok(shop.admin.post('/api/admin/tax-rates', { country: 'US', percent: 20 }));
    await ok(shop.admin.post('/api/admin/shipping-rates', { label: 'Post', price: 500 }));
    const mug = await shop.product('mug', 1000);
    const sale = await ok(shop.pay(await shop.basket([mug(quantity)], 'TEN'), { paymentMethod }));
    const act = (route, body = {}, key) =>
      shop.admin.post(
        `/api/admin/sales/${sale.id}/${route}`,
        body,
        key && { 'idempotency-key': key },
      );
    return { ...shop, mug, sale, act, refunded: () => [...shop.card.refunds.values()] };
  }

  it.each([false, true])(
    'restocks ten once when the refund is sent twice (S5, shipped: %s)',
    async (isShipped) => {
      const { act, mug, discrepancies } = await sell(10);
      if (isShipped) await ok(act('shipments'));
      await Promise.all([1, 2].map(() => ok(act('refunds', { amount: 100, restock: true }))));
      expect(await mug.stock()).toMatchObject({ onHand: 100, committed: 0, available: 100 });
      expect(await discrepancies()).toEqual([]);
    },
  );

  it.each([
    ['cancel', []],
    ['cancel-rest', [2160]],
  ])('leaves 97 when 3 of 5 are shipped, after %s (S6)', async (route, paidBack) => {
    const { act, mug, refunded, discrepancies } = await sell(5);
    await ok(act('shipments', { lines: [mug(3)] }));
    expect(await mug.stock()).toMatchObject({ onHand: 97, committed: 2, available: 95 });
    const [sale] = await Promise.all([ok(act(route)), ok(act(route))]);
    expect(sale).toMatchObject({ status: 'completed', deliveryStatus: 'shipped' });
    expect(await mug.stock()).toMatchObject({ onHand: 97, committed: 0, available: 97 });
    expect([refunded(), await codeOf(act('shipments')), await discrepancies()]).toEqual([
      paidBack,
      'units-unavailable',
      [],
    ]);
  });

  it('ships no unit twice, and tells the shopper how to follow the parcel', async () => {
    const { act, mug, api, sale, outbox, folder } = await sell(3);
    expect(await codeOf(act('shipments', { trackingUrl: 'javascript:go()' }))).toBe(
      'invalid-request',
    );
    const parcel = { lines: [mug(2)], carrier: 'Post', trackingNumber: 'Z-42' };
    expect(
      (await Promise.all([1, 2, 3].map(() => act('shipments', parcel))))
        .map(({ status }) => status)
        .sort(),
    ).toEqual([201, 409, 409]);
    expect((await ok(api.get(`/api/sales/${sale.id}/shipments`))).items).toMatchObject([parcel]);
    expect((await ok(api.get(`/api/sales/${sale.id}`))).deliveryStatus).toBe('partly-shipped');
    await outbox.dispatch();
    await outbox.idle();
    expect(
      readdirSync(folder)
        .map((name) => readFileSync(join(folder, name), 'utf8'))
        .join(),
    ).toContain('Tracking number: Z-42');
  });

  it('refunds a return with its share of discount and tax, once for one key', async () => {
    const { act, mug, api, sale, refunded, discrepancies } = await sell(3);
    expect(await codeOf(act('returns', { lines: [mug()] }))).toBe('units-unavailable');
    await ok(act('shipments'));
    await Promise.all([1, 2].map(() => ok(act('returns', { lines: [mug()] }, 'box-1'))));
    await ok(act('returns', { lines: [mug(2)], restock: false, refundShipping: true }));
    expect((await ok(api.get(`/api/sales/${sale.id}`))).refunds).toMatchObject([
      { amount: 1080, discount: 100, tax: 180 },
      { amount: 2760, discount: 200, tax: 460 },
    ]);
    expect([refunded(), (await mug.stock()).available, await discrepancies()]).toEqual([
      [1080, 2760],
      98,
      [],
    ]);
  });

  it('keeps no return whose refund is refused', async () => {
    const { act, mug, sale } = await sell(1);
    await ok(act('shipments'));
    expect((await ok(act('refunds', { amount: sale.totals.total / 2 }))).refunds).toMatchObject([
      { tax: 140, discount: 50 },
    ]);
    expect(await codeOf(act('returns', { lines: [mug()] }))).toBe('refund-too-large');
    expect((await mug.stock()).available).toBe(99);
  });

  it('pays back all that is left when nothing has shipped', async () => {
    const { act, mug, refunded, discrepancies } = await sell(3);
    await ok(act('refunds', { lines: [mug()] }));
    await ok(act('refunds', { amount: 60 }));
    expect(await ok(act('cancel-rest'))).toMatchObject({
      status: 'cancelled',
      paymentStatus: 'refunded',
    });
    expect([refunded(), (await mug.stock()).available, await discrepancies()]).toEqual([
      [1080, 60, 2700],
      100,
      [],
    ]);
  });

  it('takes what is cancelled off an unpaid invoice', async () => {
    const { act, mug, discrepancies } = await sell(5, 'invoice');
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
