import { describe, expect, it } from 'vitest';
import { read } from './read.fixture.js';

it("reads Shopify's current column names like its old ones", async () => {
  const rows =
    '\nTee,tee,<p>x</p>,TRUE,T-1,42,Size,S,9.50,12.00,FALSE,shopify,3,CONTINUE,150,TRUE,https://i.example/a.png';
  const old = await read(
    `Title,Handle,Body (HTML),Published,Variant SKU,Variant Barcode,Option1 Name,Option1 Value,Variant Price,Variant Compare At Price,Variant Taxable,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Grams,Variant Requires Shipping,Image Src${rows}`,
  );
  const current = await read(
    `Title,URL handle,Description,Published on online store,SKU,Barcode,Option1 name,Option1 value,Price,Compare-at price,Charge tax,Inventory tracker,Inventory quantity,Continue selling when out of stock,Weight value (grams),Requires shipping,Product image URL${rows}`,
  );
  expect(current.products).toEqual(old.products);
  expect([current.lines, current.warnings]).toEqual([['tee S T-1 950 3'], []]);
});

describe('a plain sheet', () => {
  const sheet = 'Name;Price;SKU;Stock\nMug;12,50;M-1;4\nMug;8;M-2;\nC++;1;;0\nC#;2;;0\n☕;3;;';

  it('makes a product of each row, and the same ones again', async () => {
    const [once, twice] = [await read(sheet), await read(sheet, sheet)];
    expect(once.lines.map((line) => line.replace(/-[\da-f]{8} /, '-HASH '))).toEqual([
      'c 100 0',
      'c-HASH 200 0',
      'mug M-1 1250 4',
      'mug-m-2 M-2 800 untracked',
      'product 300 untracked',
    ]);
    expect(twice).toEqual(once);
  });

  it('follows the SKU when a name changes, and changes only its columns', async () => {
    const { products } = await read(sheet, 'sku,name,price\nM-1,Beaker,9');
    expect(products).toHaveLength(5);
    expect(products[2]).toMatchObject({ handle: 'mug', name: 'Beaker', variants: [{ onHand: 4 }] });
  });

  it('updates single variants of a larger product by SKU', async () => {
    const shirt =
      'Handle,Title,Option1 Name,Option1 Value,SKU,Price\nt,Tee,Size,S,S1,5\nt,,,M,M1,5\nt,,,L,X,5\nt,,,XL,X,5';
    const { lines, products } = await read(shirt, 'SKU,Name,Qty\nM1,Tee M,2\nS1,Tee S,7');
    expect([products[0].name, ...lines.slice(0, 2)]).toEqual([
      'Tee',
      't S S1 500 7',
      't M M1 500 2',
    ]);
    expect((await read(shirt, 'SKU,Qty\nX,1\nnew,1')).errors).toMatchObject([
      { code: 'ambiguous-sku', row: 2, column: 'SKU' },
      { code: 'invalid-product', row: 3, column: 'SKU' },
    ]);
  });

  it('keeps apart two products that share a SKU', async () => {
    const both = 'Name,Price,SKU\nA,1,X\nB,2,X';
    expect((await read('Name,Price,SKU\nA,1,X', both, both)).lines).toEqual([
      'a X 100 untracked',
      'b X 200 untracked',
    ]);
  });

  it.each([
    ['Name,Price\nMug,1\nmug,2', 'duplicate-handle', 3, 'Name'],
    ['Name,Price\nMug,1\n,2', 'invalid-product', 3, 'Name'],
    ['Name,Price\nMug,', 'invalid-product', 2, 'Price'],
    ['Name,Price (€)\nMug,1', 'wrong-currency', 2, 'Price (€)'],
  ])('refuses %j', async (content, code, row, column) => {
    expect(await read(content)).toMatchObject({ errors: [{ code, row, column }], products: [] });
  });

  it('reads numbers as programs write them, and leaves out a row of totals', async () => {
    const { lines, codes } = await read(
      'Name,Price,Stock\nA,1.25E+01,1.0E+02\nB,５,3.0\nC,5E-2,0E+00\nTotal,17.55,103',
    );
    expect([lines, codes]).toEqual([['a 1250 100', 'b 500 3', 'c 5 0'], ['product-skipped']]);
  });

  it('guesses no unit of weight', async () => {
    const content = "Name,Price,Weight\n'90s Mug,1,1.5\nB,1,2 lbs";
    const [bare, named] = [await read(content), await read([content, { weightUnit: 'kg' }])];
    expect([bare.codes, bare.products[0].name]).toEqual([['weight-unit-unknown'], "'90s Mug"]);
    expect([bare, named].map(({ variants }) => variants.map((one) => one.weightGrams))).toEqual([
      [0, 907],
      [1500, 907],
    ]);
  });
});

