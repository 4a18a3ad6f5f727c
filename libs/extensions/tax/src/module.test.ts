import { asStaff, codeOf, ok, serveModule, standInHosts, visitorAt } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { TaxCalculator, guestsOnly, quoteFor } from '@mortise/pricing';
import { apiAt, seed } from '@mortise/testing';
import * as web from '@mortise/web-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { taxModule } from './index.js';

const PATH = '/api/admin/tax-rates';

async function open(settings = {}) {
  const { address, clock, tax, menu } = await serveModule(taxModule, {
    beside: [web.webCoreModule, standInHosts(web)],
    settings: { tax: settings },
    wanted: { tax: TaxCalculator, menu: web.MenuEntry },
  });

  /** Prices goods, each a price, a quantity and a tax class, as pricing does with this module's calculator. */
  async function priced(goods, { country, currency = 'USD', shipping = 0, amountOff = 0 } = {}) {
    const needs = {
      ...{ money: { currency }, clock, buyers: guestsOnly, tax },
      discounts: { discountsFor: async () => [{ id: 'off', amount: money(amountOff, currency) }] },
      shippingMethods: [
        { optionsFor: async () => [{ id: 'post', price: money(shipping, currency) }] },
      ],
    };
    const lines = goods.map(([price, quantity, taxClass], id) => ({
      quantity,
      variant: {
        ...{ id, price: money(price, currency), specialPrices: [], optionValues: [], product: {} },
        ...{ taxClass, taxable: true, requiresShipping: true },
      },
    }));
    const basket = { id: 'basket', customerId: null, couponCode: null, lines };
    return (await quoteFor(needs, basket, { destination: country && { country } })).priced;
  }

  const staff = asStaff('tax.edit');
  return { address, menu, priced, admin: apiAt(address, staff), staff: visitorAt(address, staff) };
}

const amountsOf = ({ totals }) =>
  Object.fromEntries(Object.entries(totals).map(([name, { amount }]) => [name, amount]));

describe('the routes', () => {
  it('create, replace and remove a rate, and the next quote follows', async () => {
    const { admin, priced } = await open();
    const quoted = async () =>
      amountsOf(await priced([[1000, 1]], { country: 'DE', shipping: 500 }));
    const { status, body } = await admin.post(PATH, { country: 'de', percent: 19 });
    const rate = { id: body.id, country: 'DE', region: null, taxClass: 'standard', percent: 19 };
    expect([status, body, await ok(admin.get(PATH))]).toEqual([
      201,
      rate,
      { items: [rate], nextCursor: null },
    ]);
    expect(await quoted()).toMatchObject({ tax: 285, total: 1785 });
    await ok(admin.put(`${PATH}/${rate.id}`, { country: 'DE', percent: 16 }));
    expect((await quoted()).tax).toBe(240);
    await ok(admin.delete(`${PATH}/${rate.id}`));
    expect((await quoted()).tax).toBe(0);
  });

  it('refuse a misspelt field, and staff without the permission', async () => {
    const { admin, address } = await open();
    expect([
      await codeOf(admin.post(PATH, { country: 'US', state: 'NY', percent: 4 })),
      await codeOf(apiAt(address, asStaff('shipping.edit')).get(PATH)),
    ]).toEqual(['invalid-request', 'forbidden']);
  });
});

describe('two taxes', () => {
  const second = { name: 'QST', percent: 9.975 };
  const quebec = { country: 'CA', region: 'QC', name: 'GST', percent: 5 };

  it('are saved by the form, and kept by the API', async () => {
    const { admin, staff } = await open();
    await staff.submit('/admin/tax/-/new', { ...quebec, secondName: 'QST', secondPercent: 9.975 });
    const [stored] = (await ok(admin.get(PATH))).items;
    expect(stored).toMatchObject({ ...quebec, second });
    expect(await ok(admin.put(`${PATH}/${stored.id}`, { ...quebec, second }))).toEqual(stored);
    expect((await staff.open('/admin/tax')).rows).toEqual([
      ['CA-QC', 'standard', 'GST + QST', '5 + 9.975'],
    ]);
  });

  it('need a name each and a percentage, and the EU has no regions', async () => {
    const { admin } = await open();
    for (const wrong of [
      { name: '', second },
      { name: 'QST', second },
      { second: { ...second, percent: 0 } },
      { name: 'x'.repeat(41) },
      { country: 'EU' },
    ])
      expect((await admin.post(PATH, { ...quebec, ...wrong })).body.code).toBe('invalid-tax-rate');
    expect((await admin.post(PATH, { country: 'eu', percent: 19 })).body.country).toBe('EU');
  });
});

