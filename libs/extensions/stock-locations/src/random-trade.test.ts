import { expect, it } from 'vitest';
import { refusalOf, startShop, twoPlaces } from './shop.fixture.js';
import { databases } from '@mortise/testing';

const PLACES = ['default', 'east', 'west'];
const REFUSAL =
  /^(not refused|insufficient-stock|place-stock-\w+|invalid-place|units-unavailable|wrong-sale-state)$/;

it.each([1, 2])('keeps every place sound through random trade, from seed %i', async (seed) => {
  const url = await databases[0].newUrl();
  const on = await twoPlaces(url, { east: { countries: ['EU'] }, west: { countries: ['US'] } });
  const off = await startShop(url, { isOff: true });
  const { mug } = on;
  let state = seed;
  const below = (most) => (state = (state * 48271) % 2147483647) % most;
  const oneOf = (all) => all[below(all.length)];
  const placed = [];
  const anywhere = (shop) => (shop === on ? oneOf([undefined, ...PLACES]) : undefined);
  const sell = async (shop) => {
    on.clock.advance(3_600_000);
    const sale = await oneOf([shop.place, shop.buy])([mug(1 + below(3))], {
      to: oneOf(['US', 'FR']),
      collect: oneOf(['post', 'post', 'east']),
    });
    placed.push(sale);
    if (shop === off) return;
    const allocations = await on.inventory.allocationsOf(`sale ${sale.number}`);
    const near = sale.shipping.place
      ? ['east']
      : ['default', sale.shippingAddress.country === 'FR' ? 'east' : 'west'];
    expect(
      allocations.reduce((all, one) => all + (near.includes(one.place.id) ? one.quantity : 0), 0),
    ).toBe(sale.lines[0].quantity);
  };
  const steps = [
    sell,
    sell,
    (shop) => shop.count(mug, below(12), anywhere(shop)),
    () => on.move(mug(1 + below(3)), oneOf(PLACES), oneOf(PLACES)),
    (shop, sale) => shop.sales[oneOf(['complete', 'abandon', 'revive', 'cancel'])](sale.id),
    (shop, sale) => shop.ship(sale, { lines: [mug(1)], place: anywhere(shop) }),
    (shop, sale) => shop.sales.takeBack(sale.id, [mug(1)], true, { place: anywhere(shop) }),
  ];

  placed.push(await on.buy([mug(1)]));
  for (let step = 0; step < 100; step++) {
    const shop = below(6) === 0 ? off : on;
    expect(await refusalOf(oneOf(steps)(shop, oneOf(placed.slice(-4))))).toMatch(REFUSAL);
    const levels = (await on.inventory.levelsOf([mug.id])).get(mug.id);
    const { onHand, committed, ongoing } = await mug.stock();
    const sum = (figure) => levels.reduce((all, one) => all + one[figure], 0);
    expect(sum('onHand')).toBe(onHand);
    expect(sum('allocated')).toBeLessThanOrEqual(committed + ongoing);
    expect(levels.filter((one) => one.allocated < 0 || one.allocated > one.onHand)).toEqual([]);
  }
  expect(placed.length).toBeGreaterThan(3);
  expect(await on.discrepancies()).toEqual([]);
});
