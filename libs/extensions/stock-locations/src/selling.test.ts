import { BillOfMaterials } from '@mortise/inventory';
import { standIn } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { PlacePicker } from './index.js';
import { addresses, refusalOf, twoPlaces } from './shop.fixture.js';

const split = { east: { countries: ['EU'] }, west: { countries: ['US'] } };

describe.each(databases)('selling from places on $name', ({ newUrl }) => {
  it('sells 5 from 2 and 3, counts earlier sales, and leaves no place below zero', async () => {
    const { mug, place, buy, ship, sales, levels, inventory, discrepancies } = await twoPlaces(
      await newUrl(),
    );
    const unpaid = await place([mug(1)]);
    const paid = await buy([mug(4)]);
    expect(await levels(mug)).toBe('east 2/2, west 3/3');
    expect(await inventory.allocationsOf(`sale ${paid.number}`)).toMatchObject([
      { place: { name: 'East' }, quantity: 1 },
      { place: { name: 'West' }, quantity: 3 },
    ]);
    expect(await refusalOf(buy([mug(1)]))).toBe('insufficient-stock');
    await ship(paid);
    expect(await levels(mug)).toBe('east 1/1');
    await ship(await sales.complete(unpaid.id, unpaid.totals.total));
    expect([await levels(mug), (await mug.stock()).onHand, await discrepancies()]).toEqual([
      '',
      0,
      [],
    ]);
  });

  it('frees the planned place when another ships, and takes returns back to where they left', async () => {
    const { mug, buy, ship, levels, fulfilment } = await twoPlaces(await newUrl());
    const sale = await buy([mug(2)]);
    expect(await refusalOf(ship(sale, { place: 'default' }))).toBe('place-stock-short');
    expect(await refusalOf(ship(sale, { place: 'moon' }))).toBe('place-not-found');
    expect(await levels(mug)).toBe('east 2/2, west 3/0');
    expect(await ship(sale, { place: 'west' })).toMatchObject({ place: 'west' });
    expect(await levels(mug)).toBe('east 2/0, west 1/0');

    const back = { saleId: sale.id, lines: [mug(1)], restock: true, refund: false };
    await fulfilment.receiveReturn(back);
    expect(await levels(mug)).toBe('east 2/0, west 2/0');
    await fulfilment.receiveReturn({ ...back, place: 'east' });
    expect(await levels(mug)).toBe('east 3/0, west 2/0');
  });

  it("moves other sales' units out of a shipment's way, or refuses it", async () => {
    const { mug, buy, ship, levels } = await twoPlaces(await newUrl());
    await buy([mug(1)], { collect: 'east' });
    await buy([mug(1)]);
    const late = await buy([mug(2)]);
    expect(await refusalOf(ship(late, { place: 'east' }))).toBe('place-stock-allocated');
    await ship(late, { place: 'east', lines: [mug(1)] });
    expect(await levels(mug)).toBe('east 1/1, west 3/2');
  });

  it('sells only what can reach the buyer, whatever other baskets hold', async () => {
    const { mug, buy, freeze, shopping, inventory, levels } = await twoPlaces(
      await newUrl(),
      split,
    );
    const inFrance = await inventory.availabilityOf([mug.id], { countries: ['FR'] });
    expect(inFrance.get(mug.id)).toMatchObject({ onHand: 5, available: 2 });
    const mine = await shopping.openBasket([mug(3)]);
    const other = await shopping.openBasket([mug(2)]);
    await expect(freeze(mine.id, { to: 'FR' })).rejects.toMatchObject({
      message: 'Only 2 of mug available for delivery to FR.',
      details: { reason: 'delivery', subject: 'mug' },
    });
    await freeze(other.id, { to: 'FR' });
    await freeze(mine.id);
    expect(await levels(mug)).toBe('east 2/2, west 3/3');
    expect(await refusalOf(buy([mug(1)]))).toBe('insufficient-stock');
  });

  it("serves a pick-up from its own place's stock, and ships nothing from a counter", async () => {
    const { mug, buy, levels, pickUps, product } = await twoPlaces(await newUrl(), {
      east: { ships: false },
    });
    const canSupply = (place, quantity) =>
      pickUps.canSupply(place, [{ variant: { id: mug.id, requiresShipping: true }, quantity }]);
    expect([
      await canSupply('east', 2),
      await canSupply('east', 3),
      await canSupply('kiosk', 1),
    ]).toEqual([true, false, false]);
    await expect(buy([mug(3)], { collect: 'east' })).rejects.toMatchObject({
      message: 'Only 2 of mug available at this pick-up place.',
      details: { reason: 'pick-up', subject: 'mug' },
    });
    const ticket = await product('ticket', 500, { requiresShipping: false });
    await buy([mug(1), ticket(1)], { collect: 'east' });
    expect([await levels(mug), await levels(ticket)]).toEqual([
      'east 2/1, west 3/0',
      'default 100/1',
    ]);
  });

  it('frees what is abandoned or cancelled, allocates again on revival, and writes off where units lay', async () => {
    const { mug, place, buy, sales, levels, inventory } = await twoPlaces(await newUrl());
    const late = await place([mug(2)]);
    await sales.abandon(late.id);
    expect([await levels(mug), await inventory.allocationsOf(`sale ${late.number}`)]).toEqual([
      'east 2/0, west 3/0',
      [],
    ]);
    const next = await buy([mug(2)]);
    await sales.revive(late.id);
    expect(await levels(mug)).toBe('east 2/2, west 3/2');
    await sales.cancel(next.id);
    await sales.refundUnits(late.id, { units: [mug(1)], goods: 'write-off' });
    expect(await levels(mug)).toBe('east 2/0, west 2/1');
  });

  it('follows a corrected address, or refuses it', async () => {
    const { mug, buy, sales, levels } = await twoPlaces(await newUrl(), split);
    const toFrance = ({ id }) => sales.correctAddress(id, { shippingAddress: addresses.FR });
    const [first, second] = [await buy([mug(2)]), await buy([mug(1)])];
    await toFrance(first);
    expect(await refusalOf(toFrance(second))).toBe('insufficient-stock');
    expect(await levels(mug)).toBe('east 2/2, west 3/1');
  });

  it('lets a backorder wait for stock within reach, and leaves an untracked variant alone', async () => {
    const { mug, buy, ship, count, levels, inventory } = await twoPlaces(await newUrl(), split);
    await inventory.count([{ variantId: mug.id, backorder: true }], 'test');
    const sale = await buy([mug(4)], { to: 'FR' });
    expect(await levels(mug)).toBe('east 2/2, west 3/0');
    await count(mug, 5, 'east');
    expect(await levels(mug)).toBe('east 5/4, west 3/0');
    await ship(sale);
    await inventory.count([{ variantId: mug.id, tracked: false }], 'test');
    await ship(await buy([mug(50)]), { place: 'east' });
    expect(await levels(mug)).toBe('east 1/0, west 3/0');
  });
});

it('allocates the parts of goods that are made of others', async () => {
  const parts = new Map();
  const standIns = [standIn(BillOfMaterials, { partsOf: async () => parts })];
  const { mug, buy, ship, product, levels, pickUps } = await twoPlaces(undefined, { standIns });
  const pair = await product('pair', 1800);
  parts.set(pair.id, [mug(2)]);
  const line = { variant: { id: pair.id, requiresShipping: true }, quantity: 2 };
  expect(await pickUps.canSupply('west', [line])).toBe(false);
  await ship(await buy([pair(2)]), { lines: [pair(1)] });
  expect(await levels(mug)).toBe('west 3/2');
});

it("takes a picker's answer, and fails a sale for which it takes too much", async () => {
  const pick = async (wanted) => wanted.map((one) => ({ ...one, place: one.places[1].id }));
  const { mug, buy, levels } = await twoPlaces(undefined, {
    standIns: [standIn(PlacePicker, { pick })],
  });
  await buy([mug(2)]);
  await expect(buy([mug(2)])).rejects.toThrow(/took 2 of .* from "west", where it could take 1/);
  expect(await levels(mug)).toBe('east 2/0, west 3/2');
});
