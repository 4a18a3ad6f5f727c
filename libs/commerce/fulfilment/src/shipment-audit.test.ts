import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { createShipmentAudit } from './shipment-audit.js';
import { afterSale, mugs } from './shop.fixture.js';

const sell = async () => afterSale(await databases[0].newUrl());

it('finds units that a sale counts as shipped with no shipment', async () => {
  const { sales, saleId, discrepancies } = await sell();
  await sales.ship(saleId, mugs(2));
  expect(await discrepancies()).toEqual([
    'Sale 1001 counts 2 units as shipped, but its shipments have 0.',
  ]);
});

it('finds a return that its sale does not count', async () => {
  const { database, saleId, discrepancies } = await sell();
  const row = {
    id: 'r',
    sale_id: saleId,
    at: 0,
    details: JSON.stringify({ kind: 'return', lines: mugs(1) }),
  };
  await database.write(database.tables().insertInto('fulfilment_deliveries').values(row));
  expect(await discrepancies()).toEqual([
    'Sale 1001 counts 0 units as returned, but its returns have 1.',
  ]);
});

it.each([
  ['a line', { lines: mugs(1) }, 1],
  ['a restock', { restock: mugs(2) }, 2],
  ['the whole amount', { amount: { amount: 5500 } }, 5],
  ['a line that failed', { lines: mugs(1), state: 'failed' }, 0],
  [
    'a line, a second after the shipment',
    { lines: mugs(1), requestedAt: new Date('2030-01-01T00:00:01Z') },
    0,
  ],
])(
  'judges a shipment of all after a refund of %s, as release 0.1.0 allowed',
  async (_, given, wrong) => {
    const shop = await sell();
    const none = { amount: 0 };
    const refund = {
      lines: [],
      restock: [],
      amount: none,
      credit: none,
      requestedAt: new Date(0),
      ...given,
    };
    const checkout = {
      withPayments: async (sales) => sales.map((sale) => ({ sale, refunds: [refund] })),
    };
    async function found() {
      const all = [];
      for await (const one of createShipmentAudit({ ...shop, checkout }).discrepancies())
        all.push(one);
      return all;
    }
    await shop.ship();
    expect(await found()).toEqual(
      wrong
        ? [expect.stringContaining(`shipped ${wrong} of variant mug that had been refunded`)]
        : [],
    );
    shop.clock.advance(90 * 86_400);
    expect(await found()).toEqual([]);
  },
);
