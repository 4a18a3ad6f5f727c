import { connect } from '@mortise/database/connect';
import { createInventory, inventorySchema, noOngoingSales } from '@mortise/inventory';
import { closeAfter, databases, manualClock } from '@mortise/testing';
import { expect, it } from 'vitest';
import { createSafetyStock } from './index.js';

it.each(databases)('keeps the buffer from being shown or claimed, on $name', async ({ newUrl }) => {
  const ids = ['usual', 'none', 'large'];
  const products = {
    findVariants: async () => new Map(ids.map((id) => [id, { sku: id.toUpperCase() }])),
  };
  const inventory = createInventory({
    database: closeAfter(await connect(await newUrl(), [inventorySchema])),
    clock: manualClock(),
    ongoingSales: noOngoingSales,
    adjusters: [
      createSafetyStock({ products, settings: { units: 2, bySku: { NONE: 0, LARGE: 9 } } }),
    ],
  });
  await inventory.count(
    ids.map((variantId) => ({ variantId, onHand: 5 })),
    'test',
  );

  expect(
    [...(await inventory.availabilityOf(ids)).values()].map(({ available }) => available),
  ).toEqual([3, 5, 0]);
  const claim = { claimant: 'test', demands: [{ variantId: 'usual', quantity: 4 }] };
  await expect(inventory.claim(claim, async () => undefined)).rejects.toThrow(
    '4 wanted, 3 available',
  );
});
