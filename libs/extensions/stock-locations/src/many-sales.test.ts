import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { twoPlaces } from './shop.fixture.js';

describe.each(databases)('sales that are alike, on $name', ({ newUrl }) => {
  it('counts each of them, and gives freed units to the oldest that waits', async () => {
    const shop = await twoPlaces(await newUrl(), {
      east: { countries: ['EU'] },
      west: { countries: ['US'] },
    });
    const { mug, buy, sales, levels, inventory } = shop;
    await inventory.count([{ variantId: mug.id, backorder: true }], 'test');
    const sold = [];
    for (let count = 0; count < 6; count++) sold.push(await buy([mug(1)]));
    expect(await levels(mug)).toBe('east 2/0, west 3/3');
    await sales.cancel(sold[1].id);
    const allocated = sold.map(
      async ({ number }) => (await inventory.allocationsOf(`sale ${number}`)).length,
    );
    expect(await Promise.all(allocated)).toEqual([1, 0, 1, 1, 0, 0]);
    expect([await levels(mug), await shop.discrepancies()]).toEqual(['east 2/0, west 3/3', []]);
  });
});
