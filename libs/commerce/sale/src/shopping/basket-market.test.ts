import { StockPlaces, onePlace } from '@mortise/inventory';
import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { ShippingMethod } from '@mortise/pricing';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { LineFields } from '../index.js';
import { japan, shopWithMarkets, yen } from '../markets.fixture.js';
import { line, usd } from '../shop.fixture.js';

const inJapan = { market: 'jp' };
const failure = (code, more) => ({ code, ...more });

it.each(databases)('prices and names a basket for its market, on $name', async ({ newUrl }) => {
  const { shopping, sales, freeze } = await shopWithMarkets(await newUrl());
  const { id } = await shopping.openBasket([line('a', 2)], inJapan);
  expect(await shopping.getBasket(id)).toMatchObject({
    ...{ market: 'jp', currency: 'JPY', totals: { total: yen(2000) } },
    lines: [{ name: 'エー', unitPrice: yen(1000) }],
  });
  expect((await shopping.getBasket(id, { locale: 'fr' })).lines[0].name).toBe('A');
  expect(await sales.currencyOf(id)).toBe('JPY');
  await shopping.setMarket(id, 'jp', 'de-CH');
  const sale = await freeze({ id }, { guessedLocale: 'en' });
  expect(await sales.get(sale.id)).toMatchObject({
    market: 'jp',
    locale: 'de-CH',
    paid: yen(0),
    lines: [{ name: 'Ah' }],
  });
  await expect(shopping.setMarket(id, 'default')).rejects.toMatchObject(failure('basket-closed'));
});

it("names no line by a browser's guess, and gives an empty basket its market's currency", async () => {
  const { shopping, sell } = await shopWithMarkets();
  const guessed = await sell([line('a', 1)], { guessedLocale: 'de' });
  expect([guessed.market, guessed.locale, guessed.lines[0].name]).toEqual([undefined, 'de', 'A']);
  expect((await sell([line('a', 1)], { locale: 'de' })).lines[0].name).toBe('Ah');
  expect((await shopping.openBasket([], inJapan)).totals.total).toEqual(yen(0));
  await expect(shopping.openBasket([], { market: 'mars' })).rejects.toMatchObject(
    failure('unknown-market'),
  );
  await expect(shopping.openBasket([line('b', 1)], inJapan)).rejects.toMatchObject(
    failure('variant-not-found', {
      message: 'There is no variant "b" for sale in the market "jp".',
    }),
  );
});

it('says what a move changed, keeps the hold, and can be undone', async () => {
  const discountsFor = async ({ market, couponCode }) =>
    couponCode && !market
      ? [{ id: 'five', label: 'Five off', amount: usd(500), isCoupon: true }]
      : [];
  const { shopping, stockOf, freeze, clock } = await shopWithMarkets(undefined, {
    discounts: { discountsFor },
  });
  const { id } = await shopping.openBasket([line('a', 2), line('b', 1)]);
  const before = await shopping.setCoupon(id, 'FIVE');
  clock.advance(60);
  const none = { lines: [], lostDiscounts: [], lostCoupon: null };
  expect(await shopping.setMarket(id, 'default')).toEqual({ ...before, changes: none });
  await expect(shopping.setMarket(id, 'mars')).rejects.toMatchObject(failure('unknown-market'));

  const moved = await shopping.setMarket(id, 'jp');
  expect(moved.changes).toEqual({
    lines: [
      { id: 'a', variantId: 'a', name: 'エー', before: usd(1000), after: yen(1000) },
      { id: 'b', variantId: 'b', name: 'B', before: usd(1000), after: null },
    ],
    lostDiscounts: [{ id: 'five', label: 'Five off' }],
    lostCoupon: 'FIVE',
  });
  expect(moved).toMatchObject({ lines: [{ held: true }], withdrawn: [{ variantId: 'b' }] });
  expect([(await stockOf('a')).available, (await stockOf('b')).available]).toEqual([3, 4]);
  await expect(freeze({ id })).rejects.toMatchObject(failure('variant-withdrawn'));

  const back = await shopping.setMarket(id, 'default');
  expect([back.market, back.totals, back.withdrawn]).toEqual([undefined, before.totals, []]);
});

it('does not take so many yen for so many cents', async () => {
  const { shopping, freeze } = await shopWithMarkets();
  const basket = await shopping.openBasket([line('a', 1)], inJapan);
  await shopping.setMarket(basket.id, 'default');
  await expect(
    freeze(basket, { expectedTotal: 1000, expectedCurrency: 'JPY' }),
  ).rejects.toMatchObject(failure('total-changed', { details: { total: 1000, currency: 'USD' } }));
});

it.each(databases)(
  'charges no currency that its market took on later, on $name',
  async ({ newUrl }) => {
    const { shopping, freeze, markets, prices } = await shopWithMarkets(await newUrl());
    const open = () => shopping.openBasket([line('a', 1)], inJapan);
    const [named, changed, moved] = [await open(), await open(), await open()];
    markets.set('jp', { ...japan, currency: 'EUR' });
    prices.get('a').price = money(1000, 'EUR');

    for (const request of [{}, { expectedTotal: 1000 }])
      await expect(freeze(named, request)).rejects.toMatchObject(
        failure('total-changed', { details: { total: 1000, currency: 'EUR' } }),
      );
    await shopping.addUnits(changed.id, line('a', 1));
    await shopping.setMarket(moved.id, 'jp');
    const sales = [
      await freeze(named, { expectedCurrency: 'EUR' }),
      await freeze(changed),
      await freeze(moved),
    ];
    expect(sales.map(({ currency }) => currency)).toEqual(['EUR', 'EUR', 'EUR']);
  },
);

