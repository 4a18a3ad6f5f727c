import { ok, visitorAt } from '@mortise/module-testkit';
import { buyer, databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { staffOf, staffing } from './staff.fixture.js';

async function withAnInvoice(rateLimit) {
  const shop = await runningShop(await databases[0].newUrl(), {
    wanted: staffing,
    settings: { web: { rateLimit }, unpaid: { maxPerClient: 1 } },
  });
  const mug = await shop.product('mug', 1000);
  const order = async () => shop.pay(await shop.basket([mug()]), { paymentMethod: 'invoice' });
  return { ...shop, order, first: await ok(order()) };
}

it('limits unpaid orders in the API and on the pages together', async () => {
  const { order, address } = await withAnInvoice(true);
  expect(await order()).toMatchObject({ status: 429, body: { code: 'too-many-unpaid-orders' } });
  const visitor = visitorAt(address, { 'accept-language': 'de-DE' });
  await visitor.submit('/products/mug');
  const details = {
    ...buyer.shippingAddress,
    email: 'other@example.com',
    paymentMethod: 'invoice',
  };
  expect(await visitor.submit('/checkout', details)).toMatchObject({
    status: 429,
    alert: expect.stringContaining('Zu viele Ihrer Bestellungen'),
  });
});

it('has no limit with rate limits off, and flags what is overdue wherever sales are shown', async () => {
  const shop = await withAnInvoice(false);
  shop.clock.advance(15 * 24 * 60 * 60);
  await ok(shop.order());
  expect((await ok(shop.admin.get('/api/admin/sales'))).items).toMatchObject([
    { flags: [] },
    { flags: ['overdue'] },
  ]);
  const boss = await staffOf(shop);
  expect((await boss.open('/admin/sales')).rows.map((row) => /overdue/.test(row))).toEqual([
    false,
    true,
  ]);
  expect((await boss.open(`/admin/sales/${shop.first.id}`)).text).toContain('$10.00 was due by');
  expect((await boss.open('/admin')).text).toMatch(/Overdue invoices.*1001/);
});
