import { standIn } from '@mortise/module-testkit';
import { money } from '@mortise/money';
import { MarketDirectory, MarketPrices } from '@mortise/product';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { line, openShop } from '../shop.fixture.js';

const japan = { id: 'jp', name: 'Japan', currency: 'JPY', countries: [] };
const markets = [
  standIn(MarketDirectory, {
    list: async () => [{ id: 'default', name: 'Shop', currency: 'USD', countries: [] }, japan],
    find: async () => japan,
  }),
  standIn(MarketPrices, {
    pricesIn: async (_, variants) =>
      new Map(variants.map((one) => [one.id, { ...one, price: money(1500, 'JPY') }])),
  }),
];

it.each(databases)(
  'never adds or compares the totals of two currencies on $name',
  async ({ newUrl }) => {
    const { sell, sales } = await openShop(await newUrl(), { a: 99 }, {}, undefined, markets);
    const inYen = { opener: { market: 'jp' } };
    await sell([line('a', 1)]);
    await sell([line('a', 1)], inYen);
    await sell([line('a', 2)]);
    await sell([line('a', 3)], { ...inYen, isPaid: false });

    const dollars = [{ day: '2030-01-01', sales: 2, amount: 3000, due: 0 }];
    expect(await sales.takings(1)).toEqual(dollars);
    expect([...(await sales.takingsByCurrency(1))]).toEqual([
      ['USD', dollars],
      ['JPY', [{ day: '2030-01-01', sales: 2, amount: 6000, due: 4500 }]],
    ]);
    expect((await sales.bestSellers(1, 9)).items).toMatchObject([{ units: 3, amount: 3000 }]);
    expect((await sales.bestSellers(1, 9, 'JPY')).items).toMatchObject([
      { units: 4, amount: 6000 },
    ]);

    async function oneByOne(query, cursor) {
      const { items, nextCursor } = await sales.list({ ...query, limit: 1, cursor });
      return nextCursor
        ? `${items[0].number} ${await oneByOne(query, nextCursor)}`
        : items[0].number;
    }
    expect(await oneByOne({ sort: 'total' })).toBe('1002 1004 1001 1003');
    expect(await oneByOne({ sort: '-total' })).toBe('1003 1001 1004 1002');
    expect(await oneByOne({ currency: 'JPY' })).toBe('1004 1002');
  },
);
