import { money } from '@mortise/money';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { createCatalogImport, standardFormats } from '../index.js';
import { edited, shopWith } from './reimport.fixture.js';

const file = (...rows) =>
  [
    'Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Qty,Variant Price',
    ...rows,
  ].join('\n');
const sheet = (...rows) => ['Name,SKU,Stock,Price', ...rows].join('\n');
const twoOptions = (...rows) =>
  ['Handle,Title,Option1 Name,Option1 Value,Option2 Name,Option2 Value,Stock,Price', ...rows].join(
    '\n',
  );

const jug = file('jug,Jug,,,J-1,5,9');
const bareJug = file('jug,Jug,,,,5,9');
const scarf = file('scarf,Scarf,Colour,Gray,SC-1,4,9', 'scarf,,,Red,SC-2,2,9');
const bareScarf = file('scarf,Scarf,Colour,Gray,,4,9', 'scarf,,,Red,,2,9');

describe.each(databases)('importing again on $name', ({ newUrl }) => {
  const open = async (...files) => shopWith(await newUrl(), ...files);

  it('knows a variant by its SKU when its option is spelled anew', async () => {
    const { load, shelf, sell, variantOf } = await open(scarf);
    const { id } = await variantOf('scarf');
    await sell('scarf', 1, { ships: false });
    await load(scarf.replace('Gray', 'Grey'));
    expect([await shelf(), (await variantOf('scarf')).id]).toEqual([
      'scarf Grey 3, scarf Red 2',
      id,
    ]);
  });

  it.each([
    ['with a SKU', jug],
    ['with no SKU', bareJug],
    ['from a plain sheet', sheet('Jug,J-1,5,9')],
    ['from a plain sheet with no SKU', sheet('Jug,,5,9')],
  ])('knows a product that was renamed twice, %s', async (_, first) => {
    const { load, shelf, catalog } = await open(first);
    await catalog.rename('jug', 'pitcher');
    await catalog.rename('pitcher', 'milk-jug');
    await catalog.save([{ handle: 'milk-jug', name: 'Creamer', variants: [] }]);
    await load(first);
    expect(await shelf()).toBe('milk-jug 5');
  });

  it('moves a variant with what is sold of it when its SKU goes to another product', async () => {
    const { load, shelf, sell } = await open(scarf);
    await sell('scarf', 3, { ships: false });
    const split = file('gray,Gray wrap,,,SC-1,4,9', 'scarf,Scarf,Colour,Red,SC-2,2,9');
    expect(await load(split)).toEqual(['variant-moved']);
    expect(await shelf()).toBe('gray 1, scarf Red 2');
    expect(await load(scarf)).toEqual(['sku-in-use']);
    expect(await shelf()).toBe('gray 1, scarf Gray 0, scarf Red 2');
  });
});

