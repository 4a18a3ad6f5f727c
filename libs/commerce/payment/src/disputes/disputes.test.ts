import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { chargedBackOf } from '../index.js';
import { openOrder, paid, saying, usd } from '../orders.fixture.js';

const at = (second) => new Date(second * 1000);
const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item, n) => ordersOf(items.toSpliced(n, 1)).map((rest) => [item, ...rest]));

const inquiry = { status: 'open', inquiry: true };
const open = (second) => ({ status: 'open', asOf: second && at(second) });
const won = (second) => ({ status: 'won', asOf: second && at(second) });
const lost = (second) => ({ status: 'lost', asOf: second && at(second) });
const reversal = (second) => ({ ...lost(second), reference: undefined });

it.each([
  ['an inquiry', [inquiry], 'open', 0],
  ['an inquiry that becomes a chargeback', [inquiry, open(2)], 'open', 1000],
  ['a win', [open(), open(2), won(3)], 'won', 0],
  ['a loss within one second', [open(1), lost(1)], 'lost', 1000],
  ['a loss with no times', [inquiry, open(), lost()], 'lost', 1000],
  ['an appeal', [open(), lost(2), open(3)], 'open', 1000],
  ['a loss that is overturned', [lost(2), won(3)], 'won', 0],
  ['a win that is overturned', [won(2), lost(3)], 'lost', 1000],
  ['a reversal and its case', [open(), reversal(2)], 'lost', 1000],
  ['a reversal whose case is won', [open(), reversal(2), won(3)], 'won', 0],
])('%s ends the same in any order, and repeated', async (_, reports, status, chargedBack) => {
  for (const order of ordersOf(reports)) {
    const { dispute, current, told } = await openOrder(await databases[0].newUrl(), {});
    for (const report of order) await dispute(report);
    const heard = [...told];
    for (const report of order) await dispute(report);
    const record = await current();
    expect([record.disputes, record.refunds]).toMatchObject([[{ reference: 'case', status }], []]);
    expect([chargedBackOf(record), told]).toEqual([chargedBack, heard]);
  }
});

describe.each(databases)('disputes on $name', ({ newUrl }) => {
  const begin = async (calls = {}) => openOrder(await newUrl(), calls);

  it('stores a dispute once, and before the payment that comes with it', async () => {
    const { dispute, current, told, clock, payments } = await begin();
    const details = { reason: 'fraudulent', respondBy: at(99), asOf: at(1) };
    await Promise.all([1, 2, 3].map(() => dispute({ status: 'open', ...details })));
    expect(told).toEqual(['dispute open', 'received 1000']);
    expect((await current()).disputes).toMatchObject([
      { ...details, amount: usd(1000), inquiry: false, openedAt: clock.now(), closedAt: null },
    ]);
    clock.advance(60);
    await dispute(lost(2));
    await dispute({ ...lost(3), amount: usd(400) });
    expect(told.slice(2)).toEqual(['dispute lost', 'dispute of 400']);
    expect((await current()).disputes).toMatchObject([
      { reason: 'fraudulent', closedAt: clock.now() },
    ]);
    expect([
      await payments.disputedOrderIds(['open', 'won']),
      await payments.disputedOrderIds(['lost']),
    ]).toEqual([[], ['order']]);
  });

  it('keeps cases apart, and takes a reversal after a win for a new one', async () => {
    const { dispute, current } = await begin();
    await dispute(won(1));
    await dispute({ ...reversal(2), amount: usd(300) });
    await dispute({ ...open(), reference: 'second' });
    await dispute({ ...open(), reference: 'third', amount: usd(200) });
    const record = await current();
    expect(record.disputes.map(({ reference, status }) => `${reference} ${status}`)).toEqual([
      'case won',
      'second lost',
      'third open',
    ]);
    expect(chargedBackOf(record)).toBe(500);
  });

  it.each([usd(1001), usd(0), { amount: 5, currency: 'EUR' }])(
    'counts $amount $currency as the whole payment',
    async (amount) => {
      const { dispute, current } = await begin();
      await dispute({ ...open(), amount });
      expect((await current()).disputes[0].amount).toEqual(usd(1000));
    },
  );

  it.each([
    [1000, []],
    [300, [700]],
  ])('refunds late money less the %i that is charged back', async (amount, sent) => {
    const { order, dispute, card } = await begin({ refund: saying('succeeded') });
    order.status = 'cancelled';
    await dispute({ ...lost(), amount: usd(amount) });
    expect(card.refund.mock.calls.map(([request]) => request.amount.amount)).toEqual(sent);
  });

  it('withdraws a transfer that waits for the merchant, though not for an inquiry', async () => {
    const { order, notify, dispute, current } = await begin();
    order.status = 'cancelled';
    await notify(paid());
    const stateAfter = async (report) => (
      await dispute(report),
      (await current()).refunds[0].state
    );
    expect([await stateAfter(inquiry), await stateAfter(open())]).toEqual(['requested', 'failed']);
  });
});
