import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { Database } from '@mortise/database';
import { inventoryModule } from '@mortise/inventory';
import { serveShop, standIn, standInHosts } from '@mortise/module-testkit';
import { RecurringJob } from '@mortise/modules';
import { money } from '@mortise/money';
import { PartPaymentMethod, PaymentMethod } from '@mortise/payment-method';
import { PersonalData } from '@mortise/personal-data';
import { BuyerDirectory, DiscountCalculator } from '@mortise/pricing';
import { saleModule } from '@mortise/sale';
import { buyer, databases } from '@mortise/testing';
import * as web from '@mortise/web-core';
import { describe, expect, it } from 'vitest';
import { purchasePrivacyModule } from './index.js';

const [ada, other, stranger] = ['ada', 'other', 'stranger'].map((name) => `${name}@example.com`);

/** Any coupon takes 1.00 off. Ada has used up the one called ONCE. */
const coupons = {
  async discountsFor({ couponCode: id, email, isBinding }) {
    const isUsed = id === 'ONCE' && email === ada && isBinding !== false;
    return id && !isUsed ? [{ id, label: id, amount: money(100, 'USD'), isCoupon: true }] : [];
  },
  hasPersonalLimit: async (ids) => ids.includes('ONCE'),
};
const buyers = { buyerOf: async (customerId) => ({ customerId, groups: [], isTaxExempt: false }) };

const courier = {
  ...{
    id: 'courier',
    label: 'Courier',
    feeFor: () => ({ amount: money(300, 'USD'), taxable: false }),
  },
  start: async () => ({ status: 'due', reference: 'ref' }),
};
/** Its code is its balance. */
const credit = {
  ...{ id: 'credit', label: 'Credit', inputs: [{ name: 'code', label: 'Code', maxLength: 9 }] },
  lookUp: async ({ code }) => ({ account: code, label: 'Credit' }),
  balanceOf: async (account) => money(Number(account), 'USD'),
  take: async ({ account }, most) => money(Math.min(Number(account), most.amount), 'USD'),
};

async function open(url) {
  const shop = await serveShop(purchasePrivacyModule, {
    url,
    beside: [
      web.webCoreModule,
      standInHosts(web),
      catalogModule,
      inventoryModule,
      basketModule,
      saleModule,
      checkoutModule,
    ],
    standIns: [
      standIn(DiscountCalculator, coupons),
      standIn(BuyerDirectory, buyers),
      standIn(PaymentMethod, courier),
      standIn(PartPaymentMethod, credit),
    ],
    wanted: { database: Database, jobs: RecurringJob, holders: PersonalData },
  });
  const { shopping, checkout, database } = shop;
  const mug = await shop.product('mug', 1000);
  const request = {
    ...buyer,
    paymentMethod: 'card',
    returnUrls: () => ({ returnUrl: '/', cancelUrl: '/' }),
  };
  return {
    ...shop,
    basket: async (code = 'ONCE', customerId) =>
      shopping.setCoupon((await shopping.openBasket([mug()], { customerId })).id, code),
    /** The total of the sale, or what the refusal says. */
    async pay({ id }, more) {
      try {
        return (await checkout.submit({ ...request, basketId: id, ...more })).sale.totals.total
          .amount;
      } catch ({ code, message, details }) {
        return { code, message, ...details };
      }
    },
    refusals: () => database.tables().selectFrom('purchase_privacy_refusals').selectAll().execute(),
  };
}

it('gives the same quote and the same answer to a wrong total, whoever has bought', async () => {
  const { basket, pay, shopping } = await open();
  const mine = await basket();
  const seenFor = async (email) => [
    await pay(mine, { email, expectedTotal: 1 }),
    await shopping.getBasket(mine.id, { email }),
  ];
  expect(await seenFor(ada)).toEqual(await seenFor(stranger));
  expect((await seenFor(ada))[0]).toMatchObject({ code: 'total-changed', total: 900 });
});