describe('a second file', () => {
  // prettier-ignore
  it.each([
    ['finds a SKU in another case and spacing', scarf, file('scarf,Scarf,Colour,Grey,sc -1,4,9'), 'scarf Grey 4, scarf Red 2'],
    ['counts by a SKU in another case', scarf, 'SKU,Stock\nsc-1,7', 'scarf Gray 7, scarf Red 2'],
    ['tells SKUs apart by case if it has both', sheet('Cap,a1,1,9'), sheet('Hat,A1,2,9', 'Cap,a1,1,9'), 'cap 1, hat 2'],
    ['counts by handle and SKU alone', scarf, 'Handle,Variant SKU,Variant Inventory Qty\nscarf,SC-2,7', 'scarf Gray 4, scarf Red 7'],
    ['passes a value on to the next variant', scarf, file('scarf,Scarf,Colour,Red,SC-1,4,9', 'scarf,,,Rose,SC-2,2,9'), 'scarf Red 4, scarf Rose 2'],
    ['adds a size to those that share a SKU', file('t,T,Size,S,T,1,9', 't,,,M,T,2,9'), file('t,T,Size,L,T,3,9'), 't S 1, t M 2, t L 3', 'variant-added'],
    ['warns of what may be a renaming with no SKU', bareScarf, bareScarf.replace('Gray', 'Grey'), 'scarf Gray 4, scarf Red 2, scarf Grey 4', 'variant-added'],
    ['gives a product another handle', jug, file('milk-jug,Jug,,,J-1,5,9'), 'milk-jug 5', 'product-renamed'],
    ['gives it a longer title too', jug, file('milk-jug,Milk jug,,,J-1,5,9'), 'milk-jug 5', 'product-renamed'],
    ['brings no stock for a SKU that another product sells', jug, file('cap,Cap,,,J-1,5,9'), 'cap 0, jug 5', 'sku-in-use'],
    ['may list two products with one SKU', jug, file('cap,Cap,,,J-1,3,9', 'jug,Jug,,,J-1,5,9'), 'cap 3, jug 5'],
    ['may do so with no handles', sheet('Jug,J-1,5,9'), sheet('Cap,J-1,3,9', 'Jug,J-1,5,9'), 'cap 3, jug 5'],
    ['finds a product by a title that is not its handle', file('p1,Jug,,,,5,9'), sheet('Jug,,5,9'), 'p1 5'],
    ['reorders the options', twoOptions('m,Mat,Width,1,Length,2,4,9', 'm,,,2,,1,6,9'), twoOptions('m,Mat,Length,2,Width,1,,9'), 'm 2 1 4, m 1 2 6'],
    ['reorders and renames them', twoOptions('m,Mat,Size,S,Colour,Red,4,9', 'm,,,L,,Red,6,9'), twoOptions('m,Mat,Color,Red,Size,S,,9'), 'm Red S 4, m Red L 6'],
    ['adds an option', bareScarf, twoOptions('scarf,Scarf,Size,S,Colour,Gray,,9', 'scarf,,,S,,Red,,9'), 'scarf S Gray 4, scarf S Red 2'],
  ])('%s', async (_, first, second, after, ...warnings) => {
    const { load, shelf } = await shopWith(undefined, first);
    expect([await load(second), await shelf()]).toEqual([warnings, after]);
    await load(second);
    expect(await shelf()).toBe(after);
  });

  it('corrects SKUs that were mixed up, and leaves each variant what it is', async () => {
    const { load, variantOf } = await shopWith(undefined, scarf);
    const { id } = await variantOf('scarf');
    await load(file('scarf,Scarf,Colour,Gray,SC-2,4,9', 'scarf,,,Red,SC-1,2,9'));
    expect(await variantOf('scarf')).toMatchObject({ id, sku: 'SC-2', optionValues: ['Gray'] });
  });

  it('is refused for a new handle that is none, and tells of a good one in a dry run', async () => {
    const { importText, shelf } = await shopWith(undefined, jug);
    expect((await importText(jug.replace('jug', 'a b'))).errors).toMatchObject([
      { row: 2, column: 'Handle' },
    ]);
    const { changes } = await importText(jug.replace('jug', 'pot'), { dryRun: true });
    expect([changes.listed[0].details, await shelf()]).toEqual([['handle: jug → pot'], 'jug 5']);
  });

  it('brings the stock that was left out, once the other product is archived', async () => {
    const cap = file('cap,Cap,,,J-1,5,9');
    const { load, shelf, catalog } = await shopWith(undefined, jug, cap);
    await catalog.save([{ handle: 'jug', archived: true, variants: [] }]);
    expect([await load(cap), await shelf()]).toEqual([[], 'cap 5, jug 5']);
  });
});

