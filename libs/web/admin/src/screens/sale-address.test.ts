import { buyer } from '@mortise/testing';
import { expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

async function unpaid() {
  const shop = await openAdmin();
  const path = `/admin/sales/${(await shop.sell([shop.mug(3)], { paymentMethod: 'invoice' })).id}`;
  return { ...shop, path, page: await shop.boss.open(path) };
}

it('corrects an address, and stops a packer who has seen only the old one', async () => {
  const { page, staff, path } = await unpaid();
  const clerk = staff('clerk', ['sales.view', 'sales.refund']);
  expect((await clerk.send(`${path}/address`, { method: 'POST' })).status).toBe(403);
  const { text } = await page.submit('/address', { line1: '<Ring> 2' });
  const old = buyer.shippingAddress.line1;
  expect(text).toMatch(
    new RegExp(`Delivery address.*<Ring> 2.*Billing address.*${old}.*It was: .*${old}`, 's'),
  );
  expect((await page.submit('/shipment')).alert).toContain('since you opened it (address)');
});

it('says in German what another address would change, and keeps what was typed', async () => {
  const { boss, path } = await unpaid();
  const page = await boss.open(`${path}?language=de`);
  expect(page.text).toMatch(/^Verkauf 1001Zahlung offen zu versenden/);
  const { alert, fields } = await page.submit('/address', { country: 'DE' });
  expect(alert).toMatch(/^An dieser Adresse wäre die Steuer 6,00.\$ statt 0,00.\$/);
  expect(fields.country).toBe('DE');
});

it('counts an unpaid sale as due on the dashboard, and among the best sellers', async () => {
  const { boss, sell, mug } = await unpaid();
  await sell([mug(1)]);
  const { text, rows } = await boss.open('/admin');
  expect(text).toContain('Received$10.00Still due$30.00Sales2');
  expect(rows).toContainEqual(['mug', '4', '$40.00']);
});
