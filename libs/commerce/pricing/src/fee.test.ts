import { money } from '@mortise/money';
import { manualClock } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { guestsOnly, noDiscount, quoteFor } from './index.js';

const usd = (amount) => money(amount, 'USD');
const tenth = ({ amount }) => usd(Math.round(amount / 10));
const variant = {
  ...{ id: 'a', price: usd(1000), specialPrices: [], optionValues: [], requiresShipping: true },
  product: { handle: 'a', name: 'A' },
};
const fee = (amount, more) => ({ id: 'fee', label: 'Fee', amount: usd(amount), ...more });
const taxOn = ({ lines, shipping }) => ({
  lines: lines.map(({ amount }) => tenth(amount)),
  shipping: tenth(shipping),
});

async function priced(taxFor, ...fees) {
  const needs = {
    ...{ money: { currency: 'USD' }, clock: manualClock(), buyers: guestsOnly },
    ...{ discounts: noDiscount, tax: { taxFor } },
    shippingMethods: [{ optionsFor: async () => [{ id: 'post', price: usd(500) }] }],
  };
  const basket = { id: 'b', customerId: null, couponCode: null, lines: [{ variant, quantity: 1 }] };
  return (await quoteFor(needs, basket, { feesFor: () => fees })).priced;
}

describe('fees', () => {
  it('are taxed by a calculator that knows them', async () => {
    const taxFor = (request) => ({ ...taxOn(request), fees: request.fees.map(() => usd(7)) });
    expect(await priced(taxFor, fee(300))).toMatchObject({
      fees: [{ ...fee(300), tax: usd(7) }],
      totals: { fees: usd(300), shipping: usd(500), tax: usd(157), total: usd(1957) },
    });
  });

  it('are taxed as shipping by one that does not, unless they are not taxable', async () => {
    const { fees, totals } = await priced(taxOn, fee(300), fee(200, { taxable: false }));
    expect(fees.map(({ tax }) => tax)).toEqual([usd(30), usd(0)]);
    expect(totals).toMatchObject({ tax: usd(180), total: usd(2180) });
  });

  it('lose the tax that they contain for an exempt buyer', async () => {
    const taxFor = (request) => ({
      ...{ included: true, lines: [usd(0)], shipping: usd(0) },
      relief: taxOn(request),
    });
    expect((await priced(taxFor, fee(300))).totals).toMatchObject({
      fees: usd(270),
      total: usd(1620),
    });
  });

  it('leave no trace if they are nothing, and cannot be negative', async () => {
    const terms = await priced(taxOn, fee(0));
    expect([terms.fees, terms.totals.fees]).toEqual([undefined, undefined]);
    await expect(priced(taxOn, fee(-1))).rejects.toThrow('negative');
  });
});