describe('an old file, after changes in the shop', () => {
  it('leaves alone the product that has taken its handle', async () => {
    const { load, shelf, catalog } = await shopWith(undefined, jug);
    await catalog.rename('jug', 'milk-jug');
    await load(file('jug,Water carafe,,,W-1,2,9'));
    await load(jug);
    expect([await shelf(), (await catalog.findProduct('jug')).name]).toEqual([
      'jug 2, milk-jug 5',
      'Water carafe',
    ]);
  });

  it('follows two products that have swapped handles', async () => {
    const both = file('a,Jug,,,J-1,5,9', 'b,Cap,,,C-1,2,9');
    const { load, shelf, catalog } = await shopWith(undefined, both);
    for (const [from, to] of ['ac', 'ba', 'cb']) await catalog.rename(from, to);
    await load(both);
    expect(await shelf()).toBe('a 2, b 5');
  });

  it.each([
    ['an option, with no SKU', bareScarf, { optionValues: ['Grey'] }, 'scarf Gray 4, scarf Red 2'],
    [
      'an option and the SKU',
      scarf,
      { optionValues: ['Grey'], sku: 'NEW' },
      'scarf Gray 4, scarf Red 2',
    ],
    ['the SKU of a plain sheet', sheet('Scarf,SC-1,4,9'), { sku: 'NEW' }, 'scarf 4'],
  ])('knows a variant after a change to %s', async (_, first, change, after) => {
    const shop = await shopWith(undefined, first);
    await shop.change('scarf', 0, change);
    await shop.load(first);
    expect(await shop.shelf()).toBe(after);
  });

  it('lets a new product have a SKU that another has given up', async () => {
    const { load, change, shelf } = await shopWith(undefined, jug);
    await change('jug', 0, { sku: 'NEW' });
    await load(sheet('Cap,J-1,2,9'));
    expect(await shelf()).toBe('cap 2, jug 5');
  });

  it('brings a removed variant back with the stock that it had', async () => {
    const { load, shelf, sell, catalog, exported } = await shopWith(undefined, scarf);
    const text = await exported();
    await sell('scarf', 3);
    await catalog.save([
      { handle: 'scarf', variants: [{ optionValues: ['Red'] }], dropOtherVariants: true },
    ]);
    await load(text);
    expect(await shelf()).toBe('scarf Gray 1, scarf Red 2');
  });

  it('adds no third to duplicates that the shop already has', async () => {
    const { load, shelf, importText, catalog, exported } = await shopWith(
      undefined,
      file(
        'jug,Jug,,,J-1,5,9',
        'milk-jug,Jug,,,J-1,3,9',
        's,S,Colour,Gray,S,1,9',
        's,,,Grey,S,2,9',
      ),
    );
    await load(jug);
    await load(file('s,S,Colour,Grey,S,2,9'));
    await load(await exported());
    expect(await shelf()).toBe('jug 5, milk-jug 3, s Gray 1, s Grey 2');
    expect((await importText('SKU,Stock\nJ-1,9')).errors).toMatchObject([
      { code: 'ambiguous-sku' },
    ]);
    await catalog.save([{ handle: 'jug', archived: true, variants: [] }]);
    await load('SKU,Stock\nJ-1,9');
    expect(await shelf()).toMatch('jug 5, milk-jug 9');
  });

  it('is still matched by SKU in a catalogue that keeps no history', async () => {
    const { catalog, inventory, shelf, database } = await shopWith(undefined, scarf);
    const importer = createCatalogImport({
      ...{ database, inventory, money: { currency: 'USD' }, formats: standardFormats },
      catalog: { ...catalog, findByAnyName: undefined },
    });
    await importer.importFile({
      name: 'f.csv',
      bytes: [Buffer.from(scarf.replace('Gray', 'Grey'))],
    });
    expect(await shelf()).toBe('scarf Grey 4, scarf Red 2');
  });
});

describe('an edited export of a product with no SKUs', () => {
  it.each([
    [
      'renames an option',
      (row) => row['Option1 Value'] === 'Gray' && { 'Option1 Value': 'Grey' },
      'scarf Grey 1, scarf Red 2',
    ],
    ['renames the product', () => ({ Handle: 'wrap' }), 'wrap Gray 1, wrap Red 2'],
    [
      'serves as a pattern for another',
      (row) => ({ Handle: 'cap', Title: row.Title && 'Cap' }),
      'cap Gray 4, cap Red 2, scarf Gray 1, scarf Red 2',
    ],
  ])('%s', async (_, edit, after) => {
    const { load, shelf, sell, exported } = await shopWith(undefined, bareScarf);
    const text = edited(await exported(), edit);
    await sell('scarf', 3);
    await load(text);
    await load(text);
    expect(await shelf()).toBe(after);
  });

  it('adds a variant from a copied row', async () => {
    const { load, shelf, exported, variantOf } = await shopWith(undefined, bareScarf);
    const text = await exported();
    await load(text + text.split('\n')[2].replace('Red', 'Blue'));
    expect([await shelf(), (await variantOf('scarf', 2)).price]).toEqual([
      'scarf Gray 4, scarf Red 2, scarf Blue 2',
      money(900, 'USD'),
    ]);
  });
});
