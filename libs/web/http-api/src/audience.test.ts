import { ok, standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { PaymentMethod } from '@mortise/payment-method';
import { MarketDirectory, MarketPrices, ProductTexts } from '@mortise/product';
import { expect, it } from 'vitest';
import { openApi, password } from './api.fixture.js';

/** The mug costs 1000 yen in `jp`, and is called Becher in German. `markets` can be changed. */
async function open() {
  const markets = [
    { id: 'default', name: 'Shop', currency: 'USD', countries: [] },
    { id: 'jp', name: 'Japan', currency: 'JPY', countries: [], locale: 'ja' },
  ];
  const price = { price: money(1000, 'JPY'), compareAtPrice: null, specialPrices: [] };
  const names = { ja: 'マグ', de: 'Becher' };
  const shop = await openApi({
    settings: { web: { locales: ['en', 'de'] } },
    standIns: [
      standIn(MarketDirectory, {
        list: async () => markets,
        find: async (id) => markets.find((one) => one.id === id),
      }),
      standIn(MarketPrices, {
        pricesIn: async (_, variants) => new Map(variants.map(({ id }) => [id, price])),
      }),
      standIn(ProductTexts, {
        languages: async () => Object.keys(names),
        textsOf: async (_, language) => new Map([['mug', { name: names[language] }]]),
        glossaryOf: async () => ({ categories: new Map(), terms: new Map() }),
      }),
      standIn(PaymentMethod, { id: 'home', label: 'Home', isOfferedIn: ({ market }) => !market }),
    ],
  });
  return { ...shop, markets, lines: [{ variantId: shop.mug.id, quantity: 1 }] };
}

const german = { 'accept-language': 'de' };

it('shows products and ways to pay for the market and the language that are named, or for the host', async () => {
  const { api, markets, address } = await open();
  const mug = async (query) => {
    const { name, variants } = await ok(api.get(`/api/products/mug${query}`, german));
    return `${name} ${variants[0].currency}`;
  };
  expect(
    await Promise.all(['', '?locale=de-CH', '?market=jp', '?market=jp&locale=de'].map(mug)),
  ).toEqual(['mug USD', 'Becher USD', 'マグ JPY', 'Becher JPY']);
  expect((await ok(api.get('/api/products?locale=de'))).items).toMatchObject([{ name: 'Becher' }]);
  const methods = async (query) =>
    (await ok(api.get(`/api/payment-methods${query}`))).items.map(({ id }) => id);
  expect([await methods(''), await methods('?market=jp')]).toEqual([
    ['card', 'invoice', 'home'],
    ['card', 'invoice'],
  ]);

  for (const path of ['products', 'products/mug', 'categories', 'facets', 'payment-methods']) {
    const { status, body } = await api.get(`/api/${path}?market=mars`);
    expect([path, status, body.code]).toEqual([path, 400, 'unknown-market']);
  }
  expect((await api.get('/api/products?locale=%3F')).body.code).toBe('invalid-request');

  markets[1].host = new URL(address).hostname;
  expect([await mug(''), await mug('?market=default')]).toEqual(['マグ JPY', 'mug USD']);
  expect((await ok(api.post('/api/baskets'))).market).toBe('jp');
});

it('opens, moves and checks out a basket in a market', async () => {
  const { api, basket, pay, lines, mug } = await open();
  expect((await api.post('/api/baskets', { lines, market: 'mars' })).body.code).toBe(
    'unknown-market',
  );
  expect(await ok(pay(await basket(lines), {}, german))).toMatchObject({
    market: 'default',
    locale: 'de',
    lines: [{ name: 'mug' }],
  });

  const { id } = await ok(api.post('/api/baskets', { lines, locale: 'de' }));
  const move = (market) => api.put(`/api/baskets/${id}/market`, { market });
  expect((await move('mars')).body.code).toBe('unknown-market');
  expect((await ok(move('jp'))).changes).toEqual({
    lines: [
      {
        id: mug.id,
        variantId: mug.id,
        name: 'Becher',
        before: { unitPrice: 1000, currency: 'USD' },
        after: { unitPrice: 1000, currency: 'JPY' },
      },
    ],
    lostDiscounts: [],
    lostCoupon: null,
  });
  expect((await ok(api.get(`/api/baskets/${id}?locale=ja`))).lines[0].name).toBe('マグ');
  expect((await pay({ id }, { expectedCurrency: 'USD' })).body).toMatchObject({
    code: 'total-changed',
    currency: 'JPY',
  });
  expect(await ok(pay({ id }, { expectedCurrency: 'JPY' }))).toMatchObject({
    market: 'jp',
    currency: 'JPY',
    lines: [{ name: 'Becher' }],
  });
});

it('lets a customer in a new session move their basket out of a market that is gone', async () => {
  const { api, as, register, markets, lines } = await open();
  const email = 'ada@example.com';
  const first = await register(email);
  const { id } = await ok(first.post('/api/baskets', { lines, market: 'jp' }));
  await ok(first.delete('/api/account/session'));
  markets.pop();
  const second = as((await ok(api.post('/api/sessions', { email, password }))).token);
  expect(await second.get(`/api/baskets/${id}`)).toMatchObject({
    status: 409,
    body: { code: 'market-closed' },
  });
  expect((await ok(second.put(`/api/baskets/${id}/market`, { market: 'default' }))).currency).toBe(
    'USD',
  );
});

it("records no payment and no refund that names another currency than the sale's", async () => {
  const { api, admin, pay, lines } = await open();
  const basket = await ok(api.post('/api/baskets', { lines, market: 'jp' }));
  const { id } = await ok(pay(basket, { paymentMethod: 'invoice' }));
  for (const what of ['payments', 'refunds']) {
    const send = (currency) =>
      admin.post(`/api/admin/sales/${id}/${what}`, { amount: 1000, currency });
    expect((await send('USD')).body).toMatchObject({
      code: 'invalid-amount',
      detail: expect.stringContaining('is in JPY, not in "USD"'),
    });
    await ok(send('JPY'));
  }
});
