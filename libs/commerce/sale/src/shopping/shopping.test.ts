import { BasketSettings, createBaskets } from '@mortise/basket';
import { connect } from '@mortise/database/connect';
import { createInventory } from '@mortise/inventory';
import { noDiscount, noTax } from '@mortise/pricing';
import { closeAfter, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { createOngoingSalesCalculator, createShopping } from '../index.js';
import { line, openShop, productsOf } from '../shop.fixture.js';

describe.each(databases)('shopping on $name', ({ newUrl }) => {
  it("takes a basket's units from everyone else, but not from the basket itself", async () => {
    const { shopping, stockOf } = await openShop(await newUrl(), { a: 5 });
    const { id } = await shopping.openBasket([line('a', 3)]);
    expect(await stockOf('a')).toMatchObject({ ongoing: 3, available: 2 });
    await expect(shopping.openBasket([line('a', 3)])).rejects.toThrow('Only 2 of A available.');

    expect((await shopping.addUnits(id, line('a', 2))).totals.total.amount).toBe(5000);
    await expect(shopping.setQuantity(id, line('a', 6))).rejects.toThrow('Only 5 of A available.');
    expect((await shopping.getBasket(id)).lines).toMatchObject([{ quantity: 5, held: true }]);

    expect(await shopping.setQuantity(id, line('a', 0))).toMatchObject({
      lines: [],
      heldUntil: null,
    });
    expect((await stockOf('a')).available).toBe(5);
  });

  it('opens a basket with all of its lines or none', async () => {
    const { shopping, stockOf } = await openShop(await newUrl(), { a: 5, b: 1 });
    const refused = [
      ['insufficient-stock', [line('a', 1), line('b', 1), line('b', 1)]],
      ['variant-not-found', [line('a', 1), line('unknown', 1)]],
    ];
    for (const [code, lines] of refused)
      await expect(shopping.openBasket(lines)).rejects.toMatchObject({ code });
    expect([(await stockOf('a')).ongoing, (await stockOf('b')).ongoing]).toEqual([0, 0]);
  });

  it('loses no change when two tabs edit one basket at once', async () => {
    const { shopping } = await openShop(await newUrl(), { a: 99 });
    const { id } = await shopping.openBasket([]);
    await Promise.all(Array.from({ length: 20 }, () => shopping.addUnits(id, line('a', 1))));
    expect((await shopping.getBasket(id)).lines).toMatchObject([{ quantity: 20 }]);
  });

  it('claims all lines again at the next change after a lapse', async () => {
    const { shopping, clock, stockOf } = await openShop(await newUrl(), { a: 5, b: 5 });
    const { id } = await shopping.openBasket([line('a', 1), line('b', 2)]);
    clock.advance(900);
    expect(await shopping.getBasket(id)).toMatchObject({
      heldUntil: null,
      lines: [{ held: false }, { held: false }],
    });
    await shopping.setQuantity(id, line('a', 2));
    expect((await stockOf('b')).ongoing).toBe(2);
  });

  it('lets a shopper clear a lapsed basket in which several lines have sold out', async () => {
    const { shopping, clock, stockOf } = await openShop(await newUrl(), { a: 1, b: 1, c: 1 });
    const { id } = await shopping.openBasket([line('a', 1), line('b', 1), line('c', 1)]);
    clock.advance(900);
    await shopping.openBasket([line('a', 1), line('b', 1)]);

    await expect(shopping.setQuantity(id, line('a', 1))).rejects.toThrow('A is sold out.');
    expect((await shopping.setQuantity(id, line('a', 0))).lines).toMatchObject([
      { variantId: 'b', held: false },
      { variantId: 'c', held: true },
    ]);
    expect((await stockOf('b')).ongoing).toBe(1);
  });

  it('sets aside a line whose product is withdrawn, and lets it be removed', async () => {
    const { shopping, variants, freeze } = await openShop(await newUrl(), { a: 5, b: 5 });
    const basket = await shopping.openBasket([line('a', 1), line('b', 1)]);
    variants.get('a').product.published = false;

    expect(await shopping.getBasket(basket.id)).toMatchObject({
      withdrawn: [{ variantId: 'a', name: 'A' }],
      totals: { total: { amount: 1000 } },
    });
    await expect(freeze(basket)).rejects.toMatchObject({ code: 'variant-withdrawn' });
    await shopping.setQuantity(basket.id, line('a', 0));
    expect((await freeze(basket)).lines).toHaveLength(1);
  });

  it('changes a 200-line basket in as many statements as a 2-line one', async () => {
    const ids = Array.from({ length: 200 }, (_, index) => `v${index}`);
    const [url, statements] = [await newUrl(), []];
    const { clock } = await openShop(url, Object.fromEntries(ids.map((id) => [id, 9])));
    const database = closeAfter(
      await connect(url, [], { onStatement: (sql) => statements.push(sql) }),
    );
    const baskets = createBaskets({ database, clock, settings: BasketSettings.defaults });
    const ongoingSales = createOngoingSalesCalculator({ database, baskets });
    const shopping = createShopping({
      ...{ database, clock, baskets, products: productsOf(ids), money: { currency: 'USD' } },
      ...{ discounts: noDiscount, tax: noTax, shippingMethods: [] },
      inventory: createInventory({ database, clock, ongoingSales, adjusters: [] }),
    });
    async function statementsFor(size) {
      const { id } = await shopping.openBasket(
        ids.slice(0, size).map((variantId) => line(variantId, 1)),
      );
      statements.length = 0;
      expect((await shopping.setQuantity(id, line('v1', 2))).lines).toHaveLength(size);
      return statements.length;
    }
    const few = await statementsFor(2);
    expect(few).toBeGreaterThan(0);
    expect(await statementsFor(200)).toBe(few);
  });
});
