import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { asStaff } from '@mortise/module-testkit';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { saleOn, serveFiles } from './served.fixture.js';

const sheet = 'Name,Price,SKU\nMug,9.50,M-1\nJug,20,J-1';
const upload = (staff, query = '', body = sheet) =>
  staff.send(`/api/admin/imports${query}`, {
    method: 'POST',
    body,
    // Whatever the type says, the body is the file.
    headers: { 'content-type': 'application/json' },
  });
const rowsOf = async (response) => parse(await response.text(), { columns: true });

it('imports the body of a request, unless it is a dry run or has an error', async () => {
  const { admin, prices } = await serveFiles();
  expect(await (await upload(admin, '?dryRun=true')).json()).toMatchObject({
    changes: { created: 2 },
  });
  expect(await (await upload(admin, '', `${sheet}\nCup,dear,C-1`)).json()).toMatchObject({
    errors: [{ message: expect.stringContaining('dear') }],
  });
  expect(await prices()).toEqual([]);
  expect(await (await upload(admin)).json()).toMatchObject({ products: 2, errors: [] });
  expect(await prices()).toEqual(['Jug 2000', 'Mug 950']);
});

it('exports the catalogue as a download, or links to the variants that are named', async () => {
  const { admin, address } = await serveFiles();
  await upload(admin);
  const all = await admin.send('/api/admin/exports/products');
  expect(Object.fromEntries(all.headers)).toMatchObject({
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': 'attachment; filename="products.csv"',
  });
  expect((await rowsOf(all)).map((row) => row['Variant SKU']).sort()).toEqual(['J-1', 'M-1']);

  const links = await (await admin.send('/api/admin/exports/products?skus=%20M-1')).text();
  expect(links).toContain(`${address}/products/mug`);
  expect(links).not.toContain('Jug');
});

it("exports a row for each line, with the sale's own amounts on the first alone", async () => {
  const { admin } = await serveFiles({ sales: [[saleOn('1001', '2030-03-01T10:00:00Z')]] });
  const [first, second] = await rowsOf(await admin.send('/api/admin/exports/sales'));
  const everyRow = {
    ...{ Number: '1001', Day: '2030-03-01', Status: 'completed', Currency: 'USD' },
    ...{ 'Payment Status': 'paid', 'Delivery Status': 'unshipped' },
    ...{ Product: 'Mug', Variant: 'Blue', 'Line Discount': '1.00', 'Line Tax': '0.50' },
  };
  const filled = (row) => Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== ''));
  expect(filled(first)).toEqual({
    ...{ ...everyRow, SKU: 'M-1', Quantity: '2', 'Unit Price': '10.00' },
    ...{ Subtotal: '25.00', Discount: '2.00', Shipping: '4.00', Tax: '1.00', Total: '28.00' },
    ...{ Paid: '27.00', Refunded: '3.00', Credited: '6.00', 'Tax Included': 'false' },
    ...{ Discounts: 'Spring, Loyal', 'Shipping Method': 'Post', Email: 'ann@example.com' },
    // A spreadsheet must not take a shopper's name for a formula.
    ...{ Name: "'=Ann", 'Address 1': '1 High St', 'Address 2': 'Flat 2', City: 'Albany' },
    ...{ Region: 'NY', 'Postal Code': '12207', Country: 'US' },
    ...{
      Fees: '0.00',
      'Parts Paid': '0.00',
      'Parts Returned': '0.00',
      'Parts Sent By Hand': '0.00',
    },
    'Dispatch Holds': 'dispute',
    'Placed At': '2030-03-01T10:00:00.000Z',
  });
  expect(filled(second)).toEqual({
    ...everyRow,
    ...{ SKU: 'M-2', Quantity: '1', 'Unit Price': '5.00' },
  });
});

it('exports the sales of the days that are asked for, and refuses days that are none', async () => {
  const sales = [4, 3, 2, 1].map((day) => [saleOn(`${day}`, `2030-03-0${day}T23:59:59Z`)]);
  const { admin } = await serveFiles({ sales });
  const exported = (query) => admin.send(`/api/admin/exports/sales?${query}`);
  const rows = await rowsOf(await exported('from=2030-03-02&until=2030-03-03'));
  expect(rows.map((row) => row.Number)).toEqual(['3', '3', '2', '2']);
  expect(await (await exported('from=March')).json()).toMatchObject({ code: 'invalid-request' });
});

it('asks for the permission that goes with each file', async () => {
  const viewer = (await serveFiles()).staffWith('products.view');
  expect((await viewer.send('/api/admin/exports/products')).status).toBe(200);
  expect((await viewer.send('/api/admin/exports/sales')).status).toBe(403);
  expect((await upload(viewer)).status).toBe(403);
});

it('takes the format and the columns in the query, and says how it read the file', async () => {
  const { admin, staffWith } = await serveFiles();
  const query = '?format=plain&column=What%3Dname&column=Left%3Dstock';
  const file = 'What,Price,Left,Note\nMug,9,4,x';
  expect((await upload(staffWith('products.edit'), query, file)).status).toBe(403);
  expect(await (await upload(admin, query, file)).json()).toMatchObject({
    ...{ format: 'plain sheet', products: 1, errors: [] },
    columns: [{ field: 'name' }, { field: 'price' }, { field: 'quantity' }, { header: 'Note' }],
  });
});

it('refuses a body by its stated length, before any of it has come', async () => {
  const { address } = await serveFiles();
  const headers = { ...asStaff(), 'content-type': 'text/csv', 'content-length': 2e9 };
  const sending = request(`${address}/api/admin/imports`, { method: 'POST', headers });
  sending.flushHeaders();
  const [response] = await once(sending, 'response');
  expect(await json(response)).toMatchObject({ errors: [{ code: 'file-too-large' }] });
  sending.destroy();
});

it('takes the meaning of each store view from the query', async () => {
  const { admin, prices } = await serveFiles();
  const file = 'sku,store_view_code,name,price\nM,,Mug,9\nJ,b2b,Jug,5\nC,outlet,Cup,1';
  const refused = await (await upload(admin, '?storeView=b2b', file)).json();
  expect(refused.errors).toMatchObject([{ code: 'invalid-mapping' }]);
  await upload(admin, '?storeView=b2b%3Dignore&storeView=outlet%3Dignore', file);
  expect(await prices()).toEqual(['Mug 900']);
});
