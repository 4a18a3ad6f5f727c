import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { tradingShop } from './trading.fixture.js';

const [ada, other, stranger] = ['ada', 'other', 'stranger'].map((name) => `${name}@example.com`);
const USED = { code: 'total-changed', total: 1000 };

async function open(url, code = 'HI') {
  const shop = await tradingShop(url);
  const { shopping, promotions, signIn, pay } = shop;
  const mug = await shop.product('mug', 1000);
  await promotions.save({ code, label: 'Welcome', amountOff: 100, maxUsesPerCustomer: 1 });
  async function basket(customerId) {
    const { id } = await shopping.openBasket([mug()], { customerId });
    return code ? shopping.setCoupon(id, code) : { id };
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

  it('limits the addresses that one client may try, for an hour, however many are sent at once', async () => {
    const { buy, basket, pay, clock, jobs, database, shopping, mug } = await open(await newUrl());
    await buy(ada);
    const [mine, plain] = [await basket(), await shopping.openBasket([mug()])];
    const probe = (email, more) =>
      pay(mine, { email, client: 'prober', expectedTotal: 1, ...more });
    for (let n = 0; n < 12; n++) expect((await probe(stranger)).code).toBe('total-changed');
    const answers = await Promise.all(
      Array.from({ length: 20 }, (_, n) => probe(`p${n}@example.com`)),
    );
    expect(answers.filter(({ code }) => code !== 'too-many-tries').length).toBeLessThanOrEqual(9);
    expect(await probe(ada, { expectedTotal: 900 })).toEqual(
      await probe(other, { expectedTotal: 900 }),
    );
    expect(await probe(ada)).toMatchObject({ code: 'too-many-tries', retryAfter: 3600 });
    expect(await pay(plain, { client: 'prober' })).toBe(1000);
    expect((await probe(ada, { client: 'another' })).code).toBe('total-changed');

    clock.advance(3600);
    await jobs.find(({ name }) => name === 'prune refused checkouts').run();
    expect(await database.tables().selectFrom('discounts_refusals').selectAll().execute()).toEqual(
      [],
    );
    expect(await probe(other, { expectedTotal: 900 })).toBe(900);
  });
});

describe.each([
  ['coupon', 'HI'],
  ['automatic promotion', null],
])('a once-a-customer %s', (_, code) => {
  it('gives the same quote and the same answer to a wrong total, whoever has bought', async () => {
    const { buy, basket, pay, shopping, register } = await open(undefined, code);
    await buy(ada);
    const mine = await basket();
    async function seenFor(email) {
      const refusal = await pay(mine, { email, expectedTotal: 1 });
      return [refusal, await shopping.getBasket(mine.id, { email })];
    }
    expect(await seenFor(ada)).toEqual(await seenFor(stranger));
    expect((await seenFor(ada))[0]).toMatchObject({ code: 'total-changed', total: 900 });
    // Anyone can register an address that has only bought as a guest.
    const { id } = await basket(await register(ada));
    expect((await shopping.getBasket(id, { email: ada })).totals.total.amount).toBe(900);
  });

  it('lets a shopper who has used it see the full price after checkout says so, and pay that', async () => {
    const { buy, basket, pay, shopping, register } = await open(undefined, code);
    await buy(ada);
    const mine = await basket();
    const totalFor = async (email) =>
      (await shopping.getBasket(mine.id, { email })).totals.total.amount;
    expect(await pay(mine, { email: ada, expectedTotal: 900 })).toMatchObject(USED);
    expect([await totalFor(ada), await totalFor(other)]).toEqual([1000, 900]);
    await shopping.setCustomer(mine.id, await register(stranger));
    expect(await totalFor(ada)).toBe(900);
    expect(await pay(mine, { email: ada, expectedTotal: 1000 })).toBe(1000);
  });
});

it("keeps nothing of an erased person in others' uses, or of their refused checkouts", async () => {
  const { buy, basket, pay, register, privacy, database } = await open();
  const id = await register(ada);
  await pay(await basket(id), { email: other, expectedTotal: 1 });
  await pay(await basket(), { email: ada, expectedTotal: 1 });
  await privacy.erase({ email: ada });
  const rowsOf = (table) => database.tables().selectFrom(table).selectAll().execute();
  expect(await rowsOf('discounts_refusals')).toEqual([]);

  const guestOwner = await register(stranger);
  await buy(stranger);
  await privacy.erase({ customerId: guestOwner });
  expect(await rowsOf('discounts_uses')).toMatchObject([
    { email_account_id: null, email_hash: expect.any(String) },
  ]);
});
