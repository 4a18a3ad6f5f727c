import {
  Inventory,
  OngoingSalesCalculator,
  inventoryModule,
  noOngoingSales,
} from '@mortise/inventory';
import { standIn, startModule } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { headlessStockLocationsModule } from './headless.js';
import { PlacePicker, byPriority } from './index.js';
import { refusalOf, twoPlaces } from './shop.fixture.js';

const split = { east: { countries: ['EU'] }, west: { countries: ['US'] } };

it('books no shipment on a place out of reach unless that is named', async () => {
  const { mug, buy, ship, count, levels } = await twoPlaces(undefined, split);
  const sale = await buy([mug(2)], { to: 'FR' });
  await count(mug, 1, 'east');
  await expect(ship(sale)).rejects.toMatchObject({
    code: 'place-stock-short',
    details: { onHand: 1, wanted: 2 },
  });
  expect(await levels(mug)).toBe('east 1/1, west 3/0');
  await ship(sale, { lines: [mug(1)] });
  await ship(sale, { place: 'west' });
  expect(await levels(mug)).toBe('west 2/0');
});

it('ships what is allocated in a place that no longer reaches the buyer', async () => {
  const { mug, buy, ship, levels, locations } = await twoPlaces(undefined, split);
  const sale = await buy([mug(2)], { to: 'FR' });
  await locations.save('east', { name: 'East', ships: false });
  await ship(sale);
  expect(await levels(mug)).toBe('west 3/0');
});

it("ships a backorder from within reach, before another place's free units", async () => {
  const { mug, buy, ship, levels, inventory } = await twoPlaces(undefined, split);
  await inventory.count([{ variantId: mug.id, backorder: true }], 'test');
  await buy([mug(2)], { to: 'FR' });
  await ship(await buy([mug(1)], { to: 'FR' }));
  expect(await levels(mug)).toBe('east 1/1, west 3/0');
  expect(await refusalOf(ship(await buy([mug(2)], { to: 'FR' })))).toBe('place-stock-short');
});

it('writes nothing off elsewhere for a unit that a count has already found missing', async () => {
  const { mug, buy, count, levels, sales } = await twoPlaces(undefined, split);
  const sale = await buy([mug(2)], { to: 'FR' });
  const writeOff = () => sales.refundUnits(sale.id, { units: [mug(1)], goods: 'write-off' });
  await count(mug, 1, 'east');
  await writeOff();
  expect(await levels(mug)).toBe('east 1/1, west 3/0');
  await writeOff();
  expect(await levels(mug)).toBe('west 3/0');
});

it("keeps an unpaid sale's place when an app that sells nothing changes the stock", async () => {
  const url = await databases[0].newUrl();
  const { mug, place, buy, levels } = await twoPlaces(url);
  await place([mug(3)], { collect: 'west' });
  const { inventory } = await startModule(headlessStockLocationsModule, {
    url,
    beside: [inventoryModule],
    standIns: [standIn(OngoingSalesCalculator, noOngoingSales), standIn(PlacePicker, byPriority)],
    wanted: { inventory: Inventory },
  });
  await inventory.adjust([mug(1)], 'received', { place: 'east' });
  expect(await levels(mug)).toBe('east 3/0, west 3/3');
  expect(await refusalOf(buy([mug(1)], { collect: 'west' }))).toBe('insufficient-stock');
});
