import { standIn, startModule } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { BillOfMaterials, Inventory, OngoingSalesCalculator, inventoryModule } from './index.js';

const units = (variantId, quantity) => ({ variantId, quantity });

describe.each(databases)('a variant made of others on $name', ({ newUrl }) => {
  async function open(counts) {
    const bill = (parts) =>
      standIn(BillOfMaterials, {
        partsOf: async (ids) => new Map(ids.includes('kit') ? [['kit', parts]] : []),
      });
    const { inventory } = await startModule(inventoryModule, {
      url: await newUrl(),
      standIns: [
        standIn(OngoingSalesCalculator, { ongoingSalesCountFor: async () => new Map([['a', 1]]) }),
        bill([units('a', 1), units('b', 1), units('a', 1)]),
        bill([units('c', 1)]),
      ],
      wanted: { inventory: Inventory },
    });
    await inventory.count(
      Object.entries(counts).map(([variantId, count]) => ({ variantId, ...count })),
      'test',
    );
    return inventory;
  }

  it.each([
    [{ a: { onHand: 8 }, b: { onHand: 9 } }, 3, false],
    [{ a: { onHand: 8 }, kit: { onHand: 50, tracked: false } }, 0, false],
    [{ a: { backorder: true }, b: { onHand: 2 } }, 2, false],
    [{ a: { onHand: 3, backorder: true }, b: { tracked: false } }, 1, true],
    [{ a: { tracked: false }, b: { tracked: false } }, null, false],
  ])('follows the parts %j', async (counts, available, backorder) => {
    const inventory = await open(counts);
    expect((await inventory.availabilityOf(['kit'])).get('kit')).toMatchObject({
      available,
      backorder,
      parts: [units('a', 2), units('b', 1)],
    });
  });

  it('is never low on stock itself, and takes no place on a page of those that are', async () => {
    const inventory = await open({ kit: { onHand: 0 }, b: { onHand: 1 }, a: { onHand: 2 } });
    const page = async (offset) => (await inventory.lowStock(5, 1, offset))[0]?.variantId;
    expect([await page(0), await page(1), await page(2)]).toEqual(['b', 'a', undefined]);
  });
});
