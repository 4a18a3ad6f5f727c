import { standIn, startModule } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { Inventory, OngoingSalesCalculator, inventoryModule, noOngoingSales } from './index.js';

const units = (variantId, quantity) => [{ variantId, quantity }];

describe.each(databases)('the inventory module on $name', ({ newUrl }) => {
  async function open() {
    const shop = await startModule(inventoryModule, {
      url: await newUrl(),
      standIns: [standIn(OngoingSalesCalculator, noOngoingSales)],
      wanted: { inventory: Inventory },
    });
    const counts = [
      { variantId: 'few', onHand: 2 },
      { variantId: 'many', onHand: 9 },
      { variantId: 'untracked', tracked: false },
      { variantId: 'backordered', onHand: 1, backorder: true },
    ];
    await shop.inventory.count(counts, 'opening');
    return shop;
  }

  it.each([
    ['many', 6, 7],
    ['untracked', 0, 0],
    ['backordered', 0, 1],
  ])('ships three of %s, and takes one back', async (id, afterShipping, afterReturn) => {
    const { inventory, discrepancies } = await open();
    const read = async () => (await inventory.availabilityOf([id])).get(id);
    await inventory.commit(units(id, 3), 'sale');
    await inventory.ship(units(id, 3), 'sale');
    expect(await read()).toMatchObject({ onHand: afterShipping, committed: 0 });
    await inventory.takeBack(units(id, 1), 'sale');
    expect([(await read()).onHand, await discrepancies()]).toEqual([afterReturn, []]);
  });

  it('lists what can run out and is low, fewest first', async () => {
    const { inventory } = await open();
    const low = async () => (await inventory.lowStock(2, 9)).map(({ variantId }) => variantId);
    expect(await low()).toEqual(['few']);
    await inventory.commit(units('many', 8), 'sale');
    expect(await low()).toEqual(['many', 'few']);
  });

  it('audits stock against its ledger', async () => {
    const { database, discrepancies } = await open();
    await database.write(
      database
        .tables()
        .updateTable('inventory_stock')
        .set({ on_hand: 3 })
        .where('variant_id', '=', 'few'),
    );
    expect(await discrepancies()).toEqual([
      'Variant few has 3 on hand and 0 committed, but its ledger adds up to 2 and 0.',
    ]);
  });
});
