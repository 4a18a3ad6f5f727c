import { ok } from '@mortise/module-testkit';
import { buyer } from '@mortise/testing';
import sharp from 'sharp';
import { runningShop } from './running-shop.fixture.js';
import { password, staffOf, staffing } from './staff.fixture.js';

/** A shop with something of everything, and the ids of those things. */
export async function livedInShop(url) {
  const shop = await runningShop(url, { wanted: staffing });
  const { api, admin } = shop;
  const boss = await staffOf(shop);
  await shop.roles.save({ name: 'packer', permissions: ['sales.view', 'sales.ship'] });

  await ok(admin.put('/api/admin/attributes/litres', { label: 'Volume', type: 'number' }));
  const more = { name: 'Crème Mug', categories: ['Kitchen > Cups'], attributes: { litres: 0.3 } };
  const mug = await shop.product('mug', 1190, { sku: 'MUG-1' }, more);
  const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
  const jug = await boss.submit('/admin/products/-/new', {
    name: 'Old Jug',
    'new.price': '25',
    'new.stock': '3',
    pictures: new File([png], 'jug.png'),
  });
  await jug.submit('/old-jug', { handle: 'jug' });
  await boss.submit('/admin/news/-/new', { title: 'Open again', text: 'With mugs.' });

  const coupon = await ok(
    admin.post('/api/admin/coupons', { code: 'TEN', percentOff: 10, maxUses: 5 }),
  );
  const tax = await ok(admin.post('/api/admin/tax-rates', { country: 'US', percent: 20 }));
  const rate = await ok(admin.post('/api/admin/shipping-rates', { label: 'Post', price: 500 }));
  const session = await ok(
    api.post('/api/customers', { email: buyer.email, password, name: 'Test Shopper' }),
  );
  const customer = shop.as(session);
  const address = await ok(customer.post('/api/account/addresses', buyer.shippingAddress));

  const paid = await ok(shop.pay(await shop.basket([mug(3)], 'TEN', customer)));
  await ok(
    admin.post(`/api/admin/sales/${paid.id}/shipments`, {
      lines: [mug(2)],
      trackingNumber: 'Z-42',
    }),
  );
  await shop.outbox.dispatch().then(() => shop.outbox.idle());
  await ok(
    admin.post(
      `/api/admin/sales/${paid.id}/refunds`,
      { amount: 100 },
      { 'idempotency-key': 'first' },
    ),
  );
  const due = await ok(shop.pay(await shop.basket([mug()]), { paymentMethod: 'invoice' }));
  shop.card.start = async ({ attemptId }) => ({ status: 'pending', reference: attemptId });
  const waiting = await ok(shop.pay(await shop.basket([mug(4)])));
  const basket = await ok(
    api.post('/api/baskets', { lines: [mug(2)] }, { 'idempotency-key': 'basket' }),
  );

  const ids = {
    variants: [mug().variantId],
    sales: [paid.id, due.id, waiting.id],
    baskets: [basket.id],
    customers: [session.customer.id],
    others: [coupon.id, tax.id, rate.id, address.id],
  };
  return { ...shop, ids, session, boss };
}

/** Addresses whose answers show what `livedInShop` has stored. */
export function windowsOn({ variants, sales, baskets }) {
  const lists = [
    'sales',
    'products',
    'attributes',
    'coupons',
    'tax-rates',
    'shipping-rates',
    'customers',
  ];
  return [
    ...['/api/products?q=creme', '/api/products/old-jug', '/api/categories', '/api/facets'],
    ...lists.map((list) => `/api/admin/${list}`),
    `/api/admin/personal-data?email=${buyer.email}`,
    `/api/admin/stock/${variants[0]}`,
    `/api/sales/${sales[0]}/shipments`,
    `/api/baskets/${baskets[0]}`,
  ];
}
