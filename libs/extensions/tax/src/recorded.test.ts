import { money } from '@mortise/money';
import { quoteFor, taxByRate, taxPartsOf } from '@mortise/pricing';
import { manualClock } from '@mortise/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TaxSettings, createTaxCalculator } from './index.js';

const eur = (amount) => money(amount, 'EUR');
const rate = (country, percent, more) => ({
  country,
  region: null,
  taxClass: 'standard',
  percent,
  ...more,
});
const german = [
  rate('DE', 19, { name: 'VAT' }),
  rate('DE', 7, { taxClass: 'reduced', name: 'VAT' }),
];
const quebec = [
  rate('CA', 5, { name: 'GST' }),
  rate('CA', 5, { region: 'QC', name: 'GST', second: { name: 'QST', percent: 9.975 } }),
];
const gross = { pricesIncludeTax: true, homeCountry: 'DE' };

async function quote(
  rates,
  settings,
  destination,
  goods,
  { buyer, shipping = 0, fee = 0, off = 0 } = {},
) {
  const list = async (country) => rates.filter((one) => one.country === (country ?? one.country));
  const lines = goods.map(({ price, ...more }, id) => ({
    quantity: 1,
    variant: {
      ...{ id, price: eur(price), specialPrices: [], optionValues: [], product: {} },
      ...{ taxClass: 'standard', taxable: true, requiresShipping: true, ...more },
    },
  }));
  const needs = {
    ...{ money: { currency: 'EUR' }, clock: manualClock(), buyers: { buyerOf: async () => buyer } },
    discounts: { discountsFor: async () => [{ id: 'off', amount: eur(off) }] },
    shippingMethods: [{ optionsFor: async () => [{ id: 'post', price: eur(shipping) }] }],
    tax: createTaxCalculator({
      rates: { list },
      settings: { ...TaxSettings.defaults, ...settings },
    }),
  };
  const feesFor = () => [{ id: 'fee', label: 'Fee', amount: eur(fee) }];
  const basket = { id: 'b', customerId: 'c', couponCode: null, lines };
  return (await quoteFor(needs, basket, { destination, feesFor })).priced;
}

const told = (parts) =>
  parts.map(({ net, rates, exemption }) =>
    [
      net.amount,
      exemption ??
        rates.map((one) => `${one.name} ${one.percent}% ${one.amount.amount}`).join(' + '),
    ].join(': '),
  );

