import { money } from '@mortise/money';
import { quoteFor } from '@mortise/pricing';
import { manualClock } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { TaxSettings, createTaxCalculator } from './index.js';

const usd = (amount) => money(amount, 'USD');

/** Quotes one line. `rates` is such as "ES 21, ES reduced 10, ES-GC 0", with regions as they are stored. */
async function quote(rates, destination, { price = 10_000, taxClass = 'standard', ...more } = {}) {
  const { settings, isTaxExempt = false, shipping = 0, off = 0 } = more;
  const stored = rates.split(', ').map((text) => {
    const [, country, region = null, taxClass = 'standard', percent] =
      /^(..)(?:-(\S+))?(?: ([a-z]+))? (\S+)$/.exec(text);
    return { country, region, taxClass, percent: Number(percent) };
  });
  const list = async (country) =>
    stored.filter((rate) => rate.country === (country ?? rate.country));
  const variant = {
    ...{ id: 'v', price: usd(price), specialPrices: [], optionValues: [], product: {} },
    ...{ taxClass, taxable: true, requiresShipping: true },
  };
  const { priced } = await quoteFor(
    {
      ...{ money: { currency: 'USD' }, clock: manualClock() },
      buyers: { buyerOf: async () => ({ groups: [], isTaxExempt }) },
      discounts: { discountsFor: async () => [{ id: 'off', amount: usd(off) }] },
      shippingMethods: [{ optionsFor: async () => [{ id: 'post', price: usd(shipping) }] }],
      tax: createTaxCalculator({
        rates: { list },
        settings: { ...TaxSettings.defaults, ...settings },
      }),
    },
    { id: 'b', customerId: 'c', couponCode: null, lines: [{ variant, quantity: 1 }] },
    { destination },
  );
  const { tax, total } = priced.totals;
  return { tax: tax.amount, total: total.amount, problem: priced.addressProblem?.field };
}

describe('where the rate depends on the region', () => {
  it.each([
    ['US-CA 7.25', 'US', undefined, '93650', 725],
    ['US-CA 7.25', 'US', 'Calif.', '93650', 725],
    ['US-CA 7.25', 'US', undefined, '75001', 0],
    ['US-CALIFRONIA 7.25', 'US', 'CA', '93650', 725],
    ['ES 21, ES-CN 0', 'ES', undefined, '38001', 0],
    ['ES 21, ES-LASPALMAS 0', 'ES', 'GC', '35001', 0],
    ['ES 21, ES-CN 7, ES-GC 3', 'ES', 'Canarias', '35001', 300],
    ['DE 19, DE-BY 19', 'DE', undefined, '80331', 1900],
  ])('finds among %s the tax for %s, %s, %s', async (rates, country, region, postalCode, tax) => {
    expect(await quote(rates, { country, region, postalCode })).toEqual({
      tax,
      total: 10_000 + tax,
    });
  });

  it.each([
    ['region', { country: 'US' }],
    ['region', { country: 'US', region: 'Narnia' }],
    ['region', { country: 'US', region: 'NV', postalCode: '93650' }],
    ['country', { country: 'USA', region: 'CA' }],
  ])('reports the %s of %o', async (problem, destination) => {
    expect(await quote('US-CA 7.25', destination)).toMatchObject({ tax: 0, problem });
  });

  it('asks nothing of a basket with no destination yet, or of an exempt buyer', async () => {
    expect([
      await quote('US-CA 7.25', undefined, { settings: { homeCountry: 'US' } }),
      await quote('US-CA 7.25', { country: 'US' }, { isTaxExempt: true }),
    ]).toEqual(Array(2).fill({ tax: 0, total: 10_000 }));
  });
});

describe('a class', () => {
  const canaries = { country: 'ES', region: 'Las Palmas', postalCode: '35001' };
  it.each([
    ['ES 21, ES reduced 10, ES-LASPALMAS 0', 0],
    ['ES 21, ES reduced 10, ES-GC 15', 750],
    ['ES 21, ES reduced 10, ES-GC 7, ES-GC reduced 3', 150],
    ['ES 21, ES reduced 10, ES-GC other 3', 500],
    ['ES 21, ES reduced 0, ES-GC 7', 0],
    ['ES 21, ES reduced 0, ES-GC reduced 3', 150],
  ])('among %s pays %i on 50.00 in Las Palmas', async (rates, tax) => {
    expect((await quote(rates, canaries, { price: 5000, taxClass: 'reduced' })).tax).toBe(tax);
  });

  it('taxes the shipping of goods that a discount has made free', async () => {
    const free = {
      taxClass: 'reduced',
      off: 10_000,
      shipping: 1000,
      settings: { shipping: 'goods' },
    };
    expect((await quote('DE 19, DE reduced 7', { country: 'DE' }, free)).tax).toBe(70);
  });
});

