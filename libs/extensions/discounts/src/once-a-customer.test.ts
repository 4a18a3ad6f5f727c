import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { tradingShop } from './trading.fixture.js';

const [ada, other, stranger] = ['ada', 'other', 'stranger'].map((name) => `${name}@example.com`);
const USED = { code: 'total-changed', total: 1000 };

async function open(url) {
  const shop = await tradingShop(url);
  const { shopping, promotions, signIn, pay } = shop;
  const mug = await shop.product('mug', 1000);
  await promotions.save({ code: 'HI', label: 'Welcome', amountOff: 100, maxUsesPerCustomer: 1 });
  async function basket(customerId) {
    const { id } = await shopping.openBasket([mug()], { customerId });
    return shopping.setCoupon(id, 'HI');
  }
  return {
    ...{ ...shop, mug, basket },
    buy: async (email, customerId) => pay(await basket(customerId), { email }),
    register: async (email) =>
      (await signIn.register({ email, password: 'a long password', name: 'Test Shopper' })).customer
        .customerId,
  };
}

describe.each(databases)('a once-a-customer coupon on $name', ({ newUrl }) => {
  it("counts a use made signed in for the account's address, its next address, and the one that was given", async () => {
    const { buy, register, customers } = await open(await newUrl());
    const id = await register(ada);
    expect([await buy(other, id), await buy(ada), await buy(other)]).toMatchObject([
      900,
      USED,
      USED,
    ]);
    await customers.update(id, { email: 'new@example.com' });
    expect([await buy('new@example.com'), await buy(ada), await buy(stranger)]).toMatchObject([
      USED,
      USED,
      900,
    ]);
  });

  it("counts a guest's use for the account with that address, also after it has changed", async () => {
    const { buy, register, customers } = await open(await newUrl());
    const id = await register(ada);
    expect([await buy(ada), await buy(other, id)]).toMatchObject([900, USED]);
    await customers.update(id, { email: 'new@example.com' });
    expect(await buy(other, id)).toMatchObject(USED);
  });
});

it('gives a quote that is not binding the same total for every address, and names its personal limits', async () => {
  const { buy, basket, shopping, register, promotions, discounts } = await open();
  await buy(ada);
  const totalOf = async ({ id }, isBinding) =>
    (await shopping.getBasket(id, { email: ada, isBinding })).totals.total.amount;
  const mine = await basket();
  expect([await totalOf(mine, false), await totalOf(mine, undefined)]).toEqual([900, 1000]);
  // Anyone can register an address that has only bought as a guest.
  expect(await totalOf(await basket(await register(ada)), false)).toBe(900);

  await promotions.save({ code: 'FEW', amountOff: 1, maxUses: 1 });
  const limits = (await promotions.list()).map(({ id }) => discounts.hasPersonalLimit([id]));
  expect(await Promise.all(limits)).toEqual([true, false]);
});

it("keeps no link from a guest's use to an account that has been erased", async () => {
  const { buy, register, privacy, database } = await open();
  const customerId = await register(stranger);
  await buy(stranger);
  const uses = () => database.tables().selectFrom('discounts_uses').selectAll().execute();
  expect(await uses()).toMatchObject([{ email_account_id: customerId }]);
  await privacy.erase({ customerId });
  expect(await uses()).toMatchObject([{ email_account_id: null, email_hash: expect.any(String) }]);
});
