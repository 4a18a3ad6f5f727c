import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, ok } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { createShop } from './index.js';
import { runningShop } from './running-shop.fixture.js';
import { staffOf, staffing } from './staff.fixture.js';

it('still sells with every extension, customers and fulfilment switched off', async () => {
  const wired = (await createShop()).report.modules.map(({ name }) => name);
  const extensions = readdirSync(join(import.meta.dirname, '../../../libs/extensions')).filter(
    (name) => wired.includes(name),
  );
  expect(extensions).toContain('discounts');
  const { product, basket, pay, api, admin, address } = await runningShop(
    await databases[0].newUrl(),
    { without: [...extensions, 'customer', 'fulfilment'] },
  );

  const opened = await basket([(await product('mug', 1000))(2)]);
  expect(await codeOf(api.put(`/api/baskets/${opened.id}/coupon`, { code: 'X' }))).toBe(
    'invalid-coupon',
  );
  const sale = await ok(pay(opened));
  expect(sale).toMatchObject({ paymentStatus: 'paid', totals: { total: 2000 } });
  for (const page of ['/', '/products/mug', `/sales/${sale.id}`])
    expect((await fetch(address + page)).status).toBe(200);
  for (const route of ['coupons', 'tax-rates', 'customers'])
    expect(await codeOf(admin.get(`/api/admin/${route}`))).toBe('route-not-found');
});

it('news brings pages, screens and a slot, and switched off leaves only its data', async () => {
  const url = await databases[0].newUrl();
  const shop = await runningShop(url, { wanted: staffing });
  const writer = await staffOf(shop, 'writer', ['news.view', 'news.edit']);
  await writer.submit('/admin/news/-/new', { title: 'Open again', text: 'With mugs.' });
  const home = await writer.open('/');
  for (const { text } of [home, await home.follow('News')]) expect(text).toContain('Open again');
  expect(await (await writer.send('/sitemap.xml')).text()).toContain('/news/1<');

  const without = await runningShop(url, { without: ['news'], wanted: staffing });
  const boss = await staffOf(without);
  expect(without.server.routes.filter((route) => route.url.includes('news'))).toEqual([]);
  for (const path of ['/', '/admin', '/admin/roles/-/new', '/admin/modules', '/sitemap.xml'])
    expect((await boss.open(path)).html).not.toMatch(/\bnews\b/i);
  await boss.submit('/admin/roles/writer');
  expect((await writer.open('/admin/news')).text).toContain('Open again');
});
