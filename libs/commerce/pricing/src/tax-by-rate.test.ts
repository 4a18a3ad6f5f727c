import { money } from '@mortise/money';
import { describe, expect, it } from 'vitest';
import { countriesServedBy, refundsByRate, taxByRate } from './index.js';
import { withTaxParts } from './tax-by-rate.js';

const eur = (amount) => money(amount, 'EUR');
const part = (net, percent, tax) => ({
  net: eur(net),
  tax: eur(tax),
  rates: [{ name: 'VAT', percent, amount: eur(tax) }],
});
const line = (variantId, total, tax) => ({
  variantId,
  quantity: 3,
  total: eur(total),
  discount: eur(0),
  tax: eur(tax),
});
const old = {
  ...{ currency: 'EUR', taxIncluded: true },
  lines: [line('mug', 1190, 190), line('book', 1070, 70)],
  fees: [{ amount: eur(119), tax: eur(19) }],
  totals: { shipping: eur(595), tax: eur(374), total: eur(2974) },
};
const parts = {
  lines: [[part(1000, 19, 190)], [part(1000, 7, 70)]],
  shipping: [part(500, 19, 95)],
  fees: [[part(100, 19, 19)]],
};
const sale = withTaxParts(old, { parts });
const told = (some) =>
  some.map(({ net, tax, rates }) => [rates[0]?.percent, net.amount, tax.amount]);
const refund = (amount, tax, more) => ({
  ...{ amount: eur(amount), credit: eur(0), tax: eur(tax) },
  ...{ lines: [], shipping: false, state: 'succeeded', ...more },
});

describe('a sale by rate', () => {
  it('sums lines, shipping and fees', () => {
    expect(told(taxByRate(sale))).toEqual([
      [19, 1600, 304],
      [7, 1000, 70],
    ]);
  });

  it('states no rate where none was recorded', () => {
    expect(told(taxByRate(old))).toEqual([[undefined, 2600, 374]]);
  });

  it('records no parts that disagree with their charge', () => {
    const stale = { ...parts, lines: [[part(1000, 16, 160)], parts.lines[1]] };
    expect(told(taxByRate(withTaxParts(old, { parts: stale })))[0]).toEqual([undefined, 1000, 190]);
  });
});

describe('refunds by rate', () => {
  const split = (...refunds) => refundsByRate(sale, refunds).refunds.map(told);

  it('gives goods and shipping back at their own rates', () => {
    const book = refund(357, 23, { lines: [{ variantId: 'book', quantity: 1 }] });
    expect(split(book, refund(714, 114, { shipping: true }))).toEqual([
      [[7, 334, 23]],
      [[19, 600, 114]],
    ]);
  });

  it('shares a bare amount, and leaves nothing after the last', () => {
    const { refunds, rest } = refundsByRate(sale, [refund(1487, 187), refund(1487, 187)]);
    const half = [
      [19, 800, 152],
      [7, 500, 35],
    ];
    expect([...refunds.map(told), rest]).toEqual([half, half, []]);
  });

  it('counts only the credit of a failed refund, and nothing of money that was never earned', () => {
    const failed = refund(535, 70, {
      credit: eur(535),
      state: 'failed',
      lines: [{ variantId: 'book', quantity: 3 }],
    });
    expect(split(failed, refund(100, 0, { cause: 'unhonoured' }))).toEqual([[[7, 500, 35]], []]);
  });

  it('gives no rate to money beyond the total', () => {
    expect(split(refund(3000, 374))).toEqual([
      [
        [19, 1600, 304],
        [7, 1000, 70],
        [undefined, 26, 0],
      ],
    ]);
  });
});

it('serves the countries of all methods together, and all if one names none', async () => {
  const [near, far] = [
    ['DE', 'AT'],
    ['DE', 'US'],
  ].map((codes) => ({ countries: async () => codes }));
  expect(await countriesServedBy([near, far])).toEqual(['AT', 'DE', 'US']);
  expect(await countriesServedBy([near, {}])).toBeNull();
});
