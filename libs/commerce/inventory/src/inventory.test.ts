import { connect } from '@mortise/database/connect';
import { closeAfter, databases, manualClock } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { createInventory, inventorySchema, noOngoingSales } from './index.js';

const units = (variantId, quantity) => ({ variantId, quantity });
const fixed = (entries) => () => Promise.resolve(new Map(Object.entries(entries)));

describe.each(databases)('inventory on $name', ({ newUrl }) => {
  async function open(stock, needs) {
    const database = closeAfter(await connect(await newUrl(), [inventorySchema]));
    const inventory = createInventory({
      database,
      clock: manualClock(),
      ongoingSales: noOngoingSales,
      adjusters: [],
      ...needs,
    });
    await inventory.count(
      Object.entries(stock).map(([variantId, figures]) => ({ variantId, ...figures })),
      'opening',
    );
    return {
      inventory,
      read: async (id) => (await inventory.availabilityOf([id])).get(id),
      buy: (...demands) =>
        inventory.claim({ claimant: 'test', demands }, () => inventory.commit(demands, 'sale')),
    };
  }

  it('takes committed units and ongoing sales from what is on hand, and applies every adjuster', async () => {
    const { inventory, read } = await open(
      { a: { onHand: 100 }, b: { onHand: 1 } },
      {
        ongoingSales: { ongoingSalesCountFor: fixed({ a: 7, b: 3 }) },
        adjusters: [{ adjustmentsFor: fixed({ a: -5 }) }, { adjustmentsFor: fixed({ a: 2 }) }],
      },
    );
    await inventory.commit([units('a', 10)], 'sale');
    expect(await read('a')).toMatchObject({
      onHand: 100,
      committed: 10,
      ongoing: 7,
      adjustment: -3,
      available: 80,
    });
    expect((await read('b')).available).toBe(0);
  });

  it('sells untracked and backordered variants without limit, and uncounted ones not at all', async () => {
    const { buy, read } = await open({ free: { tracked: false }, later: { backorder: true } });
    await buy(units('free', 50), units('later', 50));
    expect([(await read('free')).available, (await read('later')).available]).toEqual([null, 0]);
    await expect(buy(units('unknown', 1))).rejects.toMatchObject({ code: 'insufficient-stock' });
  });

  it('sums the demands for one variant', async () => {
    const { buy } = await open({ a: { onHand: 1 } });
    await expect(buy(units('a', 1), units('a', 1))).rejects.toMatchObject({
      details: { shortages: [{ variantId: 'a', wanted: 2, available: 1 }] },
    });
  });

  it('lets a claim go ahead without an optional demand, and says so', async () => {
    const { inventory } = await open({ a: { onHand: 1 }, b: { onHand: 1 } });
    const demands = [units('a', 1), { ...units('b', 3), optional: true }];
    expect(await inventory.claim({ claimant: 'test', demands }, async (short) => short)).toEqual([
      { variantId: 'b', wanted: 3, available: 1, missing: 2 },
    ]);
  });

  it.each([
    ['on hand', { a: { onHand: 5 } }, {}],
    ['that only an adjuster knows of', {}, { adjusters: [{ adjustmentsFor: fixed({ a: 5 }) }] }],
  ])('gives 5 units %s to 5 of 50 claims', async (_, stock, needs) => {
    const { buy, read } = await open(stock, needs);
    const results = await Promise.allSettled(Array.from({ length: 50 }, () => buy(units('a', 1))));
    expect(results.filter(({ reason }) => reason?.code === 'insufficient-stock')).toHaveLength(45);
    expect(await read('a')).toMatchObject({ committed: 5, available: 0 });
  });

  it('never deadlocks on claims in opposite orders, so none has to run twice', async () => {
    let runs = 0;
    const ongoingSales = { ongoingSalesCountFor: async () => (runs++, new Map()) };
    const { buy } = await open({ a: { onHand: 99 }, b: { onHand: 99 } }, { ongoingSales });
    const both = [units('a', 1), units('b', 1)];
    await Promise.all(
      Array.from({ length: 60 }, (_, n) => buy(...(n % 2 ? both : both.toReversed()))),
    );
    expect(runs).toBe(60);
  });

  it('writes every change to the ledger', async () => {
    const { inventory, read } = await open({ a: { onHand: 10 } });
    await inventory.adjust([units('a', -2)], 'broken');
    await inventory.commit([units('a', 3)], 'sale 1');
    await inventory.release([units('a', 1)], 'sale 1');
    await inventory.count([{ variantId: 'a', onHand: 8 }], 'no change');
    await inventory.count([{ variantId: 'a', onHand: 7 }], 'stocktake');
    const ledger = await inventory.movementsOf('a');
    expect(ledger.map((m) => [m.kind, m.onHandChange, m.committedChange, m.reference])).toEqual([
      ['count', -1, 0, 'stocktake'],
      ['release', 0, -1, 'sale 1'],
      ['commitment', 0, 3, 'sale 1'],
      ['adjustment', -2, 0, 'broken'],
      ['count', 10, 0, 'opening'],
    ]);
    expect(await read('a')).toMatchObject({ onHand: 7, committed: 2 });
  });

  it('refuses impossible figures, and changes nothing', async () => {
    const { inventory, buy, read } = await open({ a: { onHand: 1 }, b: { onHand: 1 } });
    for (const attempt of [
      () => inventory.adjust([units('a', 5), units('b', -2)], ''),
      () => inventory.release([units('a', 1)], ''),
      ...[-1, 1.5, 1e9].map((onHand) => () => inventory.count([{ variantId: 'a', onHand }], '')),
      ...[-1, 0, 1.5].map((quantity) => () => buy(units('a', quantity))),
    ]) {
      await expect(attempt()).rejects.toMatchObject({ code: 'invalid-quantity' });
    }
    expect(await read('a')).toMatchObject({ onHand: 1, committed: 0 });
  });
});
