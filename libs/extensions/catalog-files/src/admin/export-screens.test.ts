import { expect, it } from 'vitest';
import { saleOn, serveFiles } from '../served.fixture.js';

const textOf = async (response) => Buffer.from(await response.arrayBuffer()).toString();

it('downloads products and sales with the mark that Excel needs', async () => {
  const sales = [[3, 2, 1].map((day) => saleOn(`100${day}`, `2030-03-0${day}`))];
  const { admin } = await serveFiles({ sales });
  expect(await textOf(await admin.send('/admin/export/products.csv'))).toMatch(/^\uFEFFHandle,/);

  const numbersIn = async (query) => {
    const text = await textOf(await admin.send(`/admin/export/sales.csv?${query}`));
    expect(text).toMatch(/^\uFEFFNumber,/);
    return [...new Set(text.match(/^100\d/gm))];
  };
  expect(await numbersIn('from=2030-03-02&until=')).toEqual(['1003', '1002']);
  expect(await numbersIn('from=&until=2030-03-01')).toEqual(['1001']);
});

it('offers the sales only to staff who may see them', async () => {
  const { admin, staffWith } = await serveFiles();
  expect((await admin.open('/admin/export')).text).toContain('Download sales');
  const viewer = staffWith('products.view');
  const { text } = await viewer.open('/admin/export');
  expect(text).toContain('Download products');
  expect(text).not.toContain('Download sales');
  expect((await viewer.send('/admin/export/sales.csv')).status).toBe(403);
});
