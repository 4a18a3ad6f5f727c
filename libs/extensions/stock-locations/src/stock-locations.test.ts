import {
  OngoingSalesCalculator,
  Inventory,
  StockPlaces,
  inventoryModule,
  noOngoingSales,
} from '@mortise/inventory';
import { startModule } from '@mortise/module-testkit';
import { defaultFor } from '@mortise/modules';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import {
  PlacePicker,
  StockLocations,
  byPriority,
  headlessStockLocationsModule,
} from './headless.js';
import { refusalOf, startShop, twoPlaces } from './shop.fixture.js';

describe.each(databases)('places on $name', ({ newUrl }) => {
  it('keeps counts of the total working, and spares allocated units', async () => {
    const { mug, buy, count, levels, locations } = await twoPlaces(await newUrl());
    await buy([mug(1)]);
    await count(mug, 7);
    expect(await levels(mug)).toBe('east 4/1, west 3/0');
    await count(mug, 2);
    expect(await levels(mug)).toBe('east 1/1, west 1/0');
    await count(mug, 0, 'east');
    expect(await levels(mug)).toBe('west 1/1');
    expect((await locations.movementsOf('east')).map(({ change }) => change)).toEqual([
      -1, -3, 2, 2,
    ]);
    expect(await refusalOf(count(mug, 1, 'moon'))).toBe('place-not-found');
    expect(await refusalOf(count(mug, -1, 'east'))).toBe('invalid-quantity');
  });

  it('transfers all or nothing, with the allocations that can follow', async () => {
    const { mug, buy, move, levels, locations, product } = await twoPlaces(await newUrl());
    await buy([mug(1)], { collect: 'east' });
    await buy([mug(4)]);
    expect(await refusalOf(move(mug(2), 'east', 'west'))).toBe('place-stock-allocated');
    const units = [(await product('tea', 500))(1), mug(1)];
    expect(await refusalOf(locations.transfer({ from: 'default', to: 'east', units }, 'van'))).toBe(
      'place-stock-short',
    );
    await move(mug(1), 'east', 'west');
    expect(await levels(mug)).toBe('east 1/1, west 4/4');
    expect(await locations.stockIn('east', 10)).toEqual([
      { variantId: mug.id, onHand: 1, allocated: 1 },
    ]);
    expect(await refusalOf(move(mug(1), 'west', 'west'))).toBe('invalid-place');
    expect(await refusalOf(move(mug(-1), 'west', 'east'))).toBe('invalid-quantity');
  });

  it('removes only a place that nothing needs, also in a race with a count', async () => {
    const { mug, place, count, sales, locations, inventory, discrepancies } = await twoPlaces(
      await newUrl(),
    );
    for (const id of ['east', 'default'])
      expect(await refusalOf(locations.remove(id))).toBe('place-in-use');
    await inventory.count([{ variantId: mug.id, onHand: 0, backorder: true }], 'test', {
      place: 'east',
    });
    const awaited = await place([mug(1)], { collect: 'east' });
    expect(await refusalOf(locations.remove('east'))).toBe('place-in-use');
    await sales.abandon(awaited.id);
    await locations.remove('east');
    expect(await refusalOf(locations.remove('east'))).toBe('place-not-found');

    for (let round = 0; round < 5; round++) {
      const id = `van-${round}`;
      await locations.save(id, { name: 'Van' });
      const outcomes = await Promise.all([count(mug, 1, id), locations.remove(id)].map(refusalOf));
      expect(outcomes.filter((one) => one === 'not refused')).toHaveLength(1);
    }
    expect(await discrepancies()).toEqual([]);
  });

  it('sells exactly what there is to buyers on two servers who race with transfers', async () => {
    const url = await newUrl();
    const one = await twoPlaces(url, { east: { countries: ['EU'] } });
    await one.locations.save('default', { name: 'Counter', ships: false });
    const { mug } = one;
    const servers = [one, await startShop(url)];
    const attempts = Array.from({ length: 16 }, (_, index) => {
      const { buy, move } = servers[index % 2];
      if (index % 4 === 3)
        return move(mug(1), ...(index % 8 === 3 ? ['east', 'west'] : ['west', 'east']));
      return buy([mug(1)], { to: 'FR' });
    });
    const outcomes = new Set(await Promise.all(attempts.map(refusalOf)));
    expect(
      [...outcomes].filter((code) => !/^(not refused|insufficient-stock|place-stock-)/.test(code)),
    ).toEqual([]);
    const levels = (await one.inventory.levelsOf([mug.id])).get(mug.id);
    const { committed, onHand } = await mug.stock();
    expect(levels.reduce((all, { allocated }) => all + allocated, 0)).toBe(committed);
    expect([onHand, committed, await one.discrepancies()]).toEqual([5, 5, []]);
  });

  it('opens earlier stock as one place, and catches up with trade while it was off', async () => {
    const url = await newUrl();
    const off = await startShop(url, { isOff: true });
    const mug = await off.product('mug', 1000);
    const old = await off.buy([mug(10)]);
    const on = await startShop(url);
    expect(await on.locations.stockIn('default', 10)).toEqual([
      { variantId: mug.id, onHand: 100, allocated: 10 },
    ]);
    await on.locations.save('east', { name: 'East', priority: 1 });
    await on.move(mug(95), 'default', 'east');
    const [shipped, paid, dropped] = [
      await on.buy([mug(20)]),
      await on.place([mug(3)]),
      await on.place([mug(4)]),
    ];
    expect(await on.levels(mug)).toBe('east 95/32, default 5/5');

    expect(await refusalOf(off.ship(shipped, { place: 'east' }))).toBe('place-not-found');
    await off.ship(shipped);
    await off.sales.complete(paid.id, paid.totals.total);
    await off.sales.abandon(dropped.id);
    await off.place([mug(1)]);
    expect(await on.levels(mug)).toBe('east 75/9, default 5/5');
    await on.ship(old);
    expect(await on.levels(mug)).toBe('east 70/4');
    expect(await on.locations.movementsOf('east', { variantId: mug.id, limit: 2 })).toMatchObject([
      { kind: 'shipment', change: -5 },
      { kind: 'balance', change: -20 },
    ]);
    await off.count(mug, 6);
    expect([await on.levels(mug), await on.discrepancies()]).toEqual(['east 6/4', []]);
  });
});

