import { Catalog } from '@mortise/catalog';
import { Database } from '@mortise/database';
import { codeOf, ok } from '@mortise/module-testkit';
import { defineModule, provide } from '@mortise/modules';
import { AmountHolder } from '@mortise/money';
import { BasketRule, Sales } from '@mortise/sale';
import { buyer, databases } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { runningShop } from './running-shop.fixture.js';

const changeTo = ({ admin }, currency) =>
  admin.put('/api/admin/settings', { values: { 'money.currency': currency } });

describe.each(databases)('on $name', ({ newUrl }) => {
  // Such a shop never follows its settings, so it stands for a server that is behind.
  it('restates every amount, and a server that is behind sells nothing', async () => {
    const shop = await runningShop(await newUrl(), { wanted: { catalog: Catalog } });
    const { admin, product, basket, pay } = shop;
    const mug = await product('mug', 1250, {
      compareAtPrice: 1500,
      specialPrices: [{ price: 1000, minQuantity: 5 }],
    });
    await ok(admin.post('/api/admin/coupons', { code: 'FIVE', amountOff: 500 }));
    await ok(
      admin.post('/api/admin/shipping-rates', { label: 'Post', price: 490, freeFrom: 5000 }),
    );
    const fields = [{ name: 'text', label: 'Text', maxLength: 9, price: 200 }];
    await ok(admin.put('/api/admin/personalisation/mug', { fields }));
    const held = await basket([mug()]);

    expect(await codeOf(changeTo(shop, 'JPY'))).toBe('amount-unfit');
    await ok(changeTo(shop, 'KWD'));
    expect((await shop.catalog.findProduct('mug')).variants[0]).toMatchObject({
      price: { amount: 12_500, currency: 'KWD' },
      compareAtPrice: { amount: 15_000 },
      specialPrices: [{ price: { amount: 10_000 } }],
    });
    const read = (path) => ok(admin.get(`/api/admin/${path}`));
    expect((await read('coupons')).items).toMatchObject([{ amountOff: 5000 }]);
    expect((await read('shipping-rates')).items).toMatchObject([{ price: 4900, freeFrom: 50_000 }]);
    expect((await read('personalisation/mug')).fields).toMatchObject([{ price: 2000 }]);
    expect(await codeOf(pay(held))).toBe('currency-mismatch');

    await ok(changeTo(shop, 'USD'));
    await ok(admin.post('/api/admin/gift-cards', { amount: 100 }));
    expect((await changeTo(shop, 'EUR')).body.detail).toContain('gift card');
  });
});

it.each(databases.filter(({ name }) => /postgres/i.test(name)))(
  'makes a change wait for a first sale that has read its prices, on $name',
  async ({ newUrl }) => {
    let [duringSale, isRestated] = [async () => undefined, false];
    const watcher = defineModule({
      name: 'watcher',
      provides: [
        provide(BasketRule, { create: () => ({ objectionTo: () => duringSale() }) }),
        provide(AmountHolder, {
          create: () => ({ restate: async () => void (isRestated = true) }),
        }),
      ],
    });
    const wanted = { sales: Sales, database: Database };
    const shop = await runningShop(await newUrl(), { modules: [watcher], wanted });
    const { id } = await shop.basket([(await shop.product('mug', 1250))()]);
    const waiting = shop.database
      .tables()
      .selectFrom('pg_locks')
      .innerJoin('pg_stat_activity as one', 'one.pid', 'pg_locks.pid')
      .select('one.pid')
      .where('granted', '=', false)
      .where(({ eb, fn }) => eb('datname', '=', fn('current_database', [])));
    let reached, release;
    const [isReached, isReleased] = [
      new Promise((r) => (reached = r)),
      new Promise((r) => (release = r)),
    ];
    duringSale = () => (reached(), isReleased);

    const sale = shop.sales.freeze({ basketId: id, ...buyer });
    await isReached;
    const change = changeTo(shop, 'EUR');
    await vi.waitFor(
      async () => expect(isRestated || (await waiting.execute()).length > 0).toBe(true),
      9000,
    );
    release();
    expect([(await sale).sale.currency, await codeOf(change)]).toEqual(['USD', 'currency-fixed']);
  },
);
