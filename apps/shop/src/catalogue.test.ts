import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buyer, databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { codeOf, ok, runningShop } from './running-shop.fixture.js';
import { installation } from './shop.fixture.js';

describe.each(databases)('the catalogue on $name', ({ newUrl }) => {
  it('is searched, narrowed, renamed and archived through the API', async () => {
    const { product, api, admin } = await runningShop(await newUrl());
    await ok(admin.put('/api/admin/attributes/litres', { label: 'Volume', type: 'number' }));
    for (const [handle, price, vendor, litres] of [
      ['jug', 900, 'X', 2],
      ['mug', 500, 'X', 0.3],
      ['pot', 700, 'Y', 1],
    ]) {
      await product(
        handle,
        price,
        {},
        { vendor, attributes: { litres }, categories: ['Home > Kitchen'] },
      );
    }
    const found = async (query) =>
      (await ok(api.get(`/api/products?${query}`))).items.map(({ handle }) => handle).join();
    expect(await found('category=home&sort=-price')).toBe('jug,pot,mug');
    expect(await found('f.vendor=X&f.vendor=Y&min.litres=1&max.price=800&min.price=')).toBe('pot');
    expect(await codeOf(api.get('/api/products?min.price=abc'))).toBe('invalid-request');
    expect((await ok(api.get('/api/facets?q=ju'))).items).toMatchObject([
      { name: 'litres' },
      { name: 'vendor', values: [{ value: 'X', count: 1 }] },
    ]);
    await ok(admin.put('/api/admin/categories/home%2Fkitchen', { name: 'Cooking' }));
    expect((await ok(api.get('/api/categories'))).items.map(({ name }) => name)).toEqual([
      'Home',
      'Cooking',
    ]);

    await ok(admin.put('/api/admin/products/jug', { handle: 'pitcher' }));
    expect((await ok(api.get('/api/products/jug'))).handle).toBe('pitcher');
    await ok(admin.put('/api/admin/products/mug', { archived: true }));
    expect([await found(''), await codeOf(api.get('/api/products/mug'))]).toEqual([
      'pitcher,pot',
      'product-not-found',
    ]);
  });

  it('leaves a live hold alone in an import, and exports sales with their text as text (F5)', async () => {
    const { product, basket, pay, admin, address, key } = await runningShop(await newUrl());
    const mug = await product('mug', 1000, { sku: 'M' }, { name: '=1+1' });
    const held = await basket([mug(3)]);
    expect(
      await ok(admin.post('/api/admin/imports', 'SKU,Stock\nM,5', { 'content-type': 'text/csv' })),
    ).toMatchObject({ variants: 1, errors: [] });
    expect(await mug.stock()).toMatchObject({ onHand: 5, ongoing: 3, available: 2 });
    await ok(pay(held, { shippingAddress: { ...buyer.shippingAddress, name: '@SUM(A1)' } }));

    const exported = async (query) =>
      (
        await fetch(`${address}/api/admin/exports/${query}`, {
          headers: { authorization: `Bearer ${key}` },
        })
      ).text();
    expect((await exported('sales?from=2030-01-01')).split('\n')[1]).toMatch(
      /^1001,2030-01-01,completed,paid,unshipped,USD,M,'=1\+1,,3,10.00,.*,'@SUM\(A1\),/,
    );
    expect((await exported('sales?until=2029-12-31')).trim().split('\n')).toHaveLength(1);
    expect(await exported('products?skus=M')).toContain(`M,'=1+1,,${address}/products/mug`);
  });
});

it('exports with the command, to its output or to a file that a failure leaves whole (F3)', async () => {
  const [first, second] = [installation(), installation()];
  writeFileSync(join(first.cwd, 'in.csv'), 'name;price;sku\nCrème Jug;33,61;J-1');
  await first.mortise(['import', 'in.csv']);
  const file = join(second.cwd, 'out.csv');
  await first.mortise(['export', file]);
  expect((await first.mortise(['export', file, '--from', 'May'])).stderr).toContain(
    '"May" is not a day',
  );
  expect(readdirSync(second.cwd)).toEqual(['out.csv']);
  await second.mortise(['import', 'out.csv']);
  expect((await second.mortise(['export'])).stdout).toBe(readFileSync(file, 'utf8'));
  expect(readFileSync(file, 'utf8')).toContain(',33.61,');
  expect(await second.mortise(['export', '--skus', 'J-1, none'])).toMatchObject({
    stdout: expect.stringContaining('J-1,Crème Jug,,http://127.0.0.1:3000/products/creme-jug'),
    stderr: expect.stringContaining('"none"'),
  });
});
