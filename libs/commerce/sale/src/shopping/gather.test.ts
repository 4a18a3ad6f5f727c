import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { line, openShop } from '../shop.fixture.js';

const ann = { customerId: 'ann' };

describe.each(databases)("gathering a customer's baskets on $name", ({ newUrl }) => {
  async function open(stock, kept, settings) {
    const shop = await openShop(await newUrl(), stock, settings);
    const { shopping } = shop;
    const bring = async (lines) =>
      shopping.gatherBaskets(ann, (await shopping.openBasket(lines)).id);
    const linesOf = async ({ id }) =>
      (await shopping.getBasket(id)).lines.map((one) => [one.variantId, one.quantity, one.held]);
    return { ...shop, bring, linesOf, earlier: await bring(kept) };
  }

  it('takes the larger quantity of each line, and holds it once, from two devices at once', async () => {
    const { shopping, linesOf, stockOf } = await open({ a: 9, b: 9, c: 9 }, [line('a', 3)]);
    const phone = await shopping.openBasket([line('a', 2), line('b', 1)]);
    const laptop = await shopping.openBasket([line('b', 4), line('c', 1)]);
    const both = await Promise.all(
      [phone, laptop].map(({ id }) => shopping.gatherBaskets(ann, id)),
    );
    expect(both).toMatchObject(Array(2).fill({ hasGrown: true, isCut: false }));
    expect((await linesOf(await shopping.gatherBaskets(ann))).sort()).toEqual([
      ['a', 3, true],
      ['b', 4, true],
      ['c', 1, true],
    ]);
    expect([(await stockOf('a')).ongoing, (await stockOf('b')).ongoing]).toEqual([3, 4]);
  });

  it('cuts what has lapsed down to the stock that is left, and says so', async () => {
    const shop = await open({ a: 5, b: 1 }, [line('a', 5), line('b', 1)]);
    shop.clock.advance(900);
    await shop.shopping.openBasket([line('a', 3), line('b', 1)]);
    const gathered = await shop.bring([line('a', 1)]);
    expect([gathered.isCut, await shop.linesOf(gathered)]).toEqual([true, [['a', 2, true]]]);
    expect(await shop.stockOf('a')).toMatchObject({ ongoing: 5, available: 0 });
  });

  it('leaves out what a basket has no room for, and frees it', async () => {
    const shop = await open({ a: 5, b: 5 }, [line('a', 1)], { maxLines: 1 });
    expect(await shop.bring([line('b', 1)])).toMatchObject({ hasGrown: false, isCut: true });
    expect((await shop.stockOf('a')).ongoing).toBe(0);
  });

  it("passes over what is sold, what is another customer's and what was never brought", async () => {
    const { shopping, freeze, earlier } = await open({ a: 5 }, [line('a', 1)]);
    expect(await shopping.gatherBaskets({ customerId: 'bob' }, earlier.id)).toBeUndefined();
    await freeze(earlier);
    await shopping.openBasket([line('a', 1)], ann);
    expect(await shopping.gatherBaskets(ann, earlier.id)).toBeUndefined();
  });
});
