import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, ok, visitorAt } from '@mortise/module-testkit';
import { buyer, databases } from '@mortise/testing';
import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { password, staffOf, staffing } from './staff.fixture.js';

const total = (amounts) => amounts.reduce((a, b) => a + b, 0);

describe.each(databases)('the whole shop on $name', ({ newUrl }) => {
  it('is set up in the admin, sells in the storefront, ships, and mails the shopper', async () => {
    const shop = await runningShop(await newUrl(), { wanted: staffing });
    const [boss, shopper] = [await staffOf(shop), visitorAt(shop.address)];
    const red = { width: 2000, height: 1000, channels: 3, background: 'red' };
    const pictures = new File([await sharp({ create: red }).png().toBuffer()], 'mug.png');
    await boss.submit('/admin/products/-/new', {
      name: 'Mug',
      'new.price': 10,
      'new.stock': 7,
      pictures,
    });
    await boss.submit('/admin/coupons/-/new', { code: 'ten', percentOff: 10 });
    await boss.submit('/admin/shipping/-/new', { label: 'Post', price: '4.50' });
    await boss.submit('/admin/tax/-/new', { country: 'US', percent: 10 });

    const [, thumbnail] = /<img src="(.*?)"/.exec((await shopper.open('/search')).html);
    const picture = sharp(await (await shopper.send(thumbnail)).arrayBuffer());
    expect(await picture.metadata()).toMatchObject({ format: 'webp', width: 480 });
    await shopper.submit('/account/register', {
      name: 'Test Shopper',
      email: buyer.email,
      password,
    });
    await (await shopper.submit('/products/mug')).submit('/coupon', { code: ' ten ' });
    const { path, text } = await shopper.submit('/checkout', {
      ...buyer.shippingAddress,
      paymentMethod: 'card',
    });
    expect(text).toMatch(/^Thank you.*−\$1.00.*\$4.50.*\$1.35.*Total\$14.85/s);
    await boss.submit(`/admin${path}`, { trackingNumber: 'Z-42' }, '/shipment');

    const forgetful = visitorAt(shop.address);
    const reset = await forgetful.submit('/account/forgot', { email: buyer.email });
    await shop.outbox.dispatch().then(() => shop.outbox.idle());
    const mail = readdirSync(shop.folder)
      .map((name) => readFileSync(join(shop.folder, name), 'utf8').replace(/=\r?\n/g, ''))
      .join();
    expect(mail).toContain('Tracking number: Z-42');
    const [token] = /reset_\w+/.exec(mail);
    const account = await reset.submit('/reset', { token, password: 'another horse' });
    expect(account.text).toMatch(/Order 1001.*Shipped/);
    expect(await shop.discrepancies()).toEqual([]);
  });

  it('imports stock around a live hold, and exports the sale with its text as text', async () => {
    const shop = await runningShop(await newUrl(), { wanted: staffing });
    const boss = await staffOf(shop);
    const mug = await shop.product('mug', 1000, { sku: 'M' }, { name: '=1+1' });
    const held = await shop.basket([mug(3)]);
    const preview = await boss.submit('/admin/import', {
      file: new File(['SKU,Stock\nM,5'], 'stock.csv'),
    });
    await preview.submit(preview.path);
    expect(await mug.stock()).toMatchObject({ onHand: 5, ongoing: 3, available: 2 });
    await ok(shop.pay(held, { shippingAddress: { ...buyer.shippingAddress, name: '@SUM(A1)' } }));
    const exported = await (await boss.send('/admin/export/sales.csv?from=2030-01-01')).text();
    expect(exported.split('\n')[1]).toMatch(
      /^1001,2030-01-01,completed,paid,unshipped,USD,M,'=1\+1,,3,10.00,.*,'@SUM\(A1\),/,
    );
  });
});

it('takes the included tax off for a business that the merchant has exempted', async () => {
  const { api, admin, as, product, basket, pay } = await runningShop(await databases[0].newUrl(), {
    settings: { tax: { pricesIncludeTax: true } },
  });
  await ok(admin.post('/api/admin/tax-rates', { country: 'US', percent: 19 }));
  const mug = await product('mug', 1190);
  const firm = { email: buyer.email, password, name: 'A', company: 'Firm', taxId: 'X1' };
  const session = await ok(api.post('/api/customers', firm));
  const charged = async () => (await ok(pay(await basket([mug()], '', as(session))))).totals;
  expect(await charged()).toMatchObject({ total: 1190, tax: 190 });
  await ok(admin.put(`/api/admin/customers/${session.customer.id}`, { taxExempt: true }));
  expect(await charged()).toMatchObject({ total: 1000, tax: 0 });
});

it('quotes delivery and tax for a destination, and ships no digital goods', async () => {
  const { product, basket, pay, api, admin } = await runningShop(await databases[0].newUrl());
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

it.each(databases)(
  "a server lists another's change at once, with live stock, on $name",
  async ({ newUrl }) => {
    const url = await newUrl();
    const [one, other] = [await runningShop(url), await runningShop(url)];
    const listed = async () =>
      (await ok(one.api.get('/api/products'))).items.flatMap(({ variants }) => variants);
    const mug = await other.product('mug', 1000);
    expect(await listed()).toMatchObject([{ price: 1000, available: 100 }]);
    await other.basket([mug(3)]);
    expect(await listed()).toMatchObject([{ price: 1000, available: 97 }]);
    await other.product('mug', 900);
    expect(await listed()).toMatchObject([{ price: 900 }]);
  },
);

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
        { seed: 7, numRuns: 6 },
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
