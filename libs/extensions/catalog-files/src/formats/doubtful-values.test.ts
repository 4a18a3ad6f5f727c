import { describe, expect, it } from 'vitest';
import { read } from './read.fixture.js';

const shop = 'SKU,Name,Price,Stock\nA,Ant,5,16\nB,Bee,5,9';

it.each([
  'SKU,Sale price\nA,0',
  'Name;Price;Sale price;Stock\nAnt;5,00;0;3',
  'Type,SKU,Sale price,Regular price\nsimple,A,0.00,5',
  'sku,attribute_set_code,special_price\nA,Default,0',
])('takes the sale price in %j for none', async (file) => {
  const { codes, variants } = await read(shop, file);
  expect([codes, variants[0].specialPrices]).toEqual([['zero-price'], []]);
});

it('warns when a price makes something free, and not again', async () => {
  const free = 'SKU,Price\nA,0';
  expect((await read(shop, free)).codes).toEqual(['zero-price']);
  expect((await read(shop, free, free)).codes).toEqual([]);
});

describe("Magento's stock sources", () => {
  const header = 'source_code,sku,status,quantity';

  it('add up where they are in stock, and unpublish nothing', async () => {
    const rows = 'default,A,1,2\ndefault,B,0,9\nshed,A,1,3\nvan,A,0,50\nvan,Z,1,1';
    expect(await read(shop, `${header}\n${rows}`)).toMatchObject({
      format: 'Magento sources',
      lines: ['ant A 500 5', 'bee B 500 0'],
      products: [{ published: true }, { published: true }],
      codes: ['module-off', 'not-on-sale', 'product-skipped'],
    });
  });

  it('may not count a SKU twice at one source', async () => {
    expect((await read(shop, `${header}\nvan,A,1,2\nvan,A,1,2`)).errors).toMatchObject([
      { row: 3 },
    ]);
  });
});

it.each([
  ['SKU,In stock\nA,1\nB,0', [], 16, ['stock-or-flag']],
  ['Handle,Available,Price\nant,1,5\nbee,0,5', [], 16, ['stock-or-flag']],
  ['SKU,In stock\nA,1\nB,0', ['In stock=stock'], 1, []],
  ['SKU,In stock\nA,1\nB,0', ['In stock=inStock'], 16, []],
  ['SKU,In stock\nA,yes\nB,no', [], 16, []],
  ['SKU,In stock\nA,2\nB,0', [], 2, []],
  ['SKU,Stock\nA,1\nB,0', [], 1, []],
])('tells counts from yes and no in %j with %j', async (file, columns, onHand, codes) => {
  expect(await read(shop, [file, { columns }])).toMatchObject({
    ...{ errors: [], codes },
    variants: [{ onHand }, { onHand: 0 }],
  });
});

it("does not take a mapped field for a sign of Magento's export", async () => {
  const report = await read(shop, ['SKU,Price,Live\nA,5,no', { columns: ['Live=published'] }]);
  expect(report).toMatchObject({ format: 'plain sheet', onSale: ['B'] });
});

it.each(['SKU,Stock\nA,3\nA,4', 'Type,SKU,Stock\nsimple,A,3\nsimple,A,4'])(
  'says that %j lists a SKU twice',
  async (file) => {
    expect((await read(shop, file)).errors[0].message).toContain('"A" is listed twice');
  },
);

it.each([
  'SKU,Name,Price,Currency\nZ,Zed,400,JPY',
  'Name,Price,Währung\nZed,$4,CAD',
  'Handle,Title,Variant Price,Currency code\nz,Zed,4,€',
  'Name,Price (JPY)\nZed,400',
  'Name,Price (eur)\nZed,4',
])('refuses the currency of %j', async (file) => {
  expect((await read(file)).errors).toMatchObject([{ code: 'wrong-currency' }]);
});

it("takes a column that names the shop's currency, or that is ignored", async () => {
  const file = 'Name,Price,Currency\nA,1,usd\nB,1,$\nC,1,\nD,1,US Dollar';
  const { errors, warnings, columns } = await read(file);
  expect([errors, warnings, columns[2].field]).toEqual([[], [], 'currency']);
  expect((await read([`${file}\nE,1,JPY`, { columns: ['Currency=ignore'] }])).errors).toEqual([]);
});

it.each([
  'Typ,Artikelnummer,Name,Regulärer Preis,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e),Steuerstatus',
  'Type,UGS,Nom,Tarif régulier,Parent,Nom de l’attribut 1,Valeur(s) de l’attribut 1,État de la TVA',
])('assumes nothing under %s', async (header) => {
  expect(
    await read(`${header}\nvariable,C,Cap,,,Size,S,taxable\nvariation,C-S,,1,C,Size,S,taxable`),
  ).toMatchObject({ warnings: [], lines: ['cap S C-S 100 untracked'] });
});

it("does not call a merchant's own sheet with options Shopify's", async () => {
  expect(await read('Name,Option1 Name,Option1 Value,Price\nCap,Size,S,1')).toMatchObject({
    format: 'sheet with options',
    lines: ['cap S 100 untracked'],
  });
});

it('takes a currency in wide letters', async () => {
  expect((await read('Name,Price,Currency\nA,1,ＵＳＤ')).lines).toEqual(['a 100 untracked']);
});

describe("a month's name", () => {
  const saleFrom = (day) =>
    read(`Type,Name,Regular price,Sale price,Date sale price starts\nsimple,A,5,4,"${day}"`);

  it.each(['2 Jun 2030', '02-Jun-30', 'June 2, 2030 0:00', '2030-Jun-02'])(
    'is read in %s',
    async (day) => {
      expect((await saleFrom(day)).variants[0].specialPrices).toMatchObject([
        { from: '2030-06-02' },
      ]);
    },
  );

  it.each(['June 2030', '2 Jun', '2 Jun 0:00', '31 Jun 2030', '2 Ju 2030'])(
    'does not make a day of %s',
    async (day) => {
      expect((await saleFrom(day)).errors).toMatchObject([{ code: 'invalid-day' }]);
    },
  );
});

describe("a variation's attribute", () => {
  const cap = (name) =>
    read(
      `Type,SKU,Name,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)\nvariable,C,Cap,,,${name},S\nvariation,C-S,,1,C,Size,S`,
    );

  it.each(['Ｓｉｚｅ', 'Size:'])("is its parent's %s", async (name) => {
    expect(await cap(name)).toMatchObject({ codes: [], lines: ['cap S C-S 100 untracked'] });
  });

  it('is named in a warning if the parent lacks it', async () => {
    expect((await cap('Fit')).said).toContain('no attribute "Size"');
  });
});
