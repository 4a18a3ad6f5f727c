import { MortiseError } from '@mortise/modules';
import { buyer, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { down, paid, redirect } from '../shop.fixture.js';
import { from, secretOf, shopWith } from '../wallet.fixture.js';

const newFile = databases[0].newUrl;
const key = 'one';
const declined = () => ({ status: 'failed', cause: 'declined' });
const codeOf = (promise) => promise.catch(({ code }) => code);
const countOf = async ({ sales }) => (await sales.list({ limit: 9 })).items.length;

describe.each(databases)('a checkout with a key on $name', ({ newUrl }) => {
  it('gets its sale again after a decline at the bank, and takes nothing more', async () => {
    const shop = await shopWith(await newUrl(), { a: 1000 }, { start: redirect });
    const { sale } = await shop.submit('card', { key, ...from('a') });
    await shop.tell({ outcome: declined() });
    expect(await shop.submit('card', { key, ...from('a') })).toMatchObject({
      isNew: false,
      sale: { id: sale.id, state: { status: 'cancelled' } },
    });
    expect([await shop.balances(), await countOf(shop)]).toEqual([{ a: 1000 }, 1]);
    expect((await shop.submit('card', { key: 'two', ...from('a') })).isNew).toBe(true);
  });

  it('places one sale for requests with other codes that race on two servers', async () => {
    const shop = await shopWith(await newUrl(), { a: 1000, b: 1000 }, { start: redirect });
    const returnUrls = () => ({ returnUrl: '/', cancelUrl: '/' });
    const request = { ...buyer, basketId: shop.basketId, paymentMethod: 'card', key, returnUrls };
    const servers = [shop, await shop.another()];
    const answers = await Promise.all(
      [...'abba'].map((one, n) => servers[n % 2].checkout.submit({ ...request, ...from(one) })),
    );
    expect(new Set(answers.map(({ sale }) => sale.id)).size).toBe(1);
    expect(Object.values(await shop.balances()).toSorted()).toEqual([0, 1000]);
    expect(await countOf(shop)).toBe(1);
  });
});

describe('a key', () => {
  it('keeps to an open sale that it was only shown', async () => {
    const shop = await shopWith(await newFile(), { a: 1000, b: 9000 }, { start: redirect });
    const { sale } = await shop.submit('card', from('a'));
    for (const account of ['a', 'b'])
      expect((await shop.submit('card', { key, ...from(account) })).sale.id).toBe(sale.id);
    expect(await shop.balances()).toEqual({ a: 0, b: 9000 });
  });

  it.each([
    [paid, 'completed'],
    [declined, 'cancelled'],
  ])('finishes a payment whose answer was lost, with its secret (%#)', async (end, status) => {
    const members = { inputs: [{ name: 'pin', label: 'PIN', maxLength: 9, secret: true }] };
    const shop = await shopWith(await newFile(), {}, { start: down, members });
    const submit = () => shop.submit('card', { key, paymentInput: { pin: '4711' } });
    expect(await codeOf(submit())).toBe('payment-unconfirmed');
    shop.card.start.mockClear().mockImplementation(async (request) => end(request));
    for (let time = 0; time < 2; time++) expect((await submit()).sale.state.status).toBe(status);
    expect([shop.request().input, await countOf(shop)]).toEqual([{ pin: '4711' }, 1]);
  });

  it('is free again after a refusal, and after a day', async () => {
    const shop = await shopWith(await newFile(), {}, { start: declined });
    expect(await codeOf(shop.submit('card', { key }))).toBe('payment-declined');
    shop.card.start.mockImplementation(async () => redirect());
    expect((await shop.submit('card', { key })).isNew).toBe(true);
    await shop.tell({ outcome: declined() });
    await shop.runJob('prune checkout keys');
    expect((await shop.submit('card', { key })).isNew).toBe(false);
    shop.clock.advance(24 * 60 * 60 + 1);
    await shop.runJob('prune checkout keys');
    expect((await shop.submit('card', { key })).isNew).toBe(true);
  });
});

describe('the repeat of an open payment', () => {
  it('gets its sale although a balance has been blocked, unless it asks for something else', async () => {
    const [blocked, asked] = [new Set(), []];
    async function lookUp({ code }) {
      const account = code.replace(secretOf(''), '');
      asked.push(account);
      if (account === 'x') throw new MortiseError('invalid', 'invalid-coupon', 'Unknown.');
      if (blocked.has(account)) throw new MortiseError('declined', 'payment-declined', 'Blocked.');
      return { account, label: account };
    }
    const balances = { a: 1000, b: 1000, c: 1000 };
    const shop = await shopWith(await newFile(), balances, { start: redirect, hooks: { lookUp } });
    const first = await shop.submit('card', from('a', 'b'));
    blocked.add('a');
    expect(await shop.submit('card', from('a', 'b'))).toEqual({ ...first, isNew: false });

    const elsewhere = { ...from('a', 'b'), email: 'other@example.com' };
    for (const other of [from('a'), from('a', 'c'), from('b', 'a'), elsewhere])
      expect(await codeOf(shop.submit('card', other))).toBe('payment-declined');
    for (const guess of [from('x', 'b'), from('a', 'x')])
      expect(await codeOf(shop.submit('card', guess))).toBe('invalid-coupon');
    expect(asked.filter((account) => account === 'x')).toHaveLength(2);
    expect((await shop.sales.get(first.sale.id)).state.status).toBe('awaiting-payment');
  });

  it('names the faults of its billing address as those of that address', async () => {
    const shop = await shopWith(await newFile(), {}, { start: redirect });
    await shop.submit('card');
    const billingAddress = { ...buyer.shippingAddress, city: '' };
    const { details } = await shop.submit('card', { billingAddress }).catch((error) => error);
    expect(Object.keys(details.fields)).toEqual(['billingAddress.city']);
  });
});
