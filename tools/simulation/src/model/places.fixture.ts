// The rules for places in docs/stock.md, without any of the shop's code.
import { expect } from 'vitest';
import { totalOf } from '../books.fixture.js';

const sumOf = (items, figure) => totalOf(items.map((item) => ({ amount: item[figure] })));

/** What each place has on hand, as `{ PLACE: [units of each variant] }`. */
export async function shelvesOf(world) {
  const levels = await world.witness().inventory.levelsOf(world.ids);
  const shelves = {};
  for (const variantId of world.ids)
    for (const { id, onHand } of levels.get(variantId)) (shelves[id] ??= []).push(onHand);
  return shelves;
}

/** Every sold or awaited unit is set aside once, in a place that has it and can get it to the buyer. */
export async function checkPlaces(world, shelf, sales, unitsOf) {
  const { inventory } = world.witness();
  const levels = await inventory.levelsOf(world.ids);
  const awaited = sales.filter(({ state }) => state.status === 'awaiting-payment');
  for (const { variantId, onHand, committed } of shelf) {
    const places = levels.get(variantId);
    expect(sumOf(places, 'onHand'), 'the places do not add up').toBe(onHand);
    for (const place of places)
      expect(place.allocated, `a place was oversold: ${place.id}`).toBeLessThanOrEqual(
        place.onHand,
      );
    expect(sumOf(places, 'allocated'), 'a unit is not set aside once').toBe(
      awaited.reduce((all, sale) => all + unitsOf(sale, variantId), committed),
    );
  }
  for (const { number, state, shippingAddress, deliveryStatus } of sales) {
    if (shippingAddress.country === 'JP' || state.status === 'cancelled') continue;
    if (deliveryStatus === 'shipped') continue;
    const places = (await inventory.allocationsOf(`sale ${number}`)).map(({ place }) => place.id);
    expect(places, `set aside out of reach: ${number}`).not.toContain('osaka');
  }
}

/** A shipment or a return that names a place leaves the other as it was. */
export function checkMove(before, after, named) {
  for (const place of Object.keys(before).filter((one) => one !== named))
    expect(after[place], `stock moved in ${place}, not in ${named}`).toEqual(before[place]);
}
