import { money } from '@mortise/money';
import { manualClock } from '@mortise/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { freeStandardDelivery, noDiscount, noTax } from './index.js';
import { price } from './pricing.js';

const usd = (amount) => money(amount, 'USD');
const off = (...discounts) => ({ discountsFor: async () => discounts });
const courier = { optionsFor: async () => [{ id: 'courier', label: 'Courier', price: usd(500) }] };
const tenth = (included) => ({
  taxFor: async ({ lines, shipping }) => ({
    included,
    lines: lines.map(({ amount }) => usd(amount.amount / 10)),
    shipping: usd(shipping.amount / 10),
  }),
});

async function quote(prices, needs, { currency = 'USD', shippingMethod } = {}) {
  const lines = prices.map((amount, index) => ({
    quantity: 1,
    variant: {
      id: `v${index}`,
      price: money(amount, currency),
      specialPrices: [],
      requiresShipping: true,
      optionValues: [],
      product: {},
    },
  }));
  const defaults = {
    money: { currency },
    clock: manualClock(),
    discounts: noDiscount,
    tax: noTax,
    shippingMethods: [freeStandardDelivery],
  };
  const { priced } = await price(
    { ...defaults, ...needs },
    { id: 'b', customerId: null, couponCode: null, lines },
    { shippingMethod },
  );
  return {
    shipping: priced.shipping?.id,
    shares: priced.lines.map(({ discount }) => discount.amount),
    ...Object.fromEntries(
      Object.entries(priced.totals).map(([name, { amount }]) => [`${name}Amount`, amount]),
    ),
  };
}

it('charges the prices and nothing else by default', async () => {
  expect(await quote([1000, 250])).toMatchObject({
    shipping: 'standard',
    subtotalAmount: 1250,
    taxAmount: 0,
    totalAmount: 1250,
  });
});

it('spreads a discount by largest remainder (M1)', async () => {
  expect(
    await quote([2200, 1400, 4300, 750, 0], { discounts: off({ amount: usd(1500) }) }),
  ).toMatchObject({
    shares: [381, 243, 746, 130, 0],
    totalAmount: 7150,
  });
});

it('keeps a discount to its own lines, and to what is left of them', async () => {
  const discounts = off(
    { amount: usd(700), variantIds: ['v1'] },
    { amount: usd(700), variantIds: ['v1'] },
  );
  expect((await quote([5000, 1000], { discounts })).shares).toEqual([0, 1000]);
});

it('taxes the discounted lines and the shipping, on top or within', async () => {
  const needs = { discounts: off({ amount: usd(1000) }), shippingMethods: [courier] };
  expect(await quote([5000], { ...needs, tax: tenth(false) })).toMatchObject({
    taxAmount: 450,
    totalAmount: 4950,
  });
  expect(await quote([5000], { ...needs, tax: tenth(true) })).toMatchObject({
    taxAmount: 450,
    totalAmount: 4500,
  });
});

it('takes the chosen shipping method, else the first that can deliver', async () => {
  const shippingMethods = [{ optionsFor: async () => [] }, courier, freeStandardDelivery];
  const chosen = async (shippingMethod) =>
    (await quote([1], { shippingMethods }, { shippingMethod })).shipping;
  expect(await Promise.all([undefined, 'standard', 'drone'].map(chosen))).toEqual([
    'courier',
    'standard',
    undefined,
  ]);
});

it('always has shares that add up, with no line below zero', async () => {
  const amounts = fc.array(fc.nat(1_000_000), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(
      amounts,
      amounts,
      fc.constantFrom('JPY', 'USD', 'KWD'),
      async (prices, cuts, currency) => {
        const discounts = off(...cuts.map((cut) => ({ amount: money(cut, currency) })));
        const { shares, totalAmount } = await quote(prices, { discounts }, { currency });
        const total = (all) => all.reduce((a, b) => a + b, 0);
        expect(totalAmount).toBe(Math.max(0, total(prices) - total(cuts)));
        expect(total(shares)).toBe(total(prices) - totalAmount);
        expect(shares.every((share, index) => share >= 0 && share <= prices[index])).toBe(true);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});
