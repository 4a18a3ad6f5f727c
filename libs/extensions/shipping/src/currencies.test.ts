import { Database } from '@mortise/database';
import {
  asStaff,
  codeOf,
  ok,
  serveModule,
  standIn,
  standInHosts,
  visitorAt,
} from '@mortise/module-testkit';
import { Clock, compose, defineModule } from '@mortise/modules';
import { AmountHolder, TradedCurrencies, currencyChange, money } from '@mortise/money';
import { ShippingMethod } from '@mortise/pricing';
import { apiAt } from '@mortise/testing';
import * as web from '@mortise/web-core';
import { expect, it } from 'vitest';
import { ShippingRates, createShippingMethod, shippingModule } from './index.js';

const PATH = '/api/admin/shipping-rates';

async function offered(method, currency) {
  const variant = { weightGrams: 300, requiresShipping: true };
  const options = await method.optionsFor({
    ...{ currency, market: currency === 'JPY' ? 'jp' : undefined, destination: { country: 'JP' } },
    lines: [{ quantity: 1, amount: money(3000, currency), variant }],
  });
  return options.map(({ label, price }) => `${label} ${price.amount} ${price.currency}`);
}

async function open() {
  const shop = await serveModule(shippingModule, {
    beside: [web.webCoreModule, standInHosts(web)],
    standIns: [standIn(TradedCurrencies, { list: async () => ['JPY'] })],
    wanted: { methods: ShippingMethod, rates: ShippingRates, holders: AmountHolder },
  });
  return {
    ...shop,
    method: shop.methods[0],
    admin: apiAt(shop.address, asStaff()),
    staff: visitorAt(shop.address, asStaff()),
  };
}

it('offers a rate only in its currency, and warns of a currency that cannot be delivered to', async () => {
  const { admin, staff, method, rates } = await open();
  const warnings = async () =>
    (await staff.open('/admin/shipping')).text.match(/No rate is in \w+/g);
  expect([await offered(method, 'JPY'), await warnings()]).toEqual([
    ['Standard delivery 0 JPY'],
    null,
  ]);

  const post = await ok(admin.post(PATH, { label: 'Post', zone: ['US', 'JP'], price: 500 }));
  expect([await offered(method, 'JPY'), await warnings()]).toEqual([[], ['No rate is in JPY']]);
  expect(await offered(createShippingMethod({ rates }), 'JPY')).toEqual([]);

  const van = await ok(
    admin.post(PATH, { label: 'Van', zone: ['JP'], price: 800, currency: 'JPY' }),
  );
  expect([post.currency, van.currency, await warnings()]).toEqual(['USD', 'JPY', null]);
  expect([await offered(method, 'USD'), await offered(method, 'JPY')]).toEqual([
    ['Post 500 USD'],
    ['Van 800 JPY'],
  ]);
  expect([await method.countries(), await method.countries('JPY')]).toEqual([['JP', 'US'], ['JP']]);
  expect(await codeOf(admin.post(PATH, { label: 'Bike', currency: 'EUR' }))).toBe(
    'unknown-currency',
  );
});

it('reads the form in the chosen currency, and shows the rate in it', async () => {
  const { staff, rates } = await open();
  const submit = (price) =>
    staff.submit('/admin/shipping/-/new', {
      label: 'Van',
      currency: 'JPY',
      price,
      freeFrom: '5000',
    });
  expect((await submit('12.50')).text).toContain('An amount in JPY has at most 0 decimals.');
  await staff.submit((await submit('800')).path);
  expect(await rates.list()).toMatchObject([{ price: 800, freeFrom: 5000, currency: 'JPY' }]);
  expect((await staff.open('/admin/shipping')).rows[0]).toContain('¥800');
});

it("restates only the shop's rates when its currency changes", async () => {
  const { rates, holders } = await open();
  await rates.save({ label: 'Post', price: 500, currency: 'USD' });
  await rates.save({ label: 'Van', price: 800, currency: 'JPY' });
  await holders[0].restate(currencyChange('USD', 'KWD'));
  expect((await rates.list()).map((one) => [one.price, one.currency])).toEqual([
    [5000, undefined],
    [800, 'JPY'],
  ]);
});

it('composes without the module money, as it did in the first release', () => {
  const rig = defineModule({ name: 'rig', provides: [standIn(Database, {}), standIn(Clock, {})] });
  expect(() => compose([rig, shippingModule])).not.toThrow();
});

it("keeps a rate's currency when its replacement names none", async () => {
  const { admin } = await open();
  const van = { label: 'Van', price: 800 };
  const { id } = await ok(admin.post(PATH, { ...van, currency: 'JPY' }));
  const replace = async (currency) =>
    (await ok(admin.put(`${PATH}/${id}`, { ...van, currency }))).currency;
  expect([await replace(), await replace('USD'), await replace()]).toEqual(['JPY', 'USD', 'USD']);
});
