import { standIn } from '@mortise/module-testkit';
import { DiscountSource } from '@mortise/pricing';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { line, openShop, usd } from '../shop.fixture.js';

it.each(databases)('two sources add up beside the calculator ($name)', async ({ newUrl }) => {
  const used = new Set();
  const giver = (name, amount) => ({
    name,
    discountsFor: async () => [{ id: 'off', label: name, amount: usd(amount) }],
    redeem: async () => Boolean(used.add(name)),
    release: async () => void used.delete(name),
  });
  const sources = [giver('points', 200), giver('staff', 900)];
  const standIns = sources.map((source) => standIn(DiscountSource, source));
  const shop = await openShop(await newUrl(), { a: 9 }, {}, giver('main', 100), standIns);

  const sale = await shop.sell([line('a', 1)]);
  expect(sale.discounts.map(({ amount }) => amount.amount)).toEqual([100, 200, 700]);
  expect([sale.totals.total, [...used]]).toEqual([usd(0), ['main', 'points', 'staff']]);
  await shop.sales.cancel(sale.id);
  expect(used.size).toBe(0);
});

it('tells each source what its discounts took off, also when a sale is revived', async () => {
  const seen = [];
  const giver = (name, amount) => ({
    name,
    discountsFor: async () => [{ id: 'off', label: name, amount: usd(amount) }],
    redeem: async ({ amounts }) => Boolean(seen.push([name, amounts])),
  });
  const standIns = [giver('points', 950), giver('staff', 50)].map((one) =>
    standIn(DiscountSource, one),
  );
  const shop = await openShop(undefined, { a: 9 }, {}, giver('main', 100), standIns);
  const granted = [
    ['main', { off: usd(100) }],
    ['points', { off: usd(900) }],
    ['staff', { off: usd(0) }],
  ];

  const { id } = await shop.freeze(await shop.shopping.openBasket([line('a', 1)]));
  expect(seen.splice(0)).toEqual(granted);
  await shop.sales.abandon(id);
  await shop.sales.revive(id);
  expect(seen).toEqual(granted);
});
