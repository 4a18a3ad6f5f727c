import { buyer, databases } from '@mortise/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { codeOf, ok, runningShop } from './running-shop.fixture.js';

const total = (amounts) => amounts.reduce((a, b) => a + b, 0);

describe.each(databases)('prices and discounts on $name', ({ newUrl }) => {
  async function open(settings, ...coupons) {
    const shop = await runningShop(await newUrl(), { settings });
    for (const coupon of coupons) await ok(shop.admin.post('/api/admin/coupons', coupon));
    return shop;
  }

  it('spreads 15.00 over five lines, whatever the case and spaces of the code (M1)', async () => {
    const { product, basket, pay, admin } = await open({}, { code: 'Save15', amountOff: 1500 });
    const lines = [];
    for (const price of [2200, 1400, 4300, 750, 0])
      lines.push((await product(`p${price}`, price))());
    const sale = await ok(pay(await basket(lines, ' save\u00a015 ')));
    expect([sale.lines.map(({ discount }) => discount), sale.totals.total]).toEqual([
      [381, 243, 746, 130, 0],
      7150,
    ]);
    expect(await codeOf(admin.post('/api/admin/coupons', { code: 'SAVE15', percentOff: 5 }))).toBe(
      'code-taken',
    );
    expect(
      await codeOf(admin.post('/api/admin/coupons', { label: 'Forgot the code', percentOff: 5 })),
    ).toBe('invalid-request');
  });

  it('finds the VAT in ten at 38.23 (M2)', async () => {
    const { product, basket, pay, admin } = await open({ tax: { pricesIncludeTax: true } });
    await ok(admin.post('/api/admin/tax-rates', { country: 'US', percent: 20 }));
    const { totals } = await ok(pay(await basket([(await product('a', 3823))(10)])));
    expect(totals).toMatchObject({ total: 38230, tax: 6372 });
  });

  it('keeps the only use of a coupon for a shopper whose payment failed, for a while (M4)', async () => {
    const { product, basket, pay, card, clock, api, admin } = await open(
      {},
      { code: 'ONE', percentOff: 10, maxUses: 1 },
    );
    const mug = await product('mug', 1000);
    const [mine, rivals] = [await basket([mug()], 'ONE'), await basket([mug()], 'ONE')];
    const rival = { email: 'rival@example.com' };
    card.declines = true;
    expect(await codeOf(pay(mine))).toBe('payment-declined');
    card.declines = false;
    expect((await pay(rivals, rival)).body).toMatchObject({
      code: 'total-changed',
      total: 1000,
      detail: expect.stringContaining('used up'),
    });
    const sale = await ok(pay(mine));
    expect(sale.totals.total).toBe(900);

    await ok(admin.post(`/api/admin/sales/${sale.id}/cancel`, {}));
    card.declines = true;
    await pay(rivals, rival);
    const late = await basket([mug()]);
    expect(await codeOf(api.put(`/api/baskets/${late.id}/coupon`, { code: 'ONE' }))).toBe(
      'invalid-coupon',
    );
    clock.advance(30 * 60);
    await ok(api.put(`/api/baskets/${late.id}/coupon`, { code: 'ONE' }));
  });

  it('lets one shopper use a personal coupon once, even from many baskets at once', async () => {
    const { product, basket, pay } = await open(
      {},
      { code: 'HI', amountOff: 100, maxUsesPerCustomer: 1 },
    );
    const mug = await product('mug', 1000);
    const baskets = await Promise.all([1, 2, 3, 4, 5].map(() => basket([mug()], 'HI')));
    const answers = await Promise.all(
      baskets.map((one, n) => pay(one, { email: n % 2 ? 'A@example.com' : 'a@example.com' })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409, 409]);
    const refused = baskets[answers.findIndex(({ status }) => status === 409)];
    expect(
      (await ok(pay(refused, { email: 'a@example.com', expectedTotal: 1000 }))).totals.discount,
    ).toBe(0);
    expect(
      (await ok(pay(await basket([mug()], 'HI'), { email: 'b@example.com' }))).totals.discount,
    ).toBe(100);
  });

  it("says why a coupon gives nothing, by the days of the shop's time zone", async () => {
    const { product, basket, api, clock } = await open(
      {},
      { code: 'NEWYEAR', percentOff: 10, from: '2030-01-01', until: '2030-01-01' },
      { code: 'BIG', amountOff: 500, minSpend: 2000 },
      { code: 'TEA', percentOff: 50, categories: ['tea'] },
    );
    clock.timeZone = 'America/New_York';
    const mug = await product('mug', 1000);
    const { id } = await basket([mug()]);
    const tried = async (code) =>
      (await api.put(`/api/baskets/${id}/coupon`, { code })).body.detail;
    expect([
      await tried('NEWYEAR'),
      await tried('BIG'),
      await tried('TEA'),
      await tried('NOPE'),
    ]).toEqual([
      'This coupon can be used from 2030-01-01.',
      'This coupon needs a spend of $20.00.',
      'This coupon is for other products.',
      'There is no such coupon.',
    ]);
    clock.advance(28 * 3600);
    expect(await tried('NEWYEAR')).toBeUndefined();
    clock.advance(3600);
    expect(await ok(api.get(`/api/baskets/${id}`))).toMatchObject({
      coupon: { problem: 'This coupon has expired.' },
      totals: { discount: 0 },
    });
  });

  it('adds a coupon to automatic promotions, each on its own lines', async () => {
    const { product, basket, admin } = await open(
      {},
      { code: null, label: 'Tea week', percentOff: 10, categories: ['tea'] },
      { code: 'SHIP', freeShipping: true },
    );
    await ok(admin.post('/api/admin/shipping-rates', { label: 'Post', price: 500 }));
    const lines = [
      (await product('sencha', 995, {}, { categories: ['Tea > Green'] }))(),
      (await product('mug', 1000))(),
    ];
    expect((await basket(lines)).totals).toMatchObject({ discount: 100, shipping: 500 });
    expect(await basket(lines, 'ship')).toMatchObject({
      lines: [{ discount: 100 }, { discount: 0 }],
      totals: { shipping: 0, total: 1895 },
    });
  });

  it("charges special prices by day, quantity and group, and shows nobody another group's", async () => {
    const { product, basket, api, admin, as, clock } = await open();
    const specialPrices = [
      { percentOff: 10, until: '2030-01-01' },
      { price: 850, minQuantity: 10 },
      { price: 777, group: 'trade' },
    ];
    const mug = await product('mug', 1000, { specialPrices });
    const shown = async (client) => (await ok(client.get('/api/products/mug'))).variants[0];
    expect(await shown(api)).toMatchObject({
      price: 900,
      compareAtPrice: 1000,
      tiers: [{ minQuantity: 10, price: 850 }],
    });
    expect(JSON.stringify({ ...(await shown(api)), id: '' })).not.toContain('777');
    clock.advance(24 * 3600);
    expect([(await basket([mug(9)])).totals.total, (await basket([mug(10)])).totals.total]).toEqual(
      [9000, 8500],
    );

    const session = await ok(
      api.post('/api/customers', { email: buyer.email, name: 'A', password: 'a long password' }),
    );
    await ok(admin.put(`/api/admin/customers/${session.customer.id}`, { group: 'Trade' }));
    expect([
      (await shown(as(session))).price,
      (await basket([mug()], '', as(session))).totals.total,
    ]).toEqual([777, 777]);
  });

  it('quotes delivery and tax for a destination, and ships no digital goods', async () => {
    const { product, basket, pay, api, admin } = await open();
    await ok(admin.post('/api/admin/shipping-rates', { label: 'Post', zone: ['DE'], price: 500 }));
    await ok(admin.post('/api/admin/tax-rates', { country: 'DE', percent: 19 }));
    const parcel = await basket([(await product('mug', 1000))()]);
    const { totals } = await ok(api.get(`/api/baskets/${parcel.id}?country=de`));
    expect(totals).toMatchObject({ shipping: 500, tax: 285, total: 1785 });
    expect(await codeOf(pay(parcel))).toBe('shipping-unavailable');
    await ok(
      pay(parcel, {
        expectedTotal: 1785,
        shippingAddress: { ...buyer.shippingAddress, country: 'DE' },
      }),
    );

    const song = await product('song', 200, { requiresShipping: false });
    expect(await ok(pay(await basket([song()])))).toMatchObject({
      shippingMethod: null,
      deliveryStatus: 'nothing-to-ship',
      totals: { total: 200 },
    });
  });
});

