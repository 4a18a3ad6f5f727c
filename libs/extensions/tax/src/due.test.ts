import { money } from '@mortise/money';
import { quoteFor } from '@mortise/pricing';
import { manualClock } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { TaxSettings, createTaxCalculator } from './index.js';

const eur = (amount) => money(amount, 'EUR');
const RATES = [
  { country: 'DE', region: null, taxClass: 'standard', percent: 19 },
  { country: 'DE', region: null, taxClass: 'reduced', percent: 7 },
  { country: 'AT', region: null, taxClass: 'standard', percent: 20 },
];

function line(id, price, { quantity = 1, surcharge = 0, ...more } = {}) {
  const variant = {
    id,
    price: eur(price),
    specialPrices: [],
    optionValues: [],
    product: {},
    taxClass: 'standard',
    taxable: true,
    requiresShipping: true,
    ...more,
  };
  return { variant, quantity, surcharge: eur(surcharge) };
}

/** Prices lines for Germany, with fees given as amounts or as parts of a `Fee`. */
async function price(
  lines,
  { fees = [], shipping = 0, country = 'DE', isTaxExempt = false, ...settings },
) {
  const list = async (country) =>
    RATES.filter((rate) => rate.country === (country ?? rate.country));
  const tax = createTaxCalculator({
    rates: { list },
    settings: { ...TaxSettings.defaults, homeCountry: 'DE', ...settings.tax },
  });
  const { priced } = await quoteFor(
    {
      ...{ money: { currency: 'EUR' }, clock: manualClock(), tax },
      buyers: { buyerOf: async () => ({ groups: [], isTaxExempt }) },
      discounts: { discountsFor: async () => [] },
      shippingMethods: [{ optionsFor: async () => [{ id: 'post', price: eur(shipping) }] }],
    },
    { id: 'b', customerId: 'c', couponCode: null, lines },
    {
      destination: { country },
      feesFor: () =>
        fees.map(([amount, taxable]) => ({
          id: 'fee',
          label: 'Fee',
          amount: eur(amount),
          taxable,
        })),
    },
  );
  return {
    fees: priced.fees?.map(({ amount, tax }) => [amount.amount, tax.amount]),
    tax: priced.totals.tax.amount,
    total: priced.totals.total.amount,
  };
}

const mug = line('mug', 1000);

describe('a fee', () => {
  it.each([
    ['standard', 500, 361],
    ['standard', 0, 266],
    ['none', 500, 266],
    ['none', 0, 266],
    ['goods', 0, 266],
  ])('is taxed where shipping is taxed as %s and costs %i', async (mode, shipping, tax) => {
    expect(await price([mug], { fees: [[400]], shipping, tax: { shipping: mode } })).toEqual({
      fees: [[400, 76]],
      tax,
      total: 1400 + shipping + tax,
    });
  });

  it('pays the standard rate, or follows all the goods where shipping follows its own', async () => {
    const lines = [mug, line('e-book', 3000, { taxClass: 'reduced', requiresShipping: false })];
    const feesWhere = async (shipping) =>
      (await price(lines, { fees: [[400]], tax: { shipping } })).fees;
    expect(await feesWhere('none')).toEqual([[400, 76]]);
    expect(await feesWhere('goods')).toEqual([[400, 19 + 21]]);
  });

  it('bears no tax if it is not taxable, or where there is no rate', async () => {
    expect((await price([mug], { fees: [[300, false], [400]] })).fees).toEqual([
      [300, 0],
      [400, 76],
    ]);
    expect(await price([mug], { fees: [[400]], country: 'US' })).toEqual({
      fees: [[400, 0]],
      tax: 0,
      total: 1400,
    });
  });

  it('is rounded together with all else at its rate', async () => {
    expect((await price([line('pin', 2)], { fees: [[2]] })).tax).toBe(1);
  });

  it("contains the destination's tax where prices do", async () => {
    const tax = { pricesIncludeTax: true, shipping: 'none' };
    expect(await price([line('mug', 1200)], { fees: [[600]], country: 'AT', tax })).toEqual({
      fees: [[600, 100]],
      tax: 300,
      total: 1800,
    });
  });

  it('costs an exempt buyer its net amount', async () => {
    const exempt = { fees: [[595], [300, false]], isTaxExempt: true, country: 'AT' };
    expect(
      await price([line('mug', 1190)], {
        ...exempt,
        tax: { pricesIncludeTax: true, shipping: 'none' },
      }),
    ).toEqual({
      fees: [
        [500, 0],
        [300, 0],
      ],
      tax: 0,
      total: 1800,
    });
    expect(await price([mug], exempt)).toEqual({
      fees: [
        [595, 0],
        [300, 0],
      ],
      tax: 0,
      total: 1895,
    });
  });
});

it.each([false, true])(
  'taxes lines that share a variant as one line of their worth (included: %s)',
  async (pricesIncludeTax) => {
    const book = line('book', 1499, { taxClass: 'reduced' });
    const apart = [
      line('mug', 900),
      book,
      line('mug', 900, { surcharge: 150 }),
      line('mug', 900, { surcharge: 150 }),
    ];
    const together = [line('mug', 1000, { quantity: 3 }), book];
    for (let shipping = 400; shipping < 600; shipping++) {
      const terms = {
        shipping,
        fees: [[shipping - 199]],
        tax: { shipping: 'goods', pricesIncludeTax },
      };
      const [split, whole] = [await price(apart, terms), await price(together, terms)];
      expect([shipping, split.tax, split.total]).toEqual([shipping, whole.tax, whole.total]);
    }
  },
);
