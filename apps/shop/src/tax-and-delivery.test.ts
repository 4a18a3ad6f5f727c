import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CatalogImport } from '@mortise/catalog-files';
import { ok } from '@mortise/module-testkit';
import { buyer, databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { runningShop } from './running-shop.fixture.js';
import { staffOf, staffing } from './staff.fixture.js';

it('estimates without a state, and sells only to an address that settles the rates', async () => {
  const { product, basket, pay, api, admin } = await runningShop(await databases[0].newUrl());
  await ok(admin.post('/api/admin/tax-rates', { country: 'US', region: 'CA', percent: 7.25 }));
  await ok(admin.post('/api/admin/shipping-rates', { label: 'Van', zone: ['US-CA'] }));
  await ok(admin.post('/api/admin/shipping-rates', { label: 'Collect', pickUp: true }));
  const mug = await product('mug', 10_000);
  const opened = await basket([mug()]);
  const quote = (query) => api.get(`/api/baskets/${opened.id}?country=US${query}`);
  const to = (region, postalCode) =>
    pay(opened, { shippingAddress: { ...buyer.shippingAddress, region, postalCode } });

  expect((await ok(quote(''))).addressProblem.field).toBe('region');
  expect(await ok(quote('&region=Calif.'))).not.toHaveProperty('addressProblem');
  for (const { status, body } of [
    await quote('&region=Narnia'),
    await to('', '00000'),
    await to('NV', '93650'),
  ])
    expect([status, body.code, Object.keys(body.fields)]).toEqual([
      400,
      'invalid-address',
      ['region'],
    ]);
  expect((await to('TX', '75001')).body.code).toBe('shipping-unavailable');
  expect(await mug.stock()).toMatchObject({ committed: 0, ongoing: 1 });
  expect(await ok(to('', '93650'))).toMatchObject({
    shippingMethod: { label: 'Van' },
    totals: { tax: 725 },
  });
});

it('warns the merchant of a country and a class that have no rate', async () => {
  const shop = await runningShop(await databases[0].newUrl(), {
    wanted: { ...staffing, importer: CatalogImport },
  });
  const { admin, importer, folder } = shop;
  await ok(admin.post('/api/admin/tax-rates', { country: 'DE', percent: 19 }));
  await ok(admin.post('/api/admin/shipping-rates', { label: 'Post', zone: ['DE', 'AT'] }));
  const boss = await staffOf(shop);
  for (const path of ['/admin', '/admin/tax'])
    expect((await boss.open(path)).text).toContain('Austria (AT)');

  const warning = expect.objectContaining({ code: 'unknown-tax-class' });
  const book = { name: 'Book', variants: [{ price: 900, taxClass: 'reduce' }] };
  expect((await ok(admin.put('/api/admin/products/book', book))).warnings).toEqual([warning]);
  expect((await boss.open('/admin/tax')).text).toContain('This concerns book.');
  const file = join(folder, 'maps.csv');
  writeFileSync(file, 'Handle,Title,Variant Price,Variant Tax Class\nmap,Map,5.00,reduce');
  expect((await importer.importFile(file)).warnings).toContainEqual(warning);
});