it('counts no discount and no delivery price that is in another currency', async () => {
  const discounts = { discountsFor: async () => [{ id: 'five', label: 'Five', amount: usd(500) }] };
  const courier = {
    optionsFor: async () => [{ id: 'courier', label: 'Courier', price: usd(900) }],
  };
  const { shopping } = await shopWithMarkets(undefined, {
    discounts,
    more: [standIn(ShippingMethod, courier)],
  });
  expect(await shopping.openBasket([line('a', 1)], inJapan)).toMatchObject({
    discounts: [],
    shippingOptions: [{ id: 'standard' }],
    totals: { total: yen(1000) },
  });
});

it('keeps the market of the basket that is brought to a sign-in', async () => {
  const { shopping } = await shopWithMarkets();
  const ada = { customerId: 'ada' };
  await shopping.gatherBaskets(ada, (await shopping.openBasket([line('b', 1)])).id);
  const { id } = await shopping.gatherBaskets(
    ada,
    (await shopping.openBasket([line('a', 1)], inJapan)).id,
  );
  expect(await shopping.getBasket(id)).toMatchObject({
    market: 'jp',
    withdrawn: [{ variantId: 'b' }],
  });
});

it('refuses a basket whose market is gone until it is moved, and still serves its sales', async () => {
  const { shopping, sales, markets, freeze } = await shopWithMarkets();
  const open = () => shopping.openBasket([line('a', 1)], inJapan);
  const [basket, toPay, toGiveUp] = [
    await open(),
    await freeze(await open()),
    await freeze(await open()),
  ];
  markets.delete('jp');

  const closed = failure('market-closed', { kind: 'conflict', details: inJapan });
  await expect(shopping.getBasket(basket.id)).rejects.toMatchObject(closed);
  await expect(shopping.addUnits(basket.id, line('a', 1))).rejects.toMatchObject(closed);
  await expect(freeze(basket)).rejects.toMatchObject(closed);
  expect((await shopping.gatherBaskets({ customerId: 'ada' }, basket.id)).id).toBe(basket.id);
  expect((await shopping.setMarket(basket.id, 'default')).changes.lines).toMatchObject([
    { before: null, after: usd(1000) },
  ]);

  await sales.complete(toPay.id, yen(1000));
  await sales.ship(toPay.id, [line('a', 1)]);
  expect((await sales.addRefund(toPay.id, yen(400))).refunded).toEqual(yen(400));
  await sales.abandon(toGiveUp.id);
  await shopping.setMarket(toGiveUp.basketId, 'default');
  expect(await sales.revive(toGiveUp.id)).toMatchObject({
    state: { status: 'completed' },
    totals: { total: yen(1000) },
  });
  expect((await sales.cancel(toGiveUp.id)).state.status).toBe('cancelled');
});

it("corrects an address only within the sale's market", async () => {
  const { sales, markets, sell } = await shopWithMarkets();
  markets.set('jp', { ...japan, countries: ['US', 'DE'] });
  const sale = await sell([line('a', 1)], { opener: inJapan });
  const to = (country) =>
    sales.correctAddress(sale.id, {
      shippingAddress: { ...sale.shippingAddress, region: undefined, postalCode: '10115', country },
    });
  await expect(to('FR')).rejects.toMatchObject(
    failure('address-changes-terms', { details: { change: 'market' } }),
  );
  expect((await to('DE')).shippingAddress.country).toBe('DE');
});

it('offers no field whose price is in another currency', async () => {
  const field = (name, price) => ({ name, label: name, maxLength: 9, price });
  const fieldsOf = async (_, currency) =>
    new Map([['a', [field('text', usd(300)), field('wrap', money(50, currency))]]]);
  const { shopping, offers } = await shopWithMarkets(undefined, {
    more: [standIn(LineFields, { fieldsOf })],
  });
  expect((await offers.get('a', [], { market: japan })).fields).toEqual([field('wrap', yen(50))]);
  const { id } = await shopping.openBasket([
    { ...line('a', 1), fields: { text: 'Hi' } },
    { ...line('a', 1), fields: { wrap: 'Red' } },
  ]);
  expect(await shopping.setMarket(id, 'jp')).toMatchObject({
    totals: { total: yen(1050) },
    withdrawn: [{ fields: { text: 'Hi' } }],
  });
});

it('offers and holds what a market sells, as far as the stock can reach it', async () => {
  const reachable = async (_, { countries, except }) =>
    new Map(countries.includes('JP') && !except.includes('a') ? [['a', 2]] : []);
  const { shopping, offers, variants } = await shopWithMarkets(undefined, {
    more: [standIn(StockPlaces, { ...onePlace, reachable })],
  });
  expect(
    (await offers.list({ limit: 9 }, [], { market: japan, locale: 'ja' })).items,
  ).toMatchObject([{ name: 'エー', variants: [{ price: yen(1000), available: 2 }] }]);
  expect((await offers.get('a')).variants[0].available).toBe(5);
  await expect(offers.get('b', [], { market: japan })).rejects.toMatchObject(
    failure('product-not-found'),
  );
  await expect(shopping.openBasket([line('a', 3)], inJapan)).rejects.toMatchObject(
    failure('insufficient-stock'),
  );

  variants.get('a').requiresShipping = false;
  expect((await offers.get('a', [], { market: japan })).variants[0].available).toBe(5);
  expect((await shopping.openBasket([line('a', 3)], inJapan)).lines[0].held).toBe(true);
});
