import { BillOfMaterials } from '@mortise/inventory';
import { standIn } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { line, openShop } from '../shop.fixture.js';

describe.each(databases)('the stock of a sold line with parts on $name', ({ newUrl }) => {
  async function open(stock = { a: 20, b: 20 }) {
    const bill = new Map([['kit', [line('a', 2), line('b', 1)]]]);
    const partsOf = async (ids) => new Map([...bill].filter(([id]) => ids.includes(id)));
    const standIns = [standIn(BillOfMaterials, { partsOf })];
    const shop = await openShop(await newUrl(), { kit: 0, ...stock }, {}, undefined, standIns);
    const figures = async () => [
      ...(await Promise.all(['a', 'b', 'kit'].map(shop.stockOf))).map(
        ({ onHand, committed }) => `${onHand}/${committed}`,
      ),
      ...(await shop.discrepancies()),
    ];
    return { ...shop, bill, figures };
  }
  const kits = (quantity) => [line('kit', quantity)];

  it('moves with the parts that it was sold with', async () => {
    const { sell, sales, bill, figures } = await open();
    const { id } = await sell([...kits(4), line('a', 1)]);
    bill.set('kit', [line('b', 5)]);
    expect(await figures()).toEqual(['20/9', '20/4', '0/0']);
    await sales.ship(id, kits(2));
    expect(await figures()).toEqual(['16/5', '18/2', '0/0']);
    await sales.refundUnits(id, { units: kits(1), goods: 'write-off' });
    expect(await figures()).toEqual(['14/3', '17/1', '0/0']);
    await sales.takeBack(id, kits(1), true);
    expect(await figures()).toEqual(['16/3', '18/1', '0/0']);
    await sales.cancel(id);
    expect(await figures()).toEqual(['16/0', '18/0', '0/0']);
  });

  it('writes off no more of a shared part than is there', async () => {
    const { sell, sales, setStock, figures } = await open();
    const units = [...kits(1), line('a', 2)];
    const { id } = await sell(units);
    await setStock({ a: 3 });
    await sales.refundUnits(id, { units, goods: 'write-off' });
    expect(await figures()).toEqual(['0/0', '19/0', '0/0']);
  });

  it('leaves others their backordered units, when the variant has since been given parts', async () => {
    const { sell, sales, inventory, bill, figures } = await open();
    await inventory.count([{ variantId: 'a', onHand: 1, backorder: true }], 'test');
    const { id } = await sell([line('a', 2)]);
    bill.set('a', [line('b', 1)]);
    await sales.refundUnits(id, { units: [line('a', 1)], goods: 'write-off' });
    expect(await figures()).toEqual(['1/1', '20/0', '0/0']);
  });

  it('is locked all at once, so that moves in opposite orders both finish', async () => {
    const { sell, sales, database, figures } = await open();
    const both = [line('a', 1), line('b', 1)];
    const orders = [both, both.toReversed(), both, both.toReversed()];
    const sold = await Promise.all(orders.map(() => sell(both)));
    let tries = 0;
    await Promise.all(
      sold.map(({ id }, index) =>
        database.transaction(async () => {
          tries += 1;
          for (const units of orders[index]) await sales.restock(id, [units]);
        }),
      ),
    );
    expect([tries, ...(await figures())]).toEqual([4, '20/0', '20/0', '0/0']);
  });
});
