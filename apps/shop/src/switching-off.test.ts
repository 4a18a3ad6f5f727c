import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { createShop } from './index.js';
import { codeOf, ok, runningShop } from './running-shop.fixture.js';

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