describe('the screens', () => {
  it('add rates, list them at the address in the menu, and edit and remove one', async () => {
    const { staff, menu } = await open();
    await staff.submit('/admin/tax/-/new', { country: 'DE', percent: '19 %' });
    const saved = await staff.submit('/admin/tax/-/new', {
      country: 'us',
      region: 'New York',
      taxClass: 'Food',
      percent: '4,5',
    });
    expect(saved.text).toMatch(/^US-NY food/);
    await staff.submit(saved.path, { percent: 8.875 });
    expect((await staff.open(`${menu[0].href}?sort=Percent`)).rows).toEqual([
      ['US-NY', 'food', '', '8.875'],
      ['DE', 'standard', '', '19'],
    ]);
    expect((await saved.submit('/remove')).rows).toEqual([['DE', 'standard', '', '19']]);
  });

  it('take no blank for a rate of zero, and are closed to staff without the permission', async () => {
    const { staff, address } = await open();
    expect((await staff.submit('/admin/tax/-/new', { country: 'DE' })).status).toBe(400);
    expect((await visitorAt(address, asStaff('shipping.edit')).open('/admin/tax')).status).toBe(
      403,
    );
  });
});

describe('the settings', () => {
  it('let prices include the tax of a home country', async () => {
    const { admin, priced } = await open({ pricesIncludeTax: true, homeCountry: ' us' });
    await ok(admin.post(PATH, { country: 'US', percent: 20 }));
    expect(amountsOf(await priced([[3823, 10]]))).toMatchObject({ total: 38230, tax: 6372 });
  });

  it('refuse a home country that is no ISO code', async () => {
    await expect(open({ homeCountry: 'Germany' })).rejects.toThrow('tax.homeCountry');
  });
});

it.each([false, true])(
  'rounds by at most half a unit for each of two rates, in any currency (included: %s)',
  async (included) => {
    const { admin, priced } = await open({ pricesIncludeTax: included, shipping: 'standard' });
    const percents = { standard: 8.875, reduced: 5.5 };
    for (const [taxClass, percent] of Object.entries(percents))
      await ok(admin.post(PATH, { country: 'US', taxClass, percent }));
    const exactTax = (amount, taxClass) =>
      (amount * percents[taxClass]) / (100 + (included ? percents[taxClass] : 0));
    const line = fc.tuple(
      fc.oneof(fc.nat(9), fc.nat(99_999)),
      fc.integer({ min: 1, max: 3 }),
      fc.constantFrom('standard', 'reduced'),
    );

    await fc.assert(
      fc.asyncProperty(
        fc.array(line, { minLength: 1, maxLength: 3 }),
        fc.nat(20_000),
        fc.constantFrom('JPY', 'USD', 'KWD'),
        async (goods, amountOff, currency) => {
          const quote = await priced(goods, { country: 'US', currency, amountOff, shipping: 499 });
          const { subtotal, discount, tax, total } = amountsOf(quote);
          const exact = quote.lines.reduce(
            (sum, one, index) =>
              sum + exactTax(one.total.amount - one.discount.amount, goods[index][2]),
            exactTax(499, 'standard'),
          );
          expect(Math.abs(tax - exact)).toBeLessThanOrEqual(1);
          expect(total).toBe(subtotal - discount + 499 + (included ? 0 : tax));
        },
      ),
      { seed },
    );
  },
);
