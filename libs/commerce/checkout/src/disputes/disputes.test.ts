import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { afterSale, redirect, refused } from '../shop.fixture.js';

describe.each(databases)('a dispute on $name', ({ newUrl }) => {
  async function sold(options) {
    const shop = await afterSale(await newUrl(), options);
    const toShip = async () =>
      (await shop.sales.list({ status: 'to-ship', limit: 9 })).items.length;
    /** What is owed, and what the audit finds. */
    const books = async () => [(await shop.sale()).owed.amount, ...(await shop.discrepancies())];
    return { ...shop, toShip, books };
  }

  it('is announced, flagged and listed, and is no refund', async () => {
    const { dispute, checkout, disputes, id, events, books } = await sold();
    const respondBy = new Date('2030-02-01');
    await dispute('open', 6000, { reason: 'fraudulent', respondBy });
    expect((await checkout.get(id)).flags).toEqual(['disputed']);
    for (const status of ['lost', 'lost', 'open']) await dispute(status);

    const purchase = await checkout.get(id);
    expect(purchase).toMatchObject({
      sale: { paymentStatus: 'paid', refunded: { amount: 0 } },
      ...{ refunds: [], disputes: [{ status: 'lost' }], flags: ['charged-back'] },
    });
    const payload = {
      ...{ sale: { id, number: '1001' }, disputeId: purchase.disputes[0].id },
      ...{ amount: 6000, currency: 'USD', inquiry: false, reason: 'fraudulent' },
    };
    expect(await events()).toMatchObject([
      { name: 'dispute.opened', payload: { ...payload, respondBy: respondBy.toISOString() } },
      { name: 'dispute.lost', payload },
    ]);
    expect([await disputes.saleIdsWith(['lost']), await books()]).toEqual([[id], [0]]);
  });

  it('holds up a sale that completes with the same notification, until every case is won', async () => {
    const { dispute, ship, sale, toShip } = await sold({ start: redirect });
    await dispute('open', 2000, { inquiry: true });
    await dispute('open', 2000, { reference: 'second' });
    await dispute('won', 2000);
    expect([(await sale()).state.status, await toShip()]).toEqual(['completed', 0]);
    await expect(ship(1)).rejects.toMatchObject({ code: 'dispatch-held' });
    await dispute('won', 2000, { reference: 'second' });
    expect([await toShip(), (await ship(3)).deliveryStatus]).toEqual([1, 'shipped']);
  });

  it('lets the merchant ship anyway, until the dispute gets worse', async () => {
    const { dispute, disputes, id, ship, toShip } = await sold();
    await expect(disputes.shipAnyway(id)).rejects.toMatchObject({ code: 'not-disputed' });
    await dispute('open');
    await disputes.shipAnyway(id);
    await dispute('open');
    await ship(1);
    await dispute('lost');
    expect(await toShip()).toBe(0);
    await disputes.shipAnyway(id);
    expect((await ship(2)).deliveryStatus).toBe('shipped');
  });

  it.each([
    ['open', {}, 4000],
    ['lost', {}, 4000],
    ['won', {}, 6000],
    ['open', { inquiry: true }, 6000],
  ])('of 20.00 that is %s %o leaves %i to refund', async (status, more, refundable) => {
    const { dispute, refund, card, books } = await sold();
    await dispute(status, 2000, more);
    await expect(refund({ amount: refundable + 1 })).rejects.toMatchObject({
      code: 'refund-too-large',
      details: { refundable },
      message: expect.stringMatching(refundable < 6000 ? /dispute/ : /refunded\.$/),
    });
    await refund({ amount: refundable });
    expect([card.refund.mock.calls.length, await books()]).toEqual([1, [0]]);
  });

  const cancel = ({ checkout, id }) => checkout.cancel(id);
  const chargeBack = ({ dispute }) => dispute('open');
  it.each([
    ['before a cancellation', {}, [chargeBack, cancel]],
    ['after a cancellation', {}, [cancel, chargeBack]],
    ['with money that comes late', { start: redirect }, [cancel, chargeBack]],
  ])('%s pays the debt, which is back if the merchant wins', async (_, options, steps) => {
    const shop = await sold(options);
    for (const step of steps) await step(shop);
    expect(await shop.books()).toEqual([0]);
    await expect(shop.moneyOwed.pay(shop.id)).rejects.toMatchObject({ code: 'nothing-owed' });
    expect(shop.card.refund).not.toHaveBeenCalled();
    await shop.dispute('won');
    expect(await shop.books()).toEqual([6000, expect.stringContaining('has not been refunded')]);
    await shop.moneyOwed.pay(shop.id);
    expect(await shop.books()).toEqual([0]);
  });

  it('pays the debt of a refund that fails because of it', async () => {
    const pending = () => ({ status: 'pending', reference: 're' });
    const shop = await sold({ calls: { refund: pending } });
    const { refund } = await shop.refund({ lines: shop.mugs(1) });
    await shop.dispute('lost', 2000);
    await shop.notify({
      ...refused(),
      reference: 're',
      refundId: refund.id,
      amount: refund.amount,
    });
    expect(await shop.books()).toEqual([0]);
  });

  it('that a refund has settled leaves all the rest to pay back', async () => {
    const { dispute, refund, books } = await sold();
    const inquiry = { inquiry: true, mayBeRefunded: true };
    await dispute('open', 2000, inquiry);
    await refund({ amount: 2000 });
    await dispute('lost', 2000, inquiry);
    expect([(await refund({ rest: true })).refund.amount.amount, await books()]).toEqual([
      4000,
      [0],
    ]);
  });

  it('that is closed undecided holds up dispatch until its replacement is won', async () => {
    const { dispute, toShip } = await sold();
    await dispute('open', 6000, { isReplaced: true });
    expect(await toShip()).toBe(0);
    await dispute('won', 6000, { reference: 'second' });
    expect(await toShip()).toBe(1);
  });

  it('leaves nothing owed for goodwill that was refused meanwhile', async () => {
    const { dispute, refund, books } = await sold({ calls: { refund: refused } });
    await dispute('open', 2000);
    await expect(refund({ amount: 500 })).rejects.toMatchObject({ code: 'refund-refused' });
    await dispute('won', 2000);
    expect(await books()).toEqual([0]);
  });

  it("keeps the shopper's details while it is open", async () => {
    const { dispute, ship, checkout, id, sale } = await sold();
    await ship(3);
    await dispute('open');
    await expect(checkout.anonymise(id)).rejects.toThrow('open dispute');
    await dispute('lost');
    await checkout.anonymise(id);
    expect((await sale()).email).toBe('');
  });
});
