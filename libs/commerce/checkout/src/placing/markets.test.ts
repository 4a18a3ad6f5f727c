import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { MarketDirectory, MarketPrices } from '@mortise/product';
import { databases } from '@mortise/testing';
import { expect, it, vi } from 'vitest';
import { method, openShop, paid, redirect, refunded } from '../shop.fixture.js';
import { from, partOf, shopWith, usd } from '../wallet.fixture.js';

const yen = (amount) => money(amount, 'JPY');
const guest = { customerId: null };
const markets = [
  { id: 'default', name: 'Shop', currency: 'USD', countries: [] },
  { id: 'jp', name: 'Japan', currency: 'JPY', countries: [], locale: 'ja' },
];
/** A mug costs as many yen as it does cents. */
const standIns = [
  standIn(MarketDirectory, {
    list: async () => markets,
    find: async (id) => markets.find((one) => one.id === id),
  }),
  standIn(MarketPrices, {
    pricesIn: async (_, variants) =>
      new Map(
        variants.map(({ id }) => [
          id,
          { price: yen(2000), compareAtPrice: null, specialPrices: [] },
        ]),
      ),
  }),
];

it("takes and refunds a payment in the basket's currency, with the methods that take it", async () => {
  const feeFor = ({ market }) => ({ amount: market === 'jp' ? yen(100) : usd(1) });
  const card = { ...method('card', paid, { refund: refunded }), feeFor };
  const home = { ...method('home', paid), isOfferedIn: ({ currency }) => currency === 'USD' };
  const dear = { ...method('dear', paid), feeFor: () => ({ amount: usd(100) }) };
  const { shopping, checkout, choices, basketId, submit } = await openShop(
    undefined,
    [card, home, dear],
    { standIns },
  );
  const basket = await shopping.setMarket(basketId, 'jp');

  const ids = (methods) => methods.map(({ id }) => id);
  expect(ids((await choices.quote(basketId, { payer: guest })).methods)).toEqual(['card']);
  expect(ids(await choices.list(guest, basketId, basket))).toEqual(['card', 'dear']);
  expect(ids(checkout.paymentMethods(basket))).toEqual(['card', 'dear']);
  for (const id of ['home', 'dear'])
    await expect(submit(id)).rejects.toMatchObject({ code: 'payment-method-ineligible' });

  const { sale } = await submit('card');
  expect(card.start.mock.lastCall[0]).toMatchObject({
    amount: yen(4100),
    order: { market: 'jp', locale: 'ja' },
  });
  expect((await checkout.refund({ saleId: sale.id, amount: 500 })).sale.refunded).toEqual(yen(500));
  expect(card.refund.mock.lastCall[0].amount).toEqual(yen(500));
});

it('does not take a request that saw dollars for a repeat of one in yen', async () => {
  const card = method('card', redirect, {
    cancel: () => ({ status: 'failed', cause: 'cancelled' }),
  });
  const { shopping, basketId, submit } = await openShop(undefined, [card], { standIns });
  await shopping.setMarket(basketId, 'jp');
  const seen = (expectedCurrency) => submit('card', { expectedTotal: 4000, expectedCurrency });
  const { sale } = await seen('JPY');
  expect((await seen('JPY')).sale.id).toBe(sale.id);
  await expect(seen('USD')).rejects.toMatchObject({ code: 'total-changed' });
  expect(card.start).toHaveBeenCalledOnce();
});

it.each(databases)(
  'sets applied funds aside while the basket is in another currency, on $name',
  async ({ newUrl }) => {
    const hooks = { isOffered: vi.fn(async () => true), take: vi.fn(async () => usd(0)) };
    const { shopping, choices, basketId, submit } = await shopWith(
      await newUrl(),
      { a: 1000 },
      { standIns, hooks },
    );
    const appliedIn = async (market) => {
      await shopping.setMarket(basketId, market);
      return (await choices.quote(basketId, { payer: guest })).applied.map(({ amount }) => amount);
    };
    await choices.apply(basketId, partOf('a'), guest);
    expect([await appliedIn('jp'), await appliedIn('default'), await appliedIn('jp')]).toEqual([
      [],
      [usd(1000)],
      [],
    ]);
    expect(hooks.isOffered.mock.lastCall[0].currency).toBe('JPY');

    await expect(choices.apply(basketId, partOf('a'), guest)).rejects.toMatchObject({
      code: 'no-funds',
    });
    await expect(submit('card', from('a'))).rejects.toMatchObject({ code: 'no-funds' });
    expect(hooks.take.mock.lastCall[2].currency).toBe('JPY');
    expect((await submit('card', { useAppliedFunds: true })).sale.paid).toEqual(yen(6000));
    expect(hooks.take).toHaveBeenCalledOnce();
  },
);
