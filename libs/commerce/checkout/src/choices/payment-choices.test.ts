import { databases } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { redirect } from '../shop.fixture.js';
import { from, partOf, secretOf, shopWith, tracesIn, usd } from '../wallet.fixture.js';

const [guest, ada, bob] = [null, 'ada', 'bob'].map((customerId) => ({ customerId }));
const idsOf = (methods) => methods.map(({ id }) => id);

async function open(balances, more = {}, newUrl = databases[0].newUrl) {
  const shop = await shopWith(await newUrl(), balances, more);
  const { choices, basketId } = shop;
  const quote = (payer = guest, query = {}) => choices.quote(basketId, { payer, ...query });
  return {
    ...{ ...shop, quote },
    apply: (account, payer = guest) => choices.apply(basketId, partOf(account), payer),
    applied: async (payer) =>
      (await quote(payer)).applied.map(({ account, amount }) => `${account} ${amount.amount}`),
  };
}

it('lists the methods that a payer is offered', async () => {
  const hooks = { isOffered: async ({ customerId }) => customerId !== null };
  const { choices, basketId } = await open(
    {},
    { hooks, checkout: { offer: { card: 'group:ada' } } },
  );
  expect(await choices.list(ada)).toMatchObject([
    { id: 'card', label: 'CARD', inputs: [], isPart: false },
    { id: 'wallet', inputs: [{ name: 'code' }], isPart: true },
  ]);
  expect([idsOf(await choices.list(bob)), await choices.list(guest, basketId)]).toEqual([
    ['wallet'],
    [],
  ]);
});

it('quotes each method with its fee and asks it about the rest, until the funds cover all', async () => {
  const objectionTo = vi.fn(({ order }) => (order.country === 'FR' ? 'Not there.' : undefined));
  const shop = await open(
    { a: 1000, b: 5000 },
    { members: { feeFor: () => ({ amount: usd(300) }), objectionTo } },
  );
  await shop.apply('a');
  expect(await shop.quote(ada, { locale: 'de' })).toMatchObject({
    methods: [{ id: 'card', fee: usd(300) }],
    partMethods: [{ id: 'wallet' }],
    rest: usd(5000),
  });
  expect(objectionTo.mock.lastCall[0]).toMatchObject({
    amount: usd(5300),
    order: { partPayments: usd(1000), customerId: 'ada', locale: 'de' },
  });
  expect((await shop.quote(guest, { destination: { country: 'FR' } })).methods).toEqual([]);
  expect(await shop.quote(guest, { paymentMethod: 'card' })).toMatchObject({
    basket: { totals: { total: usd(6300) } },
    rest: usd(5300),
  });
  await expect(shop.quote(guest, { paymentMethod: 'cash' })).rejects.toMatchObject({
    code: 'unknown-payment-method',
  });

  await shop.apply('b');
  expect(await shop.quote(guest, { paymentMethod: 'card' })).toMatchObject({
    basket: { totals: { total: usd(6000) } },
    methods: [{ fee: null }],
    rest: usd(0),
  });
});

it('refuses funds that are empty, too many, badly typed or too late', async () => {
  const accounts = Array.from({ length: 11 }, (_, index) => `n${index}`);
  const shop = await open({ empty: 0, ...Object.fromEntries(accounts.map((id) => [id, 1])) });
  await expect(shop.apply('empty')).rejects.toMatchObject({ code: 'no-funds' });
  await expect(shop.choices.apply(shop.basketId, { method: 'wallet' }, guest)).rejects.toThrow(
    'input.code: Fill this in.',
  );
  for (const account of accounts.slice(1)) await shop.apply(account);
  await expect(shop.apply('n0')).rejects.toMatchObject({ code: 'too-many-parts' });
  await expect(shop.submit('card', { ...from('n0'), useAppliedFunds: true })).rejects.toMatchObject(
    { code: 'too-many-parts' },
  );
  expect(await shop.submit('card')).not.toHaveProperty('partPayments');
  await expect(shop.apply('n0')).rejects.toMatchObject({ code: 'basket-closed' });
});

it('passes over applied funds whose module has been switched off', async () => {
  const shop = await open({ a: 1000 });
  await shop.apply('a');
  const without = await shop.another(false);
  expect(await without.choices.quote(shop.basketId, { payer: guest })).toMatchObject({
    applied: [],
    rest: usd(6000),
  });
});

describe.each(databases)('applied funds on $name', ({ newUrl }) => {
  it('are kept by account, pay first, and are still there after a payment that was given up', async () => {
    const shop = await open({ a: 1000, b: 1500, c: 200 }, { start: redirect }, newUrl);
    await Promise.all([shop.apply('b'), shop.apply('b')]);
    for (const account of ['a', 'c']) await shop.apply(account);
    await shop.choices.remove(shop.basketId, 'wallet', 'c');
    expect(await tracesIn(shop)).not.toContain(secretOf(''));

    const given = { useAppliedFunds: true, ...from('c', 'a'), expectedRest: 3300 };
    const { sale, partPayments } = await shop.submit('card', given);
    expect(partPayments.map(({ label }) => label)).toEqual(['Wallet b', 'Wallet a', 'Wallet c']);
    expect((await shop.submit('card', given)).isNew).toBe(false);
    await shop.checkout.abandon(sale.id);
    expect(await shop.applied()).toEqual(['b 1500', 'a 1000']);
  });

  it("are a customer's alone, whoever has the basket later", async () => {
    const shop = await open({ ada: 1000, a: 500 }, {}, newUrl);
    await expect(shop.apply('ada', bob)).rejects.toMatchObject({ code: 'no-funds' });
    for (const account of ['ada', 'a']) await shop.apply(account, ada);
    expect([await shop.applied(ada), await shop.applied(bob), await shop.applied(guest)]).toEqual([
      ['ada 1000', 'a 500'],
      [],
      [],
    ]);
    await shop.submit('card', { useAppliedFunds: true, customerId: 'bob' });
    expect(await shop.balances()).toEqual({ ada: 1000, a: 500 });
  });

  it('are exported and erased with the person, and pruned after a week', async () => {
    const shop = await open({ ada: 1000, a: 500 }, {}, newUrl);
    const holder = shop.holders.find(({ name }) => name === 'applied funds');
    const stored = () => holder.exportFor({ references: [shop.basketId] });
    await shop.apply('ada', ada);
    await shop.apply('a');
    expect(await holder.exportFor(ada)).toEqual([
      { basketId: shop.basketId, method: 'wallet', label: 'Wallet ada' },
    ]);
    await holder.erase({ email: 'bob@example.com' });
    await holder.erase(ada);
    await shop.runJob('prune applied funds');
    expect(await stored()).toMatchObject([{ label: 'Wallet a' }]);
    shop.clock.advance(7 * 24 * 60 * 60);
    expect(await shop.applied()).toEqual([]);
    await shop.runJob('prune applied funds');
    expect(await stored()).toEqual([]);
  });
});
