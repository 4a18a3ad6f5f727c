import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { awaitingMerchantOf } from '../index.js';
import { afterSale, due, refused } from '../shop.fixture.js';

const usd = (amount) => money(amount, 'USD');
const WEEK = 7 * 86_400;

describe.each(databases)('money owed on $name', ({ newUrl }) => {
  const toDo = async ({ sales }) =>
    (await sales.list({ owesMoney: true, limit: 9 })).items.map(({ owed }) => owed.amount);

  /** 15.00 has been refunded, and the provider is about to say more of that refund. */
  async function refundedSale() {
    const shop = await afterSale(await newUrl());
    const { id: refundId, reference, amount } = (await shop.refund({ amount: 1500 })).refund;
    return {
      ...shop,
      report: (status, reason) => shop.notify({ status, reason, refundId, reference, amount }),
      reference,
    };
  }

  it('tells the merchant when a refund that had succeeded fails, and sends it again on request', async () => {
    const shop = await refundedSale();
    const { report, moneyOwed, id, announced, discrepancies } = shop;
    await Promise.all([1, 2].map(() => report('failed', 'Card closed.')));
    expect(await shop.sale()).toMatchObject({ paymentStatus: 'paid', owed: usd(1500) });
    expect([await announced(), await toDo(shop), await discrepancies()]).toEqual([
      ['sale.refunded 1500', 'refund.failed 1500'],
      [1500],
      ['Sale 1001 owes its shopper $15.00, and no refund is on its way.'],
    ]);

    await expect(moneyOwed.pay(id, 1499)).rejects.toMatchObject({
      code: 'owed-changed',
      details: { owed: 1500 },
    });
    await Promise.all([1, 2].map(() => moneyOwed.pay(id, 1500, 'key')));
    expect([(await shop.sale()).refunded, await toDo(shop), await discrepancies()]).toEqual([
      usd(1500),
      [],
      [],
    ]);
    await expect(moneyOwed.pay(id)).rejects.toMatchObject({ code: 'nothing-owed' });
  });

  it('owes the money again while the provider has reopened a refund', async () => {
    const shop = await refundedSale();
    const { report, card, reference, moneyOwed, id, announced, discrepancies } = shop;
    card.refund.mockResolvedValueOnce({ status: 'pending', reference });
    await report('pending');
    expect(await shop.sale()).toMatchObject({ paymentStatus: 'paid', owed: usd(1500) });
    expect([(await announced()).at(-1), await discrepancies()]).toEqual([
      'refund.failed 1500',
      ['Sale 1001 still owes $15.00, because the provider has reopened its refund.'],
    ]);
    await expect(moneyOwed.pay(id)).rejects.toMatchObject({ code: 'nothing-owed' });

    await report('succeeded');
    expect([(await shop.sale()).refunded, await toDo(shop), await discrepancies()]).toEqual([
      usd(1500),
      [],
      [],
    ]);
  });

  it("counts a refund in the provider's dashboard towards what is owed", async () => {
    const shop = await refundedSale();
    await shop.report('failed', 'Card closed.');
    await shop.notify({ status: 'succeeded', reference: 'dashboard', amount: usd(1000) });
    expect(await shop.sale()).toMatchObject({ refunded: usd(1000), owed: usd(500) });
    await shop.notify({ status: 'pending', reference: 'another', amount: usd(700) });
    expect([await toDo(shop), await shop.discrepancies()]).toEqual([[700], []]);
  });

  it('keeps the money owed when the provider refuses again, until the merchant sends it by hand', async () => {
    const shop = await refundedSale();
    await shop.report('failed', 'Card closed.');
    shop.card.refund.mockImplementation(refused);
    await expect(shop.moneyOwed.pay(shop.id)).rejects.toMatchObject({
      code: 'refund-refused',
      details: { owed: 1500 },
    });
    const { sale, refunds } = await shop.moneyOwed.confirm(shop.id);
    expect([sale.refunded, sale.owed, refunds.at(-1).byHand, await shop.discrepancies()]).toEqual([
      usd(1500),
      usd(0),
      true,
      [],
    ]);
  });

  describe('on an invoice', () => {
    async function withTransferDue() {
      const shop = await afterSale(await newUrl(), { start: due, calls: {} });
      await shop.checkout.recordPayment(shop.id, 6000);
      return { ...shop, purchase: await shop.refund({ lines: shop.mugs(1), sent: false }) };
    }

    it('waits for the transfer, and tells the shopper only once it is confirmed', async () => {
      const shop = await withTransferDue();
      const { purchase, checkout, moneyOwed, id, clock, announced, discrepancies } = shop;
      expect([
        purchase.refund.state,
        purchase.sale.paymentStatus,
        awaitingMerchantOf(purchase),
      ]).toEqual(['requested', 'paid', 2000]);
      expect([await announced(), await toDo(shop), await discrepancies()]).toEqual([
        ['refund.due 2000'],
        [2000],
        [],
      ]);
      clock.advance(WEEK + 1);
      expect([await checkout.reconcile(), await discrepancies()]).toEqual([
        0,
        [expect.stringContaining('waiting for your transfer')],
      ]);
      await expect(moneyOwed.pay(id)).rejects.toMatchObject({ code: 'refund-by-hand' });

      const confirmations = await Promise.allSettled([1, 2].map(() => moneyOwed.confirm(id)));
      expect(confirmations.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['nothing-owed']);
      expect([(await announced()).slice(1), await toDo(shop), await discrepancies()]).toEqual([
        ['sale.refunded 2000'],
        [],
        [],
      ]);
    });

    it('takes the record of that very amount for the confirmation, once', async () => {
      const { refund, sale } = await withTransferDue();
      for (let tries = 0; tries < 2; tries++) await refund({ amount: 2000, key: 'k' });
      expect(await sale()).toMatchObject({ refunded: usd(2000), owed: usd(0) });
    });

    it('takes a refund of another unit for what it is', async () => {
      const { refund, mugs, sale } = await withTransferDue();
      await refund({ lines: mugs(1) });
      expect(await sale()).toMatchObject({
        refunded: usd(2000),
        owed: usd(2000),
        released: mugs(2),
      });
    });

    it('can be waived, which pays nothing and tells nobody', async () => {
      const shop = await withTransferDue();
      expect((await shop.moneyOwed.waive(shop.id)).sale).toMatchObject({
        refunded: usd(0),
        owed: usd(0),
      });
      expect([await shop.announced(), await shop.discrepancies()]).toEqual([
        ['refund.due 2000'],
        [],
      ]);
    });
  });
});