it('sells at the full price if that is right, and limits the addresses that it is tried for', async () => {
  const { basket, pay } = await open();
  const answerFor = async (email) =>
    pay(await basket(), { email, client: 'prober', expectedTotal: 1000 });
  expect(await answerFor(ada)).toBe(1000);
  for (let n = 0; n < 10; n++)
    expect(await answerFor(`p${n}@example.com`)).toMatchObject({
      code: 'total-changed',
      total: 900,
    });
  expect(await answerFor(ada)).toMatchObject({ code: 'too-many-tries' });
  expect(await answerFor(ada)).toEqual(await answerFor(stranger));
});

describe.each(databases)('refused checkouts on $name', ({ newUrl }) => {
  it('let a shopper who has used a coupon see the full price afterwards, and pay that', async () => {
    const { basket, pay, shopping } = await open(await newUrl());
    const mine = await basket();
    const totalFor = async (email) =>
      (await shopping.getBasket(mine.id, { email })).totals.total.amount;
    expect(await pay(mine, { email: ada, expectedTotal: 900 })).toMatchObject({
      code: 'total-changed',
      total: 1000,
    });
    expect([await totalFor(ada), await totalFor(other), await totalFor(undefined)]).toEqual([
      1000, 900, 900,
    ]);
    await shopping.setCustomer(mine.id, 'another account');
    expect(await totalFor(ada)).toBe(900);
    expect(await pay(mine, { email: ada, expectedTotal: 1000 })).toBe(1000);
  });

  it('are limited for each client, for an hour, however many are sent at once', async () => {
    const { basket, pay, clock, jobs, refusals } = await open(await newUrl());
    const mine = await basket();
    const probe = (email, more) =>
      pay(mine, { email, client: 'prober', expectedTotal: 1, ...more });
    for (let n = 0; n < 12; n++) expect((await probe(stranger)).code).toBe('total-changed');
    const answers = await Promise.all(
      Array.from({ length: 20 }, (_, n) => probe(`p${n}@example.com`)),
    );
    expect(answers.filter(({ code }) => code !== 'too-many-tries').length).toBeLessThanOrEqual(9);
    for (const email of [ada, other])
      expect(await probe(email, { expectedTotal: 900 })).toMatchObject({
        code: 'too-many-tries',
        retryAfter: 3600,
      });
    expect(await pay(await basket('FOR-ALL'), { client: 'prober' })).toBe(900);
    expect((await probe('no address')).code).toBe('invalid-email');
    expect((await probe(ada, { client: 'another' })).code).toBe('total-changed');

    clock.advance(3600);
    await jobs.find(({ name }) => name === 'prune refused checkouts').run();
    expect([await refusals(), await probe(other, { expectedTotal: 900 })]).toEqual([[], 900]);
  });

  it('are erased with their address or their account', async () => {
    const { basket, pay, holders, refusals } = await open(await newUrl());
    for (const [email, customerId] of [[other, 'ada'], [ada], [stranger]])
      await pay(await basket('ONCE', customerId), { email, expectedTotal: 1 });
    await holders
      .find(({ name }) => name === 'refused checkouts')
      .erase({ email: ada, customerId: 'ada' });
    expect(await refusals()).toHaveLength(1);
  });
});

it("counts a payment method's fee in the quote, unless parts would cover all without it", async () => {
  const { basket, pay, shopping } = await open();
  const mine = await basket();
  const choice = { email: ada, destination: buyer.shippingAddress };
  const plain = (await shopping.getBasket(mine.id, choice)).totals.total.amount;
  const by = (email, expectedTotal, code) =>
    pay(mine, {
      email,
      expectedTotal,
      paymentMethod: 'courier',
      partPayments: code ? [{ method: 'credit', input: { code } }] : [],
    });

  for (const email of [ada, other]) {
    expect(await by(email, plain)).toMatchObject({ code: 'total-changed', total: plain + 300 });
    expect(await by(email, 1, '50')).toMatchObject({ total: plain + 300 });
    expect(await by(email, 1, String(plain))).toMatchObject({ total: plain });
  }
  const told = await by(ada, plain + 300);
  expect(told.total).toBeGreaterThan(plain + 300);
  expect(await by(ada, told.total)).toBe(told.total);
});
