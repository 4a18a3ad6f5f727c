import { expect, it } from 'vitest';
import { read } from './read.fixture.js';

it.each([
  'Name,SKU,Regular price,Qty',
  'Product title,Item code,Selling price,Units in stock',
  'Produktname,Art.-Nr.,Verkaufspreis,Lagerbestand',
  'Désignation,Référence,Prix TTC,Quantité',
  'Producto,Código,PVP,Existencias',
  'Nome,Codice,Prezzo,Giacenza',
  'Naam,Artikelnummer,Prijs,Voorraad',
  'Nazwa,Kod,Cena,Ilość',
  'Наименование,Артикул,Цена,Остаток',
  '商品名,商品コード,価格,在庫数',
])('reads a plain sheet under %s', async (header) => {
  expect(await read(`${header}\nTin mug,MUG-1,9.00,7`)).toMatchObject({
    ...{ format: 'plain sheet', warnings: [] },
    lines: ['tin-mug MUG-1 900 7'],
  });
});

it.each([
  [
    'Name,SKU,Regular price,Qty,Category,Brand\nTin mug,MUG-1,9.00,7,Kitchen,Fernhill',
    ['tin-mug MUG-1 900 7'],
  ],
  [
    'Name,Type,Regular price,Stock\nTin mug,Kitchen,9.00,7\nOak stool,Furniture,40.00,2',
    ['oak-stool 4000 2', 'tin-mug 900 7'],
  ],
  ['Name,Type,Price,Tags\nA,Simple,1,x\nB,Deluxe,2,y', ['a 100 untracked', 'b 200 untracked']],
  ['Name,Handle,Price\nA,Oak wood,1\nB,Oak wood,2', ['a 100 untracked', 'b 200 untracked']],
  [
    'Name,Price\nTin mug,19.990000000000002\nU,4.3499999999999996',
    ['tin-mug 1999 untracked', 'u 435 untracked'],
  ],
  ['Name;Price;Stock\nA;19,989999999999998;3,0000000000000004', ['a 1999 3']],
  ['Name,Price,Brand,Brand\nTin mug,9.00,Fernhill,', ['tin-mug 900 untracked']],
  ['Name,Price,Stock,Stock\nA,1,,3\nB,1,2,2', ['a 100 3', 'b 100 2']],
  ['Name,Price (trade),Price,Available,Stock\nA,1,2,9,3', ['a 200 3']],
  ['Name,Price,In stock\nA,1,yes\nB,1,no', ['a 100 untracked', 'b 100 0']],
  ['Name,Price,In stock\nA,1,12\nB,1,0', ['a 100 12', 'b 100 0']],
  ['Name,Price,Available,Photo\nA,1,from May,a.jpg', ['a 100 untracked']],
])('takes %j for a plain sheet', async (file, lines) => {
  expect(await read(file)).toMatchObject({ format: 'plain sheet', errors: [], lines });
});

it('does not sell what its status calls a draft', async () => {
  expect((await read('Name,Price,Status\nA,1,Active\nB,1,Draft')).onSale).toEqual(['a']);
});

it('refuses two columns of one meaning where they disagree', async () => {
  expect((await read('Name,Price,Price\nA,1,1\nB,2,3')).errors).toMatchObject([
    { code: 'duplicate-column', row: 3, message: expect.stringContaining('--column') },
  ]);
});

it.each([
  ['Handle,Title,Variant Price,Qty\na,A,1,7', 'Shopify'],
  ['Type,Name,Price,Qty\nsimple,A,1,7', 'WooCommerce'],
  ['sku,attribute_set_code,name,price,Stock\nA,Default,A,1,7', 'Magento'],
])("reads a merchant's own word for stock in %j", async (file, format) => {
  expect(await read(file)).toMatchObject({ format, variants: [{ onHand: 7, tracked: true }] });
});

it('gives each unread column that looks like stock or price a warning of its own', async () => {
  const { warnings } = await read(
    'Name,Price,Warehouse stock,Einkaufspreis,Low stock amount,Country,Shop qty\nA,1,5,2,1,DE,',
  );
  expect(warnings).toMatchObject([
    { code: 'stock-column-skipped', column: 'Warehouse stock' },
    { code: 'price-column-skipped', column: 'Einkaufspreis' },
    {
      code: 'columns-skipped',
      message: expect.stringMatching(/: "Low stock amount", "Country"\.$/),
    },
  ]);
});

const odd = 'Spring list\nWhat;Ours;Theirs;Left\nMug;9;4;7';

it('shows the columns of a file that it cannot place, and reads them as it is told', async () => {
  expect(await read(odd)).toMatchObject({
    errors: [{ code: 'unknown-format', message: expect.stringContaining('--column') }],
    columns: ['What', 'Ours', 'Theirs', 'Left'].map((header) => ({ header })),
  });
  const columns = ['what=name', 'Ours = Price', '#4=stock'];
  expect((await read([odd, { columns }])).lines).toEqual(['mug 900 7']);
});

it('puts a column that is mapped in the place of the one that it would have read', async () => {
  const file = 'Name,Price,Trade,Stock\nMug,9,4,7';
  const { lines, said } = await read([file, { columns: ['Trade=price', 'Stock=ignore'] }]);
  expect(lines).toEqual(['mug 400 untracked']);
  expect(said).not.toContain('"Stock"');
});

it('reads a file in the format that is named', async () => {
  const file = 'Name,Type,Price\nMug,simple,1';
  expect((await read(file)).format).toBe('WooCommerce');
  expect(await read([file, { format: 'plain' }])).toMatchObject({
    format: 'plain sheet',
    products: [{ type: 'simple' }],
  });
});

it.each([
  [{ format: 'etsy' }, 'unknown-format', /"etsy".*plain sheet/],
  [{ format: 'magento' }, 'unknown-format', /Magento/],
  [{ columns: ['Cost=price'] }, 'invalid-mapping', /no column "Cost"/],
  [{ columns: ['#9=price'] }, 'invalid-mapping', /no column "#9"/],
  [{ columns: ['Price'] }, 'invalid-mapping', /HEADER=FIELD/],
  [{ columns: ['Price=dearness'] }, 'invalid-mapping', /"dearness".*salePrice/],
])('refuses the options %j', async (options, code, message) => {
  expect(await read(['Name,Price\nMug,1', options])).toMatchObject({
    errors: [{ code, message: expect.stringMatching(message) }],
    products: [],
  });
});
