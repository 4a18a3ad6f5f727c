import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { chargedBackOf } from '../index.js';
import { openOrder, paid, usd } from '../orders.fixture.js';

const report = (status, more) => (shop) =>
  shop.dispute({ status, amount: usd(200), mayBeRefunded: true, ...more });
const [open, lost] = [report('open'), report('lost')];
const [inquiry, lostInquiry] = ['open', 'lost'].map((one) => report(one, { inquiry: true }));
const reversal = (id) => report('lost', { reference: undefined, reversal: id });
const second = (status) => report(status, { reference: 'second' });
const replaced = report('open', { isReplaced: true, asOf: new Date(5000) });

const refund = ({ payments }) =>
  payments.withRecord('order', (record) =>
    payments.addRefund(record, { amount: usd(200), cause: 'merchant' }),
  );
const inDashboard = ({ notify }) =>
  notify(paid(), { status: 'succeeded', reference: 're', amount: usd(200) });
async function bookedByFirstRelease(shop) {
  await inDashboard(shop);
  const { database } = shop;
  await database.write(database.tables().updateTable('payment_refunds').set({ told_apart: 0 }));
}

describe.each(databases)('what is charged back on $name', ({ newUrl }) => {
  it.each([
    ['an inquiry that a refund settles', [inquiry, refund, lostInquiry], 0],
    ['the same, heard of only at its end', [refund, lostInquiry], 0],
    ['a refund before the inquiry', [refund, inquiry, lostInquiry], 200],
    ['a refund after the inquiry', [inquiry, lostInquiry, refund], 200],
    ['a refund beside a chargeback', [open, refund, lost], 200],
    ['a case that is settled in the dashboard', [open, inDashboard, lost], 0],
    ['the same, with the refund heard of last', [open, lost, inDashboard], 0],
    ['a refund in the dashboard before the case', [inDashboard, lost], 200],
    ['one refund for two cases', [open, second('open'), inDashboard, lost, second('lost')], 200],
    ['a refund beside a reversal', [open, inDashboard, reversal('a'), lost], 200],
    ['a reversal that 0.1.0 booked, and its case', [bookedByFirstRelease, open, lost], 0],
    ['that reversal again', [bookedByFirstRelease, reversal('re')], 0],
    ['a refund of 0.1.0 and a new reversal', [bookedByFirstRelease, reversal('a'), lost], 200],
    [
      'a refund of 0.1.0 where cases are never refunds',
      [bookedByFirstRelease, report('lost', { mayBeRefunded: false })],
      200,
    ],
    ['two reversals, one of them twice', ['a', 'b', 'a'].map(reversal), 400],
    ['two reversals and their cases', [reversal('a'), reversal('b'), lost, second('lost')], 400],
    ['two cases and their reversals', [open, second('open'), reversal('a'), reversal('b')], 400],
    ['a case that waits for its replacement', [open, replaced], 200],
    ['a case and its replacement', [open, replaced, second('open'), open], 200],
    ['a replacement that is won', [open, replaced, second('won'), replaced], 0],
    ['a replacement that is heard of first', [open, second('won'), replaced], 0],
  ])('counts money once after %s', async (_, steps, chargedBack) => {
    const shop = await openOrder(await newUrl(), {});
    await shop.notify(paid());
    for (const step of steps) await step(shop);
    expect(chargedBackOf(await shop.current())).toBe(chargedBack);
  });
});
