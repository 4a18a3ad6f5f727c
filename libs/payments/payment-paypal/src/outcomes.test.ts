import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { fromPaypal } from './amounts.js';
import { outcomeOfOrder } from './outcomes.js';

it.each([
  ['COMPLETED', ['DECLINED', 'COMPLETED'], { status: 'paid', reference: 'COMPLETED' }],
  ['COMPLETED', ['DECLINED', 'PENDING'], { status: 'pending' }],
  ['COMPLETED', ['DECLINED'], { status: 'failed' }],
  ['COMPLETED', ['REVERSED'], { status: 'paid' }],
  ['APPROVED', ['DECLINED'], { status: 'approved' }],
])('judges an order that is %s with the captures %j', (status, statuses, outcome) => {
  const amount = { currency_code: 'USD', value: '1.00' };
  const captures = statuses.map((one) => ({ id: one, status: one, amount }));
  const order = { id: 'O', status, links: [], purchase_units: [{ payments: { captures } }] };
  expect(outcomeOfOrder(order)).toMatchObject(outcome);
});

it.each([
  ['500.00', 'JPY', 500],
  ['500', 'HUF', 50_000],
  ['-10.50', 'USD', 1050],
  ['100.00', 'USD', 10_000],
])('reads %s %s', (value, currency_code, amount) => {
  expect(fromPaypal({ value, currency_code })).toEqual(money(amount, currency_code));
});