describe("WooCommerce's file", () => {
  const file = `ID,Type,SKU,Name,Published,In stock?,Stock,Weight (kg),Sale price,Date sale price ends,Regular price,Categories,Parent,Attribute 1 name,Attribute 1 value(s),Attribute 2 name,Attribute 2 value(s)
2,variation,t-red,Tee - Red,1,1,5,,8,2030-06-30 23:59:59,10,,id:1,Colour,Red,Size,
1,variable,t,Tee,1,1,4,0.2,,,,"Clothing > Tees, Odds\\, ends",,Colour,"Red, Blue",Size,"S, M, L"
3,variation,t-red-l,Tee - Red L,1,1,1,0.3,,,12,,t,Colour,Red,Size,L
4,variation,t-blue,Tee - Blue,1,1,parent,,,,11,,t,Colour,Blue,Size,S
5,"simple, downloadable, virtual",song,Rock &amp; Roll,1,1,,,,,2,,,,,,
6,simple,cap,Cap,-1,0,,,,,3,,,,,,
7,grouped,set,Set,1,1,,,,,,,,,,,
8,external,ext,Elsewhere,1,1,,,,,9,,,,,,`;

  it('expands open attributes without multiplying stock, and reports what it skips', async () => {
    const { lines, codes, products } = await read(file, file);
    expect(lines).toEqual([
      'cap cap 300 0',
      'rock-roll song 200 untracked',
      'tee Red S t-red 1000 3',
      'tee Red M t-red 1000 2',
      'tee Red L t-red-l 1200 1',
      'tee Blue S t-blue 1100 4',
    ]);
    expect(codes).toEqual(['stock-divided', 'not-on-sale', 'product-skipped', 'product-skipped']);
    expect(products).toMatchObject([
      { published: false },
      { name: 'Rock & Roll', variants: [{ requiresShipping: false }] },
      {
        categories: ['clothing/tees', 'odds-ends'],
        variants: [
          { weightGrams: 200, specialPrices: [{ price: { amount: 800 }, until: '2030-06-30' }] },
          {},
          { weightGrams: 300, specialPrices: [] },
          {},
        ],
      },
    ]);
  });

  it('orders options by their number, and reads a header or a flag as other programs write it', async () => {
    const { products } = await read(
      'Type,SKU,Name,Parent,Published,Regular price,Weight（kg）,Attribute 2 name,Attribute 2 value(s),Attribute 1 name,Attribute 1 value(s)\nvariable,p,P,,1.0,,2,B,y,A,x\nvariation,v,,p,1.0,1,,B,y,A,x',
    );
    expect(products).toMatchObject([
      { published: true, optionNames: ['A', 'B'], variants: [{ weightGrams: 2000 }] },
    ]);
  });

  it('ends a sale and keeps the quantity tiers', async () => {
    const tiers = 'Handle,Title,SKU,Price,Variant Special Prices\na,A,X,10,8; 7 min 5';
    expect(
      (await read(tiers, 'SKU,Regular price,Sale price\nX,10,')).variants[0].specialPrices,
    ).toMatchObject([{ minQuantity: 5 }]);
  });
});

describe("Magento's file", () => {
  const file = `sku,store_view_code,product_type,categories,name,weight,price,special_price,special_price_from_date,base_image,qty,manage_stock,use_config_manage_stock,configurable_variations
H-S,,simple,,Hood-S,1,52,45,6/1/30,/h/s.jpg,9,0,1,
H-L,,simple,,Hood-L,2,54,,,,9,0,0,
H,,configurable,"Default Category/Men/Tops,Default Category",Hood&trade;,,52,,,/h/h.jpg,0,0,1,"sku=H-S,size=S|sku=H-L,size=L"
H,de,configurable,,Kapuze,,,,,,,,,
K,,bundle,,Kit,,,,,,,,,`;

  it('joins children to a parent that comes after them', async () => {
    const { lines, codes, products } = await read(file);
    expect(lines).toEqual(['hood S H-S 5200 9', 'hood L H-L 5400 untracked']);
    expect(codes.sort()).toEqual([
      'module-off',
      'product-skipped',
      'product-skipped',
      'relative-images',
      'weight-unit-unknown',
    ]);
    expect(products).toMatchObject([
      {
        name: 'Hood™',
        optionNames: ['Size'],
        categories: ['men/tops'],
        variants: [{ weightGrams: 454, specialPrices: [{ from: '2030-06-01' }] }, {}],
      },
    ]);
  });

  it('takes the unit and the host that the file lacks', async () => {
    const { variants, codes } = await read([
      file,
      { weightUnit: 'kg', imageBase: 'https://old.example/media/' },
    ]);
    expect([variants[0].weightGrams, variants[0].imageUrl, codes.length]).toEqual([
      1000,
      'https://old.example/media/h/s.jpg',
      3,
    ]);
  });

  it('does not guess between day and month', async () => {
    expect((await read(file.replace('6/1/30', '06/01/2030'))).errors).toMatchObject([
      { code: 'invalid-day', row: 2, column: 'special_price_from_date' },
    ]);
  });
});