describe.each(['JPY', 'USD', 'KWD'])('in %s', (currency) => {
  it.each([false, true])(
    'shares add up to the totals, and so do refunds unit by unit (tax included: %s)',
    async (pricesIncludeTax) => {
      const settings = { money: { currency }, tax: { pricesIncludeTax, shipping: 'goods' } };
      const { product, basket, pay, admin, card, discrepancies } = await runningShop(
        await databases[0].newUrl(),
        { settings },
      );
      await ok(admin.post('/api/admin/tax-rates', { country: 'US', percent: 8.875 }));
      await ok(
        admin.post('/api/admin/tax-rates', { country: 'US', taxClass: 'reduced', percent: 5.5 }),
      );
      await ok(admin.post('/api/admin/shipping-rates', { label: 'Post', price: 499 }));
      await ok(admin.post('/api/admin/coupons', { code: null, label: 'Always', percentOff: 3.33 }));
      const line = fc.tuple(
        fc.oneof(fc.nat(9), fc.nat(99_999)),
        fc.integer({ min: 1, max: 3 }),
        fc.constantFrom('standard', 'reduced'),
      );
      const cases = fc.sample(
        fc.tuple(
          fc.array(line, { minLength: 1, maxLength: 3 }),
          fc.integer({ min: 1, max: 20_000 }),
        ),
        { seed: 7, numRuns: 15 },
      );

      for (const [index, [goods, amountOff]] of cases.entries()) {
        await ok(admin.post('/api/admin/coupons', { code: `C${index}`, amountOff }));
        const lines = [];
        for (const [n, [price, quantity, taxClass]] of goods.entries())
          lines.push((await product(`p${index}-${n}`, price, { taxClass }))(quantity));
        const { id, totals, ...sale } = await ok(pay(await basket(lines, `C${index}`)));
        const sumOf = (list, field) => total(list.map((one) => one[field]));
        expect([
          sumOf(sale.lines, 'total'),
          sumOf(sale.lines, 'discount'),
          sumOf(sale.discounts, 'amount'),
        ]).toEqual([totals.subtotal, totals.discount, totals.discount]);
        expect(totals.total).toBe(
          totals.subtotal - totals.discount + totals.shipping + (pricesIncludeTax ? 0 : totals.tax),
        );

        card.refunds.clear();
        const refund = (body) => ok(admin.post(`/api/admin/sales/${id}/refunds`, body));
        for (const { variantId, quantity } of lines) {
          for (let unit = 0; unit < quantity; unit++)
            await refund({ lines: [{ variantId, quantity: 1 }] });
        }
        const { refunds, paymentStatus } = await refund({ shipping: true });
        expect([
          total([...card.refunds.values()]),
          sumOf(refunds, 'tax'),
          sumOf(refunds, 'discount'),
          paymentStatus,
        ]).toEqual([totals.total, totals.tax, totals.discount, 'refunded']);
      }
      expect(await discrepancies()).toEqual([]);
    },
  );
});
