import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { line, openShop, usd } from '../shop.fixture.js';

describe.each(databases)('reading sales on $name', ({ newUrl }) => {
  /** 1001 is paid, 1002 is due and shipped, 1003 is cancelled, and 1004 awaits payment. */
  async function withSales() {
    const shop = await openShop(await newUrl(), { a: 99, b: 9 });
    const { sell, sales, shopping, freeze } = shop;
    const first = await sell([line('a', 3)], {
      email: 'Ann@example.com',
      opener: { customerId: 'ann' },
    });
    shop.clock.advance(86_400);
    await sales.ship((await sell([line('a', 1)], { isPaid: false })).id, [line('a', 1)]);
    await sales.cancel((await sell([line('a', 4)])).id);
    await freeze(await shopping.openBasket([line('b', 2)]));
    return { ...shop, first };
  }

  it('finds the sales that a filter means', async () => {
    const { sales } = await withSales();
    for (const [filter, number] of [
      [{ status: 'to-ship' }, '1001'],
      [{ status: 'to-collect' }, '1002'],
      [{ status: 'cancelled' }, '1003'],
      [{ owesMoney: true }, '1003'],
      [{ holding: 'b' }, '1004'],
      [{ customerId: 'ann' }, '1001'],
      [{ email: 'ANN@example.com' }, '1001'],
      [{ search: ' an' }, '1001'],
      [{ search: '#1002' }, '1002'],
    ])
      expect([filter, (await sales.list({ ...filter, limit: 9 })).items]).toMatchObject([
        filter,
        [{ number }],
      ]);
  });

  it.each([
    ['oldest', '1001 1002 1003 1004'],
    ['total', '1002 1004 1001 1003'],
    ['-total', '1003 1001 1004 1002'],
  ])('pages by %s', async (sort, numbers) => {
    const { sales } = await withSales();
    const first = await sales.list({ sort, limit: 3 });
    const second = await sales.list({ sort, limit: 3, cursor: first.nextCursor });
    expect([...first.items, ...second.items].map(({ number }) => number).join(' ')).toBe(numbers);
    await expect(sales.list({ sort, limit: 3, cursor: 'x' })).rejects.toMatchObject({
      code: 'invalid-cursor',
    });
  });

  it("counts each day's completed sales, less refunds", async () => {
    const { sales, first } = await withSales();
    await sales.addRefund(first.id, usd(100));
    expect(await sales.takings(3)).toEqual([
      { day: '2029-12-31', sales: 0, amount: 0 },
      { day: '2030-01-01', sales: 1, amount: 2900 },
      { day: '2030-01-02', sales: 1, amount: 1000 },
    ]);
    await expect(sales.get('unknown')).rejects.toMatchObject({ code: 'sale-not-found' });
  });

  it('audits holds, accounts and committed stock', async () => {
    const { database, inventory, first, discrepancies } = await withSales();
    expect(await discrepancies()).toEqual([]);
    const account = [
      { variantId: 'x', quantity: 1, state: 'to-ship', restocked: null, paidBack: false },
    ];
    const units = JSON.stringify({ shipped: [], released: [], returned: [], account });
    await database.write(
      database.tables().updateTable('sale_sales').set({ units }).where('id', '=', first.id),
    );
    await database.write(database.tables().deleteFrom('sale_holds'));
    await inventory.commit([line('b', 1)], 'stray');
    expect(await discrepancies()).toEqual([
      'Sale 1004 is awaiting-payment and holds 0 units, not 2.',
      'Sale 1001 sold 3 of variant a, but accounts for 0.',
      'Sale 1001 sold 0 of variant x, but accounts for 1.',
      'Variant a has 3 committed, but sales have 0 of it.',
      'Variant b has 1 committed, but sales have 0 of it.',
      'Sales have 1 of variant x, which has no stock record.',
    ]);
  });
});
