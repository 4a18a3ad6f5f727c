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
import { DiscountCalculator } from '@mortise/pricing';
import { apiAt } from '@mortise/testing';
import * as web from '@mortise/web-core';
import { expect, it } from 'vitest';
import { line } from './discounts.fixture.js';
import { Promotions, createDiscountCalculator, discountsModule } from './index.js';

const PATH = '/api/admin/coupons';

const requestIn = (currency, couponCode) => ({
  ...{ basketId: 'basket', currency, couponCode, market: currency === 'JPY' ? 'jp' : undefined },
  lines: [{ ...line('mug', 0), amount: money(3000, currency) }],
});

async function open() {
  const traded = ['JPY'];
  const shop = await serveModule(discountsModule, {
    beside: [web.webCoreModule, standInHosts(web)],
    standIns: [standIn(TradedCurrencies, { list: async () => traded })],
    wanted: { discounts: DiscountCalculator, promotions: Promotions, holders: AmountHolder },
  });
  return {
    ...shop,
    traded,
    admin: apiAt(shop.address, asStaff()),
    staff: visitorAt(shop.address, asStaff()),
  };
}

it('gives an amount or asks a minimum only in its own currency, and a plain percentage in all', async () => {
  const { admin, discounts, database, clock } = await open();
  const answers = [];
  for (const terms of [
    { code: 'DOLLARS', amountOff: 500 },
    { code: 'YEN', amountOff: 700, currency: 'JPY' },
    { code: 'BIG', percentOff: 10, minSpend: 2000 },
    { code: 'TEN', percentOff: 10, currency: 'JPY' },
  ])
    answers.push(await ok(admin.post(PATH, terms)));
  expect(answers.map(({ currency }) => currency)).toEqual(['USD', 'JPY', 'USD', null]);

  // The second calculator is made as a program of the first release makes it.
  for (const calculator of [discounts, createDiscountCalculator({ database, clock })]) {
    const given = (currency) =>
      Promise.all(
        answers.map(
          async ({ code }) =>
            (await calculator.discountsFor(requestIn(currency, code)))[0]?.amount.amount,
        ),
      );
    expect(await given('USD')).toEqual([500, undefined, 300, 300]);
    expect(await given('JPY')).toEqual([undefined, 700, undefined, 300]);
  }
  expect(await discounts.objectionToCoupon(requestIn('JPY', 'DOLLARS'))).toBe(
    'This coupon cannot be used when paying in JPY.',
  );
  expect(await codeOf(admin.post(PATH, { code: 'EURO', amountOff: 5, currency: 'EUR' }))).toBe(
    'unknown-currency',
  );
});

it('reads the form in the chosen currency, and keeps it once its market has gone', async () => {
  const { staff, promotions, traded } = await open();
  const typed = { code: 'YEN', currency: 'JPY', minSpend: '3000' };
  const refused = await staff.submit('/admin/coupons/-/new', { ...typed, amountOff: '12.50' });
  expect(refused.text).toContain('An amount in JPY has at most 0 decimals.');
  const { path } = await staff.submit('/admin/coupons/-/new', { ...typed, amountOff: '500' });
  traded.pop();
  await staff.submit(path);
  expect(await promotions.list()).toMatchObject([
    { amountOff: 500, minSpend: 3000, currency: 'JPY' },
  ]);
  expect((await staff.open('/admin/coupons')).rows[0][2]).toBe('¥500 off, from a spend of ¥3,000');
  expect((await staff.open('/admin/coupons/-/new')).fields).not.toHaveProperty('currency');
});

it("restates only the shop's amounts when its currency changes", async () => {
  const { promotions, holders } = await open();
  await promotions.save({ code: 'SHOP', amountOff: 500, currency: 'USD' });
  await promotions.save({ code: 'YEN', amountOff: 700, currency: 'JPY' });
  await holders[0].restate(currencyChange('USD', 'KWD'));
  expect((await promotions.list()).map((one) => [one.amountOff, one.currency])).toEqual([
    [5000, undefined],
    [700, 'JPY'],
  ]);
});

it('composes without the module money, as it did in the first release', () => {
  const rig = defineModule({ name: 'rig', provides: [standIn(Database, {}), standIn(Clock, {})] });
  expect(() => compose([rig, discountsModule])).not.toThrow();
});

it("keeps a coupon's currency when its replacement names none", async () => {
  const { admin } = await open();
  const coupon = { code: 'YEN', amountOff: 700 };
  const { id } = await ok(admin.post(PATH, { ...coupon, currency: 'JPY' }));
  const replace = async (currency) =>
    (await ok(admin.put(`${PATH}/${id}`, { ...coupon, currency }))).currency;
  expect([await replace(), await replace('USD'), await replace()]).toEqual(['JPY', 'USD', 'USD']);
});
