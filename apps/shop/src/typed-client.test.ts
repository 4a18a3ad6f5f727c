import { createClient, dataOf } from '@mortise/client';
import { buyer, databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';

const at = (path) => ({ params: { path } });

it.each(databases)(
  'sells an engraved mug and a bundle for a gift card and cash on delivery, then ships and refunds them by line, on $name',
  async ({ newUrl }) => {
    const settings = { onDelivery: { countries: ['US'], fee: 400 } };
    const { address, key, product, discrepancies } = await runningShop(await newUrl(), {
      settings,
    });
    const shopper = createClient({ baseUrl: address });
    const admin = createClient({ baseUrl: address, token: key });

    // The merchant sets the shop up.
    const mug = await product('mug', 1000);
    const saucer = await product('saucer', 500);
    const set = await product('set', 1800);
    const engraving = { name: 'engraving', label: 'Engraving', maxLength: 20, price: 300 };
    await dataOf(
      admin.PUT('/api/admin/personalisation/{handle}', {
        ...at({ handle: 'mug' }),
        body: { fields: [engraving] },
      }),
    );
    await dataOf(
      admin.PUT('/api/admin/bundles/{variantId}', {
        ...at({ variantId: set().variantId }),
        body: { parts: [mug(1), saucer(2)] },
      }),
    );
    await dataOf(admin.POST('/api/admin/tax-rates', { body: { country: 'US', percent: 10 } }));
    const card = await dataOf(admin.POST('/api/admin/gift-cards', { body: { amount: 2000 } }));
    const partPayments = [{ method: 'gift-card', input: { code: card.code } }];
    const balance = async () =>
      (await dataOf(admin.GET('/api/admin/gift-cards/{id}', at({ id: card.id })))).balance;
    const available = () =>
      Promise.all([mug, saucer, set].map(async ({ stock }) => (await stock()).available));

    // The shopper fills a basket, sees the fee, and orders.
    const offer = await dataOf(shopper.GET('/api/products/{handle}', at({ handle: 'mug' })));
    expect(offer.fields).toEqual([engraving]);
    const { id } = await dataOf(shopper.POST('/api/baskets', { body: { lines: [mug(), set()] } }));
    const fields = { engraving: 'For Ada' };
    await dataOf(
      shopper.POST('/api/baskets/{id}/lines', { ...at({ id }), body: { ...mug(2), fields } }),
    );
    const query = { country: 'US', paymentMethod: 'on-delivery' };
    const { totals } = await dataOf(
      shopper.GET('/api/baskets/{id}', { params: { path: { id }, query } }),
    );
    expect(totals).toMatchObject({ subtotal: 5400, fees: 400, tax: 580, total: 6380 });

    const order = {
      ...buyer,
      partPayments,
      paymentMethod: 'on-delivery',
      fields: { note: 'Ring twice.' },
    };
    const checkOut = (expectedTotal) =>
      shopper.POST('/api/baskets/{id}/checkout', {
        ...at({ id }),
        body: { ...order, expectedTotal },
      });
    expect((await checkOut(5940)).error?.code).toBe('total-changed');
    const sale = await dataOf(checkOut(totals.total));
    expect(sale).toMatchObject({
      ...{ status: 'completed', totals, paid: 2000, fields: order.fields },
      lines: [
        { unitPrice: 1000 },
        { parts: expect.arrayContaining([expect.objectContaining(saucer(2))]) },
        { fields, unitPrice: 1300 },
      ],
      payment: { method: 'on-delivery', instructions: expect.stringContaining('$43.80') },
    });
    expect([await balance(), await available()]).toEqual([0, [96, 98, 49]]);

    // The engraved mugs go first, and the courier collects the rest of the money.
    const ofSale = at({ id: sale.id });
    const [plain, bundle, engraved] = sale.lines.map((line) => (quantity) => ({
      lineId: line.id,
      quantity,
    }));
    const ship = (...lines) =>
      dataOf(admin.POST('/api/admin/sales/{id}/shipments', { ...ofSale, body: { lines } }));
    expect((await ship(engraved(2))).lines).toMatchObject([engraved(2)]);
    await ship(bundle(1), plain(1));
    expect(
      await dataOf(
        admin.POST('/api/admin/sales/{id}/payments', { ...ofSale, body: { amount: 4380 } }),
      ),
    ).toMatchObject({ paymentStatus: 'paid', paid: 6380, deliveryStatus: 'shipped' });

    // Everything comes back, and only the engraved mugs cannot be sold again.
    const refund = (body) =>
      dataOf(admin.POST('/api/admin/sales/{id}/refunds', { ...ofSale, body }));
    expect((await refund({ lines: [engraved(2)] })).refunded).toBe(2860);
    const after = await refund({ lines: [bundle(1), plain(1)], shipping: true, restock: true });
    expect(after).toMatchObject({ paymentStatus: 'refunded', refunded: 6380, owed: 0 });
    const sentTo = (wanted) =>
      after.refunds
        .flatMap(({ to = [] }) => to)
        .reduce((sum, { method, amount }) => sum + (method === wanted ? amount : 0), 0);
    expect([sentTo('gift-card'), sentTo('on-delivery')]).toEqual([2000, 4380]);
    expect([await balance(), await available()]).toEqual([2000, [98, 100, 50]]);

    // The card now pays for a whole order, with no other method.
    const next = await dataOf(shopper.POST('/api/baskets', { body: { lines: [set()] } }));
    expect(
      await dataOf(
        shopper.POST('/api/baskets/{id}/checkout', {
          ...at({ id: next.id }),
          body: { ...buyer, partPayments },
        }),
      ),
    ).toMatchObject({ paymentStatus: 'paid', paid: 1980, payment: null });
    expect(await balance()).toBe(20);
    expect(await discrepancies()).toEqual([]);
  },
);
