import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { basketSchema } from '@mortise/basket';
import { catalogSchema } from '@mortise/catalog';
import { restore } from '@mortise/database/connect';
import { inventorySchema } from '@mortise/inventory';
import { owedOf, saleSchema, unshippedUnitsOf } from '@mortise/sale';
import { databases, scratchFolder } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { CheckoutSettings, checkoutSchema, createCheckout } from './index.js';
import { afterSale, method, paid, refunded, startCheckout } from './shop.fixture.js';

/** Release 0.1.0 wrote the fixture. Each of these sales is of 3 mugs at 20.00, paid by card. */
const histories = [
  { then: 'a line was refunded', toShip: 2, owed: 0 },
  { then: 'a line was refunded and restocked', toShip: 2, owed: 0 },
  { then: 'a line was to be restocked, and its refund is pending', toShip: 2, owed: 2000 },
  { then: 'the whole amount was refunded', toShip: 0, owed: 0 },
  { then: 'a refund of 5.00 succeeded and then failed', toShip: 3, owed: 500 },
  {
    then: 'one shipped, the rest was cancelled, and its refund was refused',
    toShip: 0,
    owed: 4000,
  },
  { then: 'it was cancelled with no refund', toShip: 0, owed: 6000 },
  { then: 'the refund of a line was refused, and 1.00 was refunded', toShip: 3, owed: 0 },
];

describe.each(databases)('a database of release 0.1.0 on $name', ({ newUrl }) => {
  async function upgraded() {
    const [file, url] = [join(scratchFolder(), 'old.db'), await newUrl()];
    const fixture = join(import.meta.dirname, '../fixtures/refunds-of-0.1.0.db.gz');
    writeFileSync(file, gunzipSync(readFileSync(fixture)));
    await restore(file, url, [
      catalogSchema,
      inventorySchema,
      basketSchema,
      saleSchema,
      checkoutSchema,
    ]);
    const open = () => startCheckout(url, [method('card', paid, { refund: refunded })]);
    const [shop] = await Promise.all([open(), open()]);
    return { ...shop, all: (await shop.sales.list({ sort: 'oldest', limit: 9 })).items };
  }

  it('ships no unit that was refunded, and reports the money that is owed', async () => {
    const { all, sales, inventory, discrepancies } = await upgraded();
    expect(
      all.map((sale, index) => ({
        then: histories[index].then,
        toShip: unshippedUnitsOf(sale)[0]?.quantity ?? 0,
        owed: owedOf(sale),
      })),
    ).toEqual(histories);
    expect((await sales.list({ status: 'to-ship', limit: 9 })).items).toHaveLength(5);
    // Only the pending restock has changed the stock, which had 17 committed.
    const [stock] = (await inventory.availabilityOf([all[0].lines[0].variantId])).values();
    expect(stock).toMatchObject({ onHand: 99, committed: 16 });
    expect(await discrepancies()).toEqual([
      'Sale 1007 is cancelled, and $60.00 has not been refunded.',
      'Sale 1006 owes its shopper $40.00, and no refund is on its way.',
      'Sale 1005 owes its shopper $5.00, and no refund is on its way.',
    ]);
  });

  it('goes on refunding where it left off', async () => {
    const { all, checkout, moneyOwed, sales, clock, discrepancies } = await upgraded();
    const mug = [{ variantId: all[1].lines[0].variantId, quantity: 1 }];
    expect(
      unshippedUnitsOf((await checkout.refund({ saleId: all[1].id, lines: mug })).sale),
    ).toEqual(mug);
    for (const { id } of all.slice(4, 7)) await moneyOwed.pay(id);
    clock.advance(60);
    await checkout.reconcile();
    expect([
      (await sales.list({ owesMoney: true, limit: 9 })).items,
      await discrepancies(),
    ]).toEqual([[], []]);
  });
});

it('refunds and restocks through a `Sales` that has only the methods of 0.1.0', async () => {
  const { sales, database, clock, logger, card, id, mugs, stock } = await afterSale(
    await databases[0].newUrl(),
  );
  const checkout = createCheckout({
    ...{ database, clock, logger, paymentMethods: [card], settings: CheckoutSettings.defaults },
    sales: { ...sales, addOwed: undefined, refundUnits: undefined },
  });
  const { sale } = await checkout.refund({ saleId: id, lines: mugs(2), restock: mugs(1) });
  expect([sale.refunded.amount, (await stock()).available]).toEqual([4000, 3]);
});
