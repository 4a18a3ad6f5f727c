import { money } from '@mortise/money';
import { manualClock } from '@mortise/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  freeStandardDelivery,
  guestsOnly,
  noDiscount,
  noTax,
  quoteFor,
  requireSettledAddress,
} from './index.js';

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
  const { priced } = await quoteFor(
    { ...defaults, ...needs },
    { id: 'b', customerId: null, couponCode: null, lines },
    { shippingMethod },
  );
  return {
    shipping: priced.shipping?.id,
    addressProblem: priced.addressProblem,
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

it('spreads a discount by largest remainder', async () => {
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

const mug = {
  id: 'mug',
  price: usd(1190),
  specialPrices: [{ price: usd(595), group: 'trade', minQuantity: 1, from: null, until: null }],
  requiresShipping: true,
  optionValues: [],
  product: {},
};
const quoteMugs = (needs, basket, variant = mug) =>
  quoteFor(
    {
      ...{ money: { currency: 'USD' }, clock: manualClock(), buyers: guestsOnly },
      ...{ discounts: noDiscount, tax: noTax, shippingMethods: [courier], ...needs },
    },
    { id: 'b', customerId: null, couponCode: null, lines: [{ variant, quantity: 2 }], ...basket },
  );

it("gives a customer their group's price, and an unknown customer a guest's", async () => {
  const trader = { customerId: 'c', groups: ['trade'], isTaxExempt: false };
  const known = await quoteMugs({ buyers: { buyerOf: async () => trader } }, { customerId: 'c' });
  expect(known.priced).toMatchObject({ buyer: trader, lines: [{ total: usd(1190) }] });
  const unknown = await quoteMugs({}, { customerId: 'c' });
  expect(unknown.priced).toMatchObject({ buyer: null, lines: [{ total: usd(2380) }] });
});

it('takes tax that the buyer does not owe off the lines and the shipping', async () => {
  const relief = { lines: [usd(380)], shipping: usd(80) };
  const tax = {
    taxFor: async () => ({ included: true, lines: [usd(0)], shipping: usd(0), relief }),
  };
  expect((await quoteMugs({ tax })).priced).toMatchObject({
    discounts: [{ id: 'tax-exemption', amount: usd(380) }],
    totals: { discount: usd(380), shipping: usd(420), total: usd(2420) },
  });
});

it('makes every way of delivery free for a discount that says so', async () => {
  const discounts = off({ id: 'free', amount: usd(0), freeShipping: true });
  expect(await quoteMugs({ discounts })).toMatchObject({
    shippingOptions: [{ id: 'courier', price: usd(0) }],
    discountIds: ['free'],
  });
});

it('offers no delivery for a basket with nothing to ship', async () => {
  const download = { ...mug, requiresShipping: false };
  expect(await quoteMugs({}, {}, download)).toMatchObject({
    shippingOptions: [],
    priced: { shipping: null },
  });
});

it('says why a coupon gives nothing', async () => {
  const problemWith = async (discounts) =>
    (await quoteMugs({ discounts }, { couponCode: 'TEN' })).couponProblem;
  expect(await problemWith(noDiscount)).toBe('This shop has no coupons.');
  expect(await problemWith({ ...off(), objectionToCoupon: async () => 'Over.' })).toBe('Over.');
  expect(await problemWith(off({ amount: usd(1), isCoupon: true }))).toBeNull();
});

it('refuses callbacks that break their contracts', async () => {
  const discounts = off({ label: 'Odd', amount: usd(-1) });
  await expect(quoteMugs({ discounts })).rejects.toThrow('"Odd" is negative');
  const tax = { taxFor: async () => ({ included: false, lines: [], shipping: usd(0) }) };
  await expect(quoteMugs({ tax })).rejects.toThrow('one amount for each line');
});

it('carries the first problem that a callback has with the address, which can then be refused', async () => {
  const problem = { field: 'region', given: 'Narnia', message: 'Choose a state.' };
  const tax = {
    taxFor(request) {
      request.reportAddressProblem(problem);
      request.reportAddressProblem({ ...problem, message: 'Another.' });
      return noTax.taxFor(request);
    },
  };
  const [estimate, settled] = [await quote([1000], { tax }), await quote([1000])];
  expect(estimate).toMatchObject({ totalAmount: 1000, addressProblem: problem });
  expect(() => requireSettledAddress(estimate)).toThrow('region "Narnia": Choose a state.');
  expect(() => requireSettledAddress(settled)).not.toThrow();
});

it('takes an option that has to be chosen only when it is named', async () => {
  const collect = { id: 'collect', label: 'Collect', price: usd(0), onlyIfChosen: true };
  const needs = { shippingMethods: [{ optionsFor: async () => [collect] }] };
  expect((await quote([1000], needs)).shipping).toBeUndefined();
  expect((await quote([1000], needs, { shippingMethod: 'collect' })).shipping).toBe('collect');
});
