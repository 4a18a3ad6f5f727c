import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { line, openShop, usd } from '../shop.fixture.js';
import { createOffers } from './offers.js';

const special = (price, more) => ({
  price: usd(price),
  group: null,
  minQuantity: 1,
  from: null,
  until: null,
  ...more,
});

it("offers today's price, its tiers and what is available, and never another group's price", async () => {
  const { offers, variants, shopping, clock } = await openShop(await databases[0].newUrl(), {
    a: 5,
  });
  variants.get('a').specialPrices = [
    special(900, { until: '2030-01-01' }),
    special(800, { minQuantity: 20 }),
    special(850, { minQuantity: 10 }),
    special(950, { minQuantity: 30 }),
    special(777, { group: 'trade' }),
  ];
  await shopping.openBasket([line('a', 2)]);
  const [offered] = (await offers.get('a')).variants;
  expect(offered).toMatchObject({
    ...{ price: usd(900), compareAtPrice: usd(1000), available: 3, backorder: false },
    tiers: [
      { minQuantity: 10, price: usd(850) },
      { minQuantity: 20, price: usd(800) },
    ],
  });
  expect(JSON.stringify(offered)).not.toContain('777');

  clock.advance(86_400);
  expect((await offers.get('a')).variants).toMatchObject([
    { price: usd(1000), compareAtPrice: null },
  ]);
  expect(await offers.list({ limit: 9 }, ['trade'])).toMatchObject({
    items: [{ variants: [{ price: usd(777), tiers: [] }] }],
    nextCursor: 'next',
  });
});

it('offers no product that is unknown or unpublished', async () => {
  const { offers, variants } = await openShop(await databases[0].newUrl(), { a: 5 });
  variants.get('a').product.published = false;
  for (const handle of ['a', 'b'])
    await expect(offers.get(handle)).rejects.toMatchObject({ code: 'product-not-found' });
});

it('names the products of which no variant can be bought, reading further variants only for those in doubt', async () => {
  const stock = {
    a1: { available: 2 },
    b1: { available: 0 },
    b2: { available: null },
    c1: { available: 0 },
    d1: { available: 0, backorder: true },
  };
  const asked = [];
  const inventory = {
    async availabilityOf(ids) {
      asked.push(ids);
      return new Map(ids.map((id) => [id, stock[id]]));
    },
  };
  const variantIdsOf = async () =>
    [['a1', 'a2'], ['b1', 'b2'], ['c1'], ['d1']].map((variantIds) => ({
      handle: variantIds[0][0],
      variantIds,
    }));
  expect(await createOffers({ inventory, products: { variantIdsOf } }).soldOut({})).toEqual(['c']);
  expect(asked).toEqual([['a1', 'b1', 'c1', 'd1'], ['b2']]);
  expect(createOffers({ inventory, products: {} }).soldOut).toBeUndefined();
});

it("does not call goods that need no shipping sold out for lying beyond the market's reach", async () => {
  const market = { id: 'default', currency: 'USD', countries: ['US'] };
  const inventory = {
    availabilityOf: async (ids, reach) =>
      new Map(ids.map((id) => [id, { available: reach || id === 'gone' ? 0 : 1 }])),
  };
  const products = {
    variantIdsOf: async () =>
      ['mug', 'ticket', 'gone'].map((id) => ({ handle: id, variantIds: [id] })),
    findVariants: async (ids) =>
      new Map(ids.map((id) => [id, { id, requiresShipping: id === 'mug' }])),
  };
  const offers = createOffers({ inventory, products, markets: { find: async () => market } });
  expect(await offers.soldOut({})).toEqual(['mug', 'gone']);
});