it('works beside inventory alone, makes places by name, and audits them', async () => {
  const { inventory, places, locations, database, discrepancies } = await startModule(
    headlessStockLocationsModule,
    {
      beside: [inventoryModule],
      defaults: [
        defaultFor(OngoingSalesCalculator, noOngoingSales, 'none'),
        defaultFor(PlacePicker, byPriority, 'by priority'),
      ],
      wanted: { inventory: Inventory, places: StockPlaces, locations: StockLocations },
    },
  );
  const ids = [];
  for (const name of ['Köln Süd', ' köln  SÜD', 'Koln/Sud', '東京'])
    ids.push((await places.named(name)).id);
  expect(ids).toEqual(['koln-sud', 'koln-sud', 'koln-sud-2', 'place']);
  const at = { place: 'place' };
  await inventory.adjust([{ variantId: 'bolt', quantity: 4 }], 'delivery', at);
  await inventory.adjust([{ variantId: 'bolt', quantity: 4 }], 'delivery', { place: 'default' });
  expect(await refusalOf(inventory.adjust([{ variantId: 'bolt', quantity: -5 }], 'loss', at))).toBe(
    'place-stock-short',
  );
  await inventory.commit([{ variantId: 'bolt', quantity: 6 }], 'order');
  await inventory.ship([{ variantId: 'bolt', quantity: 5 }], 'parcel');
  expect(await locations.stockIn('place', 10)).toEqual([
    { variantId: 'bolt', onHand: 3, allocated: 1 },
  ]);

  await database.tables().updateTable('stock_locations_levels').set({ place_id: 'gone' }).execute();
  expect((await discrepancies()).join('\n')).toMatch(
    /gone has 3 more of bolt[^]*lies in gone[^]*place has allocated 1 of bolt, but has 0/,
  );
});
