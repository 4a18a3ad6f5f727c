import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { line, openShop } from './shop.fixture.js';

describe.each(databases)('sales on $name', ({ newUrl }) => {
  async function withBasket(stock = { a: 5 }, lines = [line('a', 2)], settings = {}) {
    const shop = await openShop(await newUrl(), stock, settings);
    return { ...shop, basket: await shop.shopping.openBasket(lines) };
  }

  it('holds units while awaiting payment, however long, and commits them on completion', async () => {
    const { basket, freeze, sales, clock, stockOf } = await withBasket();
    const sale = await freeze(basket);
    expect(await stockOf('a')).toMatchObject({ ongoing: 2, committed: 0, available: 3 });
    clock.advance(86_400);
    expect((await stockOf('a')).available).toBe(3);

    expect(await sales.complete(sale.id)).toMatchObject({
      state: { status: 'completed' },
      paymentStatus: 'due',
    });
    await expect(sales.complete(sale.id)).rejects.toMatchObject({ code: 'wrong-sale-state' });
    expect(await stockOf('a')).toMatchObject({ ongoing: 0, committed: 2, available: 3 });
  });

  it('keeps its terms when the product changes, and closes the basket to edits', async () => {
    const { basket, freeze, sales, shopping, variants } = await withBasket();
    const sale = await freeze(basket);
    variants.get('a').price = money(1, 'USD');
    await expect(shopping.setQuantity(basket.id, line('a', 5))).rejects.toMatchObject({
      code: 'basket-closed',
    });
    expect(await sales.get(sale.id)).toEqual(sale);
    expect(sale).toMatchObject({
      number: '1001',
      lines: [{ name: 'A', quantity: 2 }],
      totals: { total: { amount: 2000 } },
    });
  });

  it.each([
    ['total-changed', { expectedTotal: 1999 }],
    ['shipping-unavailable', { shippingMethod: 'drone' }],
    ['invalid-email', { email: 'nobody' }],
    ['invalid-address', { shippingAddress: {} }],
  ])('refuses with %s, and leaves the basket open', async (code, request) => {
    const { basket, freeze, shopping } = await withBasket();
    await expect(freeze(basket, request)).rejects.toMatchObject({ code });
    expect(await shopping.getBasket(basket.id)).toEqual(basket);
  });

  it('refuses an empty basket', async () => {
    const { basket, freeze } = await withBasket({}, []);
    await expect(freeze(basket)).rejects.toMatchObject({ code: 'basket-empty' });
  });

  it('refuses a lapsed basket whose unit another has taken', async () => {
    const { basket, freeze, shopping, clock } = await withBasket({ a: 1 }, [line('a', 1)]);
    clock.advance(900);
    const other = await shopping.openBasket([line('a', 1)]);
    await expect(freeze(basket)).rejects.toMatchObject({ code: 'insufficient-stock' });
    expect((await freeze(other)).state.status).toBe('awaiting-payment');
  });

  it('sells a lapsed basket whose units are still there', async () => {
    const { basket, freeze, clock } = await withBasket();
    clock.advance(900);
    expect((await freeze(basket)).state.status).toBe('awaiting-payment');
  });

  it.each([
    ['stock is lowered below what they hold', {}],
    ['units are held only from checkout', { holdFrom: 'checkout' }],
  ])('sells exactly what is left to racing baskets when %s', async (_, settings) => {
    const { shopping, freeze, setStock } = await openShop(await newUrl(), { a: 10 }, settings);
    const baskets = await Promise.all(
      Array.from({ length: 10 }, () => shopping.openBasket([line('a', 1)])),
    );
    await setStock({ a: 3 });
    const results = await Promise.allSettled(baskets.map((basket) => freeze(basket)));
    expect(results.map(({ reason }) => reason?.code ?? 'sold').sort()).toEqual([
      ...Array(7).fill('insufficient-stock'),
      ...Array(3).fill('sold'),
    ]);
  });

  it('hands the basket back, still held, when payment does not come', async () => {
    const { basket, freeze, sales, shopping, stockOf } = await withBasket();
    const first = await freeze(basket);
    expect(await sales.abandon(first.id)).toMatchObject({
      state: { cause: 'unpaid' },
      paymentStatus: 'failed',
    });
    expect(await shopping.getBasket(basket.id)).toMatchObject({
      status: 'open',
      lines: [{ held: true }],
    });
    expect((await stockOf('a')).ongoing).toBe(2);

    const second = await freeze(basket);
    expect(second.id).not.toBe(first.id);
    expect((await sales.findByBasket(basket.id)).id).toBe(second.id);
  });

  it.each([true, false])(
    'frees stock once, however often it is cancelled (completed: %s)',
    async (completed) => {
      const { basket, freeze, sales, stockOf } = await withBasket();
      const { id } = await freeze(basket);
      if (completed) await sales.complete(id);
      await Promise.all([1, 2, 3].map(() => sales.cancel(id)));
      expect(await stockOf('a')).toMatchObject({ ongoing: 0, committed: 0, available: 5 });
      expect(await freeze(basket)).toMatchObject({ id, state: { status: 'cancelled' } });
    },
  );

  it('puts no unit back twice, by restocking or by cancelling', async () => {
    const { basket, freeze, sales, stockOf } = await withBasket({ a: 5 }, [line('a', 3)]);
    const { id } = await sales.complete((await freeze(basket)).id);
    await sales.restock(id, [line('a', 1), line('other', 9)]);
    expect((await stockOf('a')).available).toBe(3);
    await sales.cancel(id);
    await sales.restock(id, [line('a', 3)]);
    expect(await stockOf('a')).toMatchObject({ committed: 0, available: 5 });
  });

  it('announces each change of a completed sale, and nothing of an abandoned one', async () => {
    const { basket, freeze, sales, published } = await withBasket();
    await sales.abandon((await freeze(basket)).id);
    const { id } = await sales.complete((await freeze(basket)).id);
    for (const amount of [500, 1500]) await sales.addPayment(id, money(amount, 'USD'));
    expect((await sales.addRefund(id, money(1, 'USD'))).paymentStatus).toBe('partially-refunded');
    await sales.cancel(id);
    expect(published).toEqual([
      'sale.completed',
      'sale.payment-received',
      'sale.payment-received',
      'sale.paid',
      'sale.refunded',
      'sale.cancelled',
    ]);
  });

  it('lists sales newest first', async () => {
    const { shopping, freeze, sales } = await openShop(await newUrl(), { a: 9 });
    for (let count = 0; count < 4; count++) await freeze(await shopping.openBasket([line('a', 1)]));
    const first = await sales.list({ limit: 2 });
    const second = await sales.list({ limit: 2, cursor: first.nextCursor });
    expect([...first.items, ...second.items].map(({ number }) => number)).toEqual([
      '1004',
      '1003',
      '1002',
      '1001',
    ]);
    expect(second.nextCursor).toBeNull();
  });
});
