import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { declined, openOrder, usd } from '../orders.fixture.js';

const pays = ({ amount }) => ({ status: 'paid', reference: 'ref', amount });
const succeeds = ({ refundId }) => ({ status: 'succeeded', reference: refundId });

describe.each(databases)('parts on $name', ({ newUrl }) => {
  /** Of 10.00, `first` pays 1.00 and `second` 2.00. */
  async function open(calls) {
    const given = [];
    const keeper = (id, amount) => ({
      id,
      take: async () => usd(amount),
      giveBack: async (_, back, cause) => void given.push(`${id} ${back.amount} ${cause}`),
    });
    const keepers = [keeper('first', 100), keeper('second', 200)];
    const shop = await openOrder(await newUrl(), { start: pays, ...calls }, keepers);
    const { payments, current } = shop;
    await shop.start();
    return {
      ...{ ...shop, given },
      switchOffSecond: () => keepers.pop(),
      async refund(amount) {
        const draft = { amount: usd(amount), cause: 'merchant' };
        const { record, refund } = await payments.withRecord('order', (now) =>
          payments.addRefund(now, draft),
        );
        await payments.sendRefund(record, refund);
        return refund;
      },
      refunds: async () =>
        (await current()).refunds.map(({ amount, state }) => `${amount.amount} ${state}`),
      receipts: async () =>
        (await payments.receiptsOf(['order'])).map(({ amount }) => amount.amount),
    };
  }

  it('are receipts, and are refunded after the method and from last to first', async () => {
    const { receipts, refund, given, card } = await open({ refund: succeeds });
    expect(await receipts()).toEqual([100, 200, 700]);
    await refund(750);
    await refund(200);
    expect(card.refund.mock.calls).toMatchObject([[{ amount: usd(700) }]]);
    expect(given).toEqual(['second 50 refund', 'second 150 refund', 'first 50 refund']);
  });

  it('are released once when the rest fails', async () => {
    const { receipts, given, told, notify } = await open({ start: declined });
    await notify(declined());
    expect([await receipts(), given, told]).toEqual([
      [],
      ['first 100 unpaid', 'second 200 unpaid'],
      ['failed', 'released 300'],
    ]);
  });

  it('become a failed refund if they cannot be released', async () => {
    const shop = await open({ start: () => ({ status: 'pending', reference: 'ref' }) });
    shop.switchOffSecond();
    await shop.notify(declined());
    expect([await shop.receipts(), await shop.refunds()]).toEqual([[200], ['200 failed']]);
  });

  it("keep their shares when the provider's fails afterwards", async () => {
    const { refund, refunds, notify, given } = await open({ refund: succeeds });
    const { id } = await refund(800);
    await notify(pays({ amount: usd(700) }), {
      refundId: id,
      reference: id,
      status: 'failed',
      reason: 'Closed.',
    });
    expect([await refunds(), given]).toEqual([
      ['700 failed', '100 succeeded'],
      ['second 100 refund'],
    ]);
  });

  it('do not wait for a transfer by hand, and fail alone if their method is switched off', async () => {
    const { refund, refunds, given, switchOffSecond } = await open();
    switchOffSecond();
    await refund(1000);
    expect([await refunds(), given]).toEqual([
      ['700 requested', '100 succeeded', '200 failed'],
      ['first 100 refund'],
    ]);
  });
});
