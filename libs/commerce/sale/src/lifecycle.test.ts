import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { line, openShop, usd } from './shop.fixture.js';

describe.each(databases)('on $name', ({ newUrl }) => {
  /** The last unit was in a sale that was closed unpaid, and its 10.00 have now come. */
  async function paidLate(meanwhile) {
    const shop = await openShop(await newUrl(), { a: 1 });
    const basket = await shop.shopping.openBasket([line('a', 1)]);
    const { id } = await shop.sales.abandon((await shop.freeze(basket)).id);
    await meanwhile({ ...shop, basket, id });
    await shop.sales.addPayment(id, usd(1000));
    return { ...shop, basket, sale: await shop.sales.revive(id) };
  }

  it('revives a sale whose stock and basket are still there', async () => {
    const { sale, basket, shopping, stockOf, published } = await paidLate(() => undefined);
    expect(sale).toMatchObject({
      state: { status: 'completed' },
      deliveryStatus: 'unshipped',
      owed: usd(0),
    });
    expect([(await shopping.getBasket(basket.id)).status, (await stockOf('a')).committed]).toEqual([
      'closed',
      1,
    ]);
    expect(published).toEqual(['sale.completed', 'sale.paid']);
  });

  it.each([
    ['its basket is bought again', ({ freeze, basket }) => freeze(basket)],
    ['its unit is sold', ({ clock, sell }) => (clock.advance(900), sell([line('a', 1)]))],
    ['the merchant cancels it', ({ sales, id }) => sales.cancel(id)],
    ['it is anonymised', ({ sales, id }) => sales.anonymise(id)],
  ])('owes late money, and revives nothing, after %s', async (_, meanwhile) => {
    const { sale, discrepancies } = await paidLate(meanwhile);
    expect([sale, await discrepancies()]).toMatchObject([
      { state: { status: 'cancelled' }, owed: usd(1000) },
      [],
    ]);
  });

  it('remembers whether a cancelled sale had completed, and when', async () => {
    const { sell, freeze, shopping, sales, clock } = await openShop(await newUrl(), { a: 2 });
    const sold = await sell([line('a', 1)]);
    const open = await freeze(await shopping.openBasket([line('a', 1)]));
    const completedAt = clock.now();
    clock.advance(60);
    for (const { id } of [sold, open]) await sales.cancel(id);
    await sales.addPayment(open.id, usd(1000));
    expect([await sales.get(sold.id), await sales.get(open.id)]).toMatchObject([
      { state: { status: 'cancelled', completedAt } },
      { state: { status: 'cancelled', completedAt: null } },
    ]);
  });

  it('anonymises a sale only once it is paid and shipped, and keeps where it went', async () => {
    const { sell, sales } = await openShop(await newUrl(), { a: 1 });
    const shippingAddress = {
      name: 'A',
      line1: 'B',
      city: 'C',
      region: 'CA',
      postalCode: '93650',
      country: 'US',
    };
    const { id } = await sell([line('a', 1)], { isPaid: false, shippingAddress });
    await expect(sales.anonymise(id)).rejects.toThrow('still to be shipped');
    await sales.ship(id, [line('a', 1)]);
    await expect(sales.anonymise(id)).rejects.toThrow('still to be paid');
    await sales.addPayment(id, usd(1000));
    await sales.anonymise(id);
    expect(await sales.get(id)).toMatchObject({
      email: '',
      shippingAddress: {
        name: '',
        line1: '',
        city: '',
        postalCode: '',
        region: 'CA',
        country: 'US',
      },
    });
  });
});
