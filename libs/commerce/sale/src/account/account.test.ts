import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { outstandingOf, returnableUnitsOf, shareOf, unshippedUnitsOf } from '../index.js';
import { line, openShop, usd } from '../shop.fixture.js';

const a = (quantity) => [line('a', quantity)];

describe.each(databases)("a sale's account on $name", ({ newUrl }) => {
  async function sold(more) {
    const shop = await openShop(await newUrl(), { a: 10 });
    const { id } = await shop.sell(a(4), more);
    const figures = async () => {
      const { onHand, committed } = await shop.stockOf('a');
      return [onHand, committed, ...(await shop.discrepancies())];
    };
    return { ...shop, id, figures };
  }

  it('moves the stock with each unit', async () => {
    const { sales, id, figures, inventory } = await sold();
    expect((await sales.ship(id, a(2))).deliveryStatus).toBe('partly-shipped');
    expect(await figures()).toEqual([8, 2]);
    await sales.refundUnits(id, { units: a(1), goods: 'write-off' });
    expect(await figures()).toEqual([7, 1]);
    expect((await inventory.movementsOf('a', 1))[0]).toMatchObject({
      kind: 'adjustment',
      reference: 'sale 1001, written off',
    });
    expect(returnableUnitsOf(await sales.takeBack(id, a(1), false))).toEqual(a(1));
    expect(await figures()).toEqual([7, 1]);
    await sales.takeBack(id, a(1), true);
    expect(await sales.cancel(id)).toMatchObject({
      ...{ state: { status: 'completed' }, deliveryStatus: 'shipped', owed: usd(0) },
      ...{ shipped: a(2), returned: a(2), released: a(2) },
    });
    expect(await figures()).toEqual([8, 0]);
  });

  it('ships no unit twice, and none that is refunded at the same moment', async () => {
    const { sales, id, figures } = await sold();
    const refund = { units: a(4), goods: 'restock', shipped: false };
    const results = await Promise.allSettled([
      sales.ship(id, a(4)),
      sales.refundUnits(id, refund),
      sales.ship(id, a(4)),
    ]);
    expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(
      Array(2).fill('units-unavailable'),
    );
    expect([
      [6, 0],
      [10, 0],
    ]).toContainEqual(await figures());
  });

  it.each([
    ['untracked', { tracked: false }, 10],
    ['backordered, with less on the shelf than is sold', { backorder: true, onHand: 2 }, 2],
    ['counted as gone already', { onHand: 0 }, 0],
  ])('writes off nothing of a variant that is %s', async (_, count, onHand) => {
    const { sales, id, inventory, figures } = await sold();
    await inventory.count([{ variantId: 'a', ...count }], 'test');
    await sales.refundUnits(id, { units: a(1), goods: 'write-off' });
    expect(await figures()).toEqual([onHand, 3]);
  });

  it('neither ships nor restocks what is only held', async () => {
    const { sales, freeze, shopping } = await openShop(await newUrl(), { a: 1 });
    const { id } = await freeze(await shopping.openBasket(a(1)));
    await expect(sales.ship(id, a(1))).rejects.toThrow('is awaiting-payment');
    await sales.restock(id, a(1));
    expect(unshippedUnitsOf(await sales.complete(id))).toEqual(a(1));
  });

  it('owes money until it has gone, and never more than it has kept', async () => {
    const { sales, id } = await sold();
    const books = ({ owed, refunded, deliveryStatus }) => [
      owed.amount,
      refunded.amount,
      deliveryStatus,
    ];
    expect(books(await sales.addOwed(id, usd(1500)))).toEqual([1500, 0, 'unshipped']);
    expect(books(await sales.addRefund(id, usd(1000)))).toEqual([500, 1000, 'unshipped']);
    expect(books(await sales.addOwed(id, usd(9999)))).toEqual([3000, 1000, 'nothing-to-ship']);
    expect(books(await sales.undoRefund(id, usd(1000)))).toEqual([4000, 0, 'nothing-to-ship']);
    await expect(sales.ship(id, a(1))).rejects.toThrow('refunded in full');
    await sales.addOwed(id, usd(-9999));
    expect(books(await sales.get(id))).toEqual([0, 0, 'unshipped']);
  });

  it('asks for less after a credit, and owes what was paid once it is cancelled', async () => {
    const { sales, id } = await sold({ isPaid: false });
    await sales.addPayment(id, usd(500));
    expect(outstandingOf(await sales.addCredit(id, usd(1000)))).toBe(2500);
    expect((await sales.cancel(id)).owed).toEqual(usd(500));
  });
});

it('shares a sale out so that the parts add up to it', () => {
  const lines = [
    { variantId: 'a', quantity: 3, total: usd(3000), discount: usd(100), tax: usd(200) },
  ];
  const sale = {
    currency: 'USD',
    lines,
    taxIncluded: false,
    totals: { shipping: usd(500), tax: usd(250) },
  };
  const [one, post] = [
    { lines: a(1), shipping: false },
    { lines: [], shipping: true },
  ];
  const parts = [one, post, one, { ...one, shipping: true }];
  expect(
    parts.map((part, index) => shareOf(sale, part, parts.slice(0, index)).amount.amount),
  ).toEqual([1034, 550, 1032, 1034]);
  expect(shareOf({ ...sale, taxIncluded: true }, one, [])).toEqual({
    amount: usd(967),
    discount: usd(33),
    tax: usd(67),
  });
  expect(() => shareOf(sale, one, parts)).toThrow('Only 0 of variant "a" can be refunded.');
});