describe('an exempt buyer, where prices include tax,', () => {
  const totals = (rates, homeCountry, more) =>
    Promise.all(
      ['DE', 'FR', 'CH', undefined].map(async (country) => {
        const settings = { pricesIncludeTax: true, homeCountry };
        const terms = { settings, isTaxExempt: true, price: 5950, ...more };
        return (await quote(rates, country && { country }, terms)).total;
      }),
    );

  it.each([
    ['DE 19', ''],
    ['DE 19, CH 0', ''],
    ['DE 19', 'DE'],
    ['DE 19, FR 20', 'DE'],
  ])('pays the same net everywhere with %s and the home country "%s"', async (rates, home) => {
    expect(await totals(rates, home)).toEqual(Array(4).fill(5000));
    expect(await totals(rates, home, { shipping: 595, off: 1190 })).toEqual(Array(4).fill(4500));
  });

  it("is relieved of the home rate of the goods' class", async () => {
    const books = { price: 1070, taxClass: 'reduced' };
    expect(await totals('DE 19, DE reduced 7, FR 20', 'DE', books)).toEqual(Array(4).fill(1000));
  });

  it("is relieved of the destination's tax while nothing says which country is home", async () => {
    expect(await totals('DE 19, FR 20', '')).toEqual([5000, 4958, 5950, 5950]);
  });
});

describe('the home rate abroad', () => {
  it.each([
    ['off', [0, 2000, 0, 0, 0]],
    ['eu', [700, 2000, 0, 700, 0]],
    ['everywhere', [700, 2000, 700, 700, 0]],
  ])('is charged where there is no other: %s', async (homeRateAbroad, taxes) => {
    const terms = { taxClass: 'reduced', settings: { homeCountry: 'DE', homeRateAbroad } };
    const found = [];
    for (const [country, postalCode] of [['AT'], ['FR'], ['CH'], ['ES', '28001'], ['ES', '35001']])
      found.push(
        (await quote('DE 19, DE reduced 7, FR 20, ES-CN 0', { country, postalCode }, terms)).tax,
      );
    expect(found).toEqual(taxes);
  });

  const inTheEu = {
    price: 11_900,
    settings: { homeCountry: 'DE', homeRateAbroad: 'eu', pricesIncludeTax: true },
  };

  it.each([
    ['ES', '', '35001', 0],
    ['ES', 'Tenerife', '38001', 0],
    ['ES', '', '51001', 0],
    ['ES', '', '52001', 0],
    ['FI', '', '22100', 0],
    ['FR', '', '97400', 0],
    ['FR', '', '97705', 0],
    ['FR', '', '98800', 0],
    ['GR', '', '630 86', 0],
    ['IT', 'SO', '23041', 0],
    ['IT', '', 'I-22061', 0],
    ['NL', 'Aruba', '0000', 0],
    ['AX', '', '22100', 0],
    ['MC', '', '98000', 1900],
    ['FR', '', '98000', 1900],
    ['FR', '', '20000', 1900],
    ['ES', '', '07001', 1900],
    ['ES', '', '', 1900],
    ['FI', '', '00100', 1900],
    ['IT', 'SO', '23100', 1900],
    ['NL', '', '1012 AB', 1900],
    ['NL', 'Holland', '1012 AB', 1900],
    ['PT', '', '9000-018', 1900],
  ])('follows the VAT area to %s "%s" %s', async (country, region, postalCode, tax) => {
    expect(await quote('DE 19', { country, region, postalCode }, inTheEu)).toEqual({
      tax,
      total: 11_900,
    });
  });

  it.each([
    ['AT 20', 'AT', 'DE', '', '27498', 0, undefined],
    ['AT 20', 'AT', 'DE', '', '78266', 0, undefined],
    ['DE 19, FR 20', 'DE', 'MC', '', '98000', 2000, undefined],
    ['DE 19, ES-CN 7', 'DE', 'ES', '', '35001', 700, undefined],
    ['DE 19', 'DE', 'ES', 'Las Palmas', '28001', 1900, 'region'],
    ['DE 19, ES 21', 'DE', 'ES', 'Las Palmas', '28001', 2100, undefined],
  ])(
    'with %s at home in %s, meets the edge of the VAT area in %s "%s" %s',
    async (rates, homeCountry, country, region, postalCode, tax, problem) => {
      const settings = { homeCountry, homeRateAbroad: 'eu' };
      expect(await quote(rates, { country, region, postalCode }, { settings })).toMatchObject({
        tax,
        problem,
      });
    },
  );

  it('needs a home country', async () => {
    const terms = { settings: { homeRateAbroad: 'eu' } };
    await expect(quote('DE 19', { country: 'AT' }, terms)).rejects.toMatchObject({
      message: expect.stringContaining('tax.homeCountry'),
      details: { fields: { 'tax.homeCountry': expect.stringContaining('home country') } },
    });
  });
});
