import { describe, expect, it } from 'vitest';
import { read } from './read.fixture.js';

const products = `Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Policy,Variant Price
tin-mug,Tin mug,Colour,Red,MUG-R,shopify,deny,9.00
tin-mug,,,Blue,MUG-B,shopify,deny,9.00`;

describe("Shopify's product export", () => {
  it('says how to bring the stock when it has no quantities', async () => {
    expect((await read(products)).warnings).toMatchObject([
      { code: 'stock-missing', message: expect.stringContaining('inventory export') },
    ]);
  });

  it('names its unpriced rows and its drafts, and sells neither', async () => {
    const file = `Handle,Title,Status,Option1 Name,Option1 Value,Variant SKU,Variant Price
cap,Cap,active,Size,S,CAP-S,12
cap,,,,L,CAP-L,
jug,Jug,draft,Title,Default Title,JUG,
pot,Pot,draft,Title,Default Title,POT,5
pan,Pan,active,,,,`;
    for (const { warnings, errors, onSale } of [await read(file), await read(file, file)]) {
      expect([errors, onSale]).toEqual([[], ['CAP-S']]);
      const rowsOf = (code) => warnings.filter((one) => one.code === code).map(({ row }) => row);
      expect([rowsOf('product-skipped'), rowsOf('not-on-sale')]).toEqual([[3, 4, 6], [5]]);
    }
  });

  it('keeps a gift card off sale, and makes no category of having none', async () => {
    const file = await read(`Handle,Title,Product Category,Gift Card,Status,Variant Price
card,Card,,TRUE,active,25
cap,Cap,Uncategorized,false,active,12`);
    expect(file.onSale).toEqual(['cap']);
    expect(file.said).toBe(
      'Row 2, column "Gift Card": "Card" was kept off sale for being a gift card, whose buyer would get no code.',
    );
    expect(file.products.flatMap(({ categories }) => categories)).toEqual([]);
  });

  it('changes nothing of a stored variant whose price is blank', async () => {
    const { lines, warnings } = await read(
      products,
      'Handle,Option1 Value,Variant Price,Variant Inventory Qty\ntin-mug,Red,,3',
    );
    expect([lines[0], warnings]).toEqual(['tin-mug Red MUG-R 900 3', []]);
  });

  it('takes no metafield for one of its own columns, and names a price that it leaves', async () => {
    const { products: all, warnings } = await read(
      'Handle,Title,Body (HTML),Variant Price,Price / Europe,Description (product.metafields.custom.description),Type (product.metafields.custom.type)\na,A,Long,5,6,Other,Odd',
    );
    expect(all).toMatchObject([{ descriptionHtml: 'Long', type: '' }]);
    expect(warnings).toMatchObject([
      { code: 'module-off', column: 'Price / Europe' },
      { code: 'columns-skipped' },
    ]);
  });
});

describe("Shopify's inventory export", () => {
  const names = 'Handle,Title,Option1 Name,Option1 Value,SKU';
  const [red, blue] = ['Red,MUG-R', 'Blue,MUG-B'].map((end) => `tin-mug,Tin mug,Colour,${end}`);
  const states = `${names},Location,Incoming,Unavailable,Committed,Available,On hand`;
  const current = `${names},Location,Incoming (not editable),Unavailable (not editable),Committed (not editable),Available (not editable),On hand (current),On hand (new)`;
  const nowhere = Array(5).fill('not stocked').join();

  it.each([
    ['one place', `${states}\n${red},Shed,0,0,0,7,7\n${blue},Shed,0,0,0,4,4`, 7, 4],
    [
      'a row for each place',
      `${current}\n${red},Shed,0,0,0,7,7,\n${red},Stall,0,0,0,2,2,\n${blue},Shed,0,0,0,4,4,\n${blue},Stall,${nowhere},`,
      9,
      4,
    ],
    ['new counts', `${current}\n${red},Shed,0,0,0,7,7,12\n${blue},Shed,0,0,0,4,4,0`, 12, 0],
    [
      'units that are spoken for',
      `${states}\n${red},Shed,9,1,2,4,7\n${blue},Shed,0,0,3,-1,2`,
      4,
      0,
    ],
    [
      'a column for each place',
      `${names},HS Code,COO,Shed,12 High Street\n${red},6911,DE,7,2\n${blue},,,4,not stocked`,
      9,
      4,
    ],
    ['a column for its only place', `${names},Shed\n${red},7\n${blue},4`, 7, 4],
    ['only SKUs', 'SKU,Location,On hand (current)\nMUG-R,A,1\nMUG-R,B,2\nMUG-B,A,5', 3, 5],
  ])('sets the stock from %s', async (_, file, reds, blues) => {
    expect(await read(products, file)).toMatchObject({
      format: 'Shopify inventory',
      errors: [],
      lines: [`tin-mug Red MUG-R 900 ${reds}`, `tin-mug Blue MUG-B 900 ${blues}`],
    });
  });

  it('changes no name, and names the rows that the shop has no variant for', async () => {
    const {
      products: all,
      lines,
      warnings,
    } = await read(
      products,
      `${states}\ntin-mug,Beaker,Shade,Red,MUG-R,Shed,0,0,0,7,7\ntin-mug,Beaker,Shade,Green,MUG-G,Shed,0,0,0,1,1\njug,Jug,Title,Default Title,,Shed,0,0,0,1,1`,
    );
    expect(all).toMatchObject([{ name: 'Tin mug', optionNames: ['Colour'] }]);
    expect(lines).toEqual(['tin-mug Red MUG-R 900 7', 'tin-mug Blue MUG-B 900 0']);
    expect(warnings.map(({ row }) => row)).toEqual([3, 4, undefined]);
  });

  it('counts a product with no options and no SKU', async () => {
    const { lines } = await read(
      'Handle,Title,Variant Price\njug,Jug,5',
      `${states}\njug,Jug,Title,Default Title,,Shed,0,0,0,3,3`,
    );
    expect(lines).toEqual(['jug 500 3']);
  });

  it.each([
    ['before the products', [], `${red},Shed,0,0,0,7,7`, 'no-products'],
    ['with a place twice', [products], `${red},A,0,0,0,7,7\n${red},A,0,0,0,7,7`, 'invalid-product'],
    ['with half a unit', [products], `${red},A,0,0,0,7,7.5`, 'invalid-number'],
  ])('is refused %s', async (_, before, rows, code) => {
    expect((await read(...before, `${states}\n${rows}`)).errors).toMatchObject([{ code }]);
  });

  it('is not what a file of costs is taken for', async () => {
    const { format, lines } = await read(products, `${names},Cost per item\n${red},3`);
    expect([format, lines[0]]).toEqual(['Shopify', 'tin-mug Red MUG-R 900 0']);
  });
});
