import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { afterSale, down, redirect } from './shop.fixture.js';

const cent = money(1, 'USD');
const sell = async (more) => afterSale(await databases[0].newUrl(), more);

it.each([
  ['addPayment', 'counts $60.01 as paid, but its receipts add up to $60.00'],
  ['addRefund', 'counts $0.01 as refunded, but its refunds add up to $0.00'],
  ['addCredit', 'counts $0.01 as credited, but its credits add up to $0.00'],
  ['addOwed', 'owes its shopper $0.01, and no refund is on its way'],
])("finds a sale's books changed by %s behind payment's back", async (change, fault) => {
  const { sales, id, discrepancies } = await sell();
  await sales[change](id, cent);
  expect(await discrepancies()).toEqual([`Sale 1001 ${fault}.`]);
});

it('finds a sale that has completed without its payment', async () => {
  const { sales, id, discrepancies } = await sell({ start: redirect });
  await sales.complete(id);
  expect(await discrepancies()).toEqual(['Sale 1001 is completed, but its payment is redirected.']);
});

it('finds a refund under way that the sale does not owe', async () => {
  const { sales, id, refund, discrepancies } = await sell({ calls: { refund: down } });
  await refund({ amount: 100 });
  await sales.addOwed(id, money(-1, 'USD'));
  expect(await discrepancies()).toEqual([
    'Sale 1001 counts $0.99 as owed, but has refunds of $1.00 under way.',
  ]);
});
