import { buyer, databases } from '@mortise/testing';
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
      { day: '2029-12-31', sales: 0, amount: 0, due: 0 },
      { day: '2030-01-01', sales: 1, amount: 2900, due: 0 },
      { day: '2030-01-02', sales: 1, amount: 1000, due: 1000 },
    ]);
    await expect(sales.get('unknown')).rejects.toMatchObject({ code: 'sale-not-found' });
  });

  it('finds a sale by name or SKU, also an older one, and an erased one by SKU alone', async () => {
    const { sales, sell, variants, database, first } = await withSales();
    variants.get('b').sku = 'CJ-100';
    const shippingAddress = { ...buyer.shippingAddress, name: 'Jörg Müller-Weiß' };
    const { id } = await sell([line('b', 1)], {
      shippingAddress,
      billingAddress: { ...shippingAddress, name: 'Ørsted A/S' },
    });
    const found = async (text, foundIds) =>
      (await sales.list({ text, foundIds, limit: 9 })).items.map(({ number }) => number).join();
    for (const text of [
      'MÜLLER',
      'mueller joerg',
      'Mull',
      'weiss',
      'Müller-Weiß',
      'orsted',
      'cj-100',
      '1005',
    ])
      expect(await found(text), text).toBe('1005');
    for (const text of ['%', '_', 'uller', 'jorg meier', 'cj-200'])
      expect(await found(text), text).toBe('');
    expect([await found('ann@'), await found('RF18', [first.id])]).toEqual(['1001', '1001']);

    await database.write(database.tables().updateTable('sale_sales').set({ search_text: null }));
    expect(await found('müller')).toBe('1005');
    await sales.ship(id, [line('b', 1)]);
    await sales.anonymise(id);
    expect([await found('müller'), await found('orsted'), await found('CJ100')]).toEqual([
      '',
      '',
      '1005',
    ]);
  });

  it('ranks what was sold and kept within the days', async () => {
    const { sales, sell, first } = await withSales();
    const { id } = await sell([line('b', 5)]);
    await sales.ship(id, [line('b', 3)]);
    await sales.takeBack(id, [line('b', 1)], true);
    await sales.cancel(id);
    await sales.refundUnits(first.id, { units: [line('a', 1)], goods: 'leave' });
    const ranked = async (...given) =>
      (await sales.bestSellers(...given)).items.map(({ name, units, amount }) => [
        name,
        units,
        amount,
      ]);
    expect(await ranked(2, 9)).toEqual([
      ['A', 3, 3000],
      ['B', 2, 2000],
    ]);
    expect(await ranked(1, 1)).toEqual([['B', 2, 2000]]);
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
