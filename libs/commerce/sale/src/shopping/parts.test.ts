import { BillOfMaterials } from '@mortise/inventory';
import { standIn } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { snapshotOf } from '../sale-events.js';
import { line, openShop } from '../shop.fixture.js';

describe.each(databases)('a line made of parts on $name', ({ newUrl }) => {
  async function open(stock, basket) {
    const bill = new Map([['kit', [line('a', 2), line('b', 1)]]]);
    const partsOf = async (ids) => new Map([...bill].filter(([id]) => ids.includes(id)));
    const standIns = [standIn(BillOfMaterials, { partsOf })];
    const shop = await openShop(await newUrl(), { kit: 0, ...stock }, basket, undefined, standIns);
    return { ...shop, bill };
  }

  it('holds and commits its parts, and keeps them when the bill changes', async () => {
    const { shopping, freeze, sales, stockOf, bill, discrepancies } = await open({ a: 9, b: 9 });
    const basket = await shopping.openBasket([line('kit', 2), line('a', 1)]);
    expect(await stockOf('a')).toMatchObject({ ongoing: 5 });
    const { id } = await freeze(basket);
    expect(await discrepancies()).toEqual([]);
    bill.set('kit', [line('b', 5)]);
    const sale = await sales.complete(id);
    expect(sale.lines[0].parts).toEqual([
      { ...line('a', 2), name: 'A', sku: null },
      { ...line('b', 1), name: 'B', sku: null },
    ]);
    expect(snapshotOf(sale).lines[0].parts).toEqual(sale.lines[0].parts);
    const stock = await Promise.all(['a', 'b', 'kit'].map(stockOf));
    expect(stock).toMatchObject([5, 2, 0].map((committed) => ({ committed, ongoing: 0 })));
  });

  it('is refused by its own name, counting what the other lines take', async () => {
    const { shopping } = await open({ a: 5, b: 9 });
    const { id } = await shopping.openBasket([line('a', 2)]);
    await expect(shopping.addUnits(id, line('kit', 2))).rejects.toMatchObject({
      message: 'Only 1 of KIT available.',
      details: { shortages: [{ variantId: 'kit', wanted: 2, available: 1 }] },
    });
  });

  it("does not take another basket's hold on a part that it has just been given", async () => {
    const { shopping, freeze, bill } = await open({ a: 9, b: 9, c: 1 });
    const basket = await shopping.openBasket([line('kit', 1)]);
    const other = await shopping.openBasket([line('c', 1)]);
    bill.set('kit', [line('c', 1)]);
    expect((await shopping.getBasket(basket.id)).lines).toMatchObject([{ held: false }]);
    await expect(freeze(basket)).rejects.toMatchObject({ message: 'KIT is sold out.' });
    await freeze(other);
  });

  it('never shares the last unit of a part with a loose one', async () => {
    const { shopping, freeze, stockOf } = await open({ a: 99, b: 1 }, { holdFrom: 'checkout' });
    const lines = ['kit', 'b', 'kit', 'b', 'kit', 'b'].map((id) => [line(id, 1)]);
    const baskets = await Promise.all(lines.map((one) => shopping.openBasket(one)));
    const results = await Promise.allSettled(baskets.map((basket) => freeze(basket)));
    expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
    expect(await stockOf('b')).toMatchObject({ ongoing: 1 });
  });
});