describe('what is recorded', () => {
  it('shares shipping and a fee among the rates of the goods', async () => {
    const goods = [{ price: 1190 }, { price: 1070, taxClass: 'reduced' }];
    const priced = await quote(german, { ...gross, shipping: 'goods' }, { country: 'DE' }, goods, {
      shipping: 452,
      fee: 226,
    });
    const { lines, shipping, fees } = taxPartsOf(priced);
    expect([...lines, shipping, ...fees].map(told)).toEqual([
      ['1000: VAT 19% 190'],
      ['1000: VAT 7% 70'],
      ['200: VAT 19% 38', '200: VAT 7% 14'],
      ['100: VAT 19% 19', '100: VAT 7% 7'],
    ]);
    expect(told(taxByRate(priced))).toEqual(['1300: VAT 19% 247', '1300: VAT 7% 91']);
  });

  it.each([
    [false, 10_000],
    [true, 11_498],
  ])('charges two taxes on one net amount (included: %s)', async (pricesIncludeTax, price) => {
    const priced = await quote(quebec, { pricesIncludeTax }, { country: 'CA', region: 'QC' }, [
      { price },
    ]);
    expect(told(taxByRate(priced))).toEqual(['10000: GST 5% 500 + QST 9.975% 998']);
    expect(priced.totals.total.amount).toBe(11_498);
  });

  it.each([
    ['no-rate', 'FR', {}],
    ['export', 'CH', {}],
    ['no-rate', 'CH', { requiresShipping: false }],
    ['zero-rated', 'DE', { taxClass: 'zero' }],
    ['not-taxable', 'DE', { taxable: false }],
  ])('says %s in %s of %j', async (reason, country, more) => {
    const rates = [...german, rate('DE', 0, { taxClass: 'zero' })];
    const priced = await quote(rates, gross, { country }, [{ price: 1190, ...more }]);
    expect(told(taxByRate(priced))).toEqual([`1190: ${reason}`]);
  });

  it.each([
    ['intra-community', 'FR', 'FR1', true, 'FR1'],
    ['reverse-charge', 'FR', 'FR1', false, 'FR1'],
    ['exempt-customer', 'FR', undefined, true, undefined],
    ['exempt-customer', 'DE', 'DE1', true, undefined],
    ['export', 'CH', 'CHE1', true, undefined],
  ])(
    'says %s for an exempt buyer in %s with the id %s',
    async (reason, country, taxId, requiresShipping, kept) => {
      const buyer = { customerId: 'c', groups: [], isTaxExempt: true, taxId };
      const priced = await quote(german, gross, { country }, [{ price: 1190, requiresShipping }], {
        buyer,
      });
      expect(told(taxByRate(priced))).toEqual([`1000: ${reason}`]);
      expect([priced.buyerTaxId, priced.buyer.taxId]).toEqual([kept, undefined]);
    },
  );

  it('accounts for every charge, and adds up to the total', async () => {
    const cents = fc.oneof(fc.nat(3), fc.nat(99_999));
    const good = fc.record({
      ...{ price: cents, taxClass: fc.constantFrom('standard', 'reduced') },
      ...{ taxable: fc.boolean(), requiresShipping: fc.boolean() },
    });
    const settings = fc.record({
      ...{ pricesIncludeTax: fc.boolean(), netExports: fc.boolean() },
      homeCountry: fc.constantFrom('DE', 'CA', ''),
      shipping: fc.constantFrom('standard', 'goods', 'none'),
    });
    const place = fc.constantFrom(
      { country: 'DE' },
      { country: 'CH' },
      { country: 'CA', region: 'QC' },
    );
    const buyer = fc.record({ groups: fc.constant([]), isTaxExempt: fc.boolean() });
    const more = fc.record({ buyer, shipping: cents, fee: cents, off: cents });
    await fc.assert(
      fc.asyncProperty(
        settings,
        place,
        fc.array(good, { minLength: 1, maxLength: 5 }),
        more,
        async (...given) => {
          const priced = await quote([...german, ...quebec], ...given);
          const parts = taxByRate(priced);
          const totalOf = (key) => parts.reduce((all, part) => all + part[key].amount, 0);
          expect(
            parts.filter(
              ({ rates, exemption, net }) => net.amount < 0 || !(rates.length || exemption),
            ),
          ).toEqual([]);
          expect([totalOf('tax'), totalOf('net') + totalOf('tax')]).toEqual([
            priced.totals.tax.amount,
            priced.totals.total.amount,
          ]);
        },
      ),
      { numRuns: 200 },
    );
  });
});

describe('net prices on exports', () => {
  it.each([
    [{}, { country: 'CH' }, 1785, 0],
    [{ netExports: true }, { country: 'CH' }, 1500, 0],
    [{ netExports: true, homeRateAbroad: 'everywhere' }, { country: 'CH' }, 1500, 0],
    [{ netExports: true }, { country: 'DE', postalCode: '27498' }, 1500, 0],
    [{ netExports: true }, { country: 'DE' }, 1785, 285],
    [{ netExports: true }, { country: 'FR' }, 1785, 0],
    [{ netExports: true }, { country: 'GB' }, 1785, 298],
    [{ netExports: true, pricesIncludeTax: false }, { country: 'CH' }, 1785, 0],
  ])('with %j, %j pays %i with %i of tax', async (settings, destination, total, tax) => {
    const { totals } = await quote(
      [...german, rate('GB', 20)],
      { ...gross, ...settings },
      destination,
      [{ price: 1190 }],
      { shipping: 595 },
    );
    expect([totals.total.amount, totals.tax.amount]).toEqual([total, tax]);
  });
});

it.each([
  [{ country: 'AT' }, 190],
  [{ country: 'FR' }, 200],
  [{ country: 'MC' }, 200],
  [{ country: 'ES', postalCode: '35001' }, 0],
  [{ country: 'CH' }, 0],
])(
  "charges the EU's rate in its VAT area, where no narrower one applies: %j",
  async (destination, tax) => {
    const priced = await quote([rate('EU', 19), rate('FR', 20)], {}, destination, [
      { price: 1000 },
    ]);
    expect(priced.totals.tax.amount).toBe(tax);
  },
);
