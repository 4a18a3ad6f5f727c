import { describe, expect, it } from 'vitest';
import { shopWith } from './reimport.fixture.js';

const header =
  'ID,Type,SKU,Name,In stock?,Stock,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)';
const variation = (size) => `,variation,H-${size},,1,parent,10,H,Size,${size}`;
const hat = (count, ...sizes) =>
  [header, `1,variable,H,Hat,1,${count},,,Size,"S, M"`, ...sizes.map(variation)].join('\n');
const mug = (inStock, count, name = 'Mug') => `${header}\n1,simple,,${name},${inStock},${count},9`;

describe('a count that variants share', () => {
  it('is not divided again among only some of them', async () => {
    const { load, shelf } = await shopWith(undefined, hat(9, 'S', 'M'));
    expect([await load(hat(9, 'S')), await shelf()]).toEqual([['stock-kept'], 'hat S 5, hat M 4']);
    await load(hat(9, 'S', 'L'));
    expect(await shelf()).toBe('hat S 5, hat M 4, hat L 0');
  });

  it('nor when a variation leaves fewer values open', async () => {
    const open = (sizes) =>
      `${header}\n1,variable,H,Hat,1,,,,Size,"${sizes}"\n2,variation,,,1,9,10,H,Size,`;
    const { shelf } = await shopWith(undefined, open('S, M'), open('S'));
    expect(await shelf()).toBe('hat S 5, hat M 4');
  });

  it.each([
    [['S'], 'hat S 7, hat M 0'],
    [['M', 'S'], 'hat S 2, hat M 5'],
  ])('revives nothing when it was first divided among %j', async (sizes, left) => {
    const { load, sell, shelf } = await shopWith(undefined, hat(9, ...sizes));
    await sell('hat', 2, { index: sizes.indexOf('S') });
    expect(await load(hat(9, 'S', 'M'))).toContain('stock-kept');
    expect((await shelf()).split(', ').sort()).toEqual(left.split(', ').sort());
  });

  it('is set when the file lists them all', async () => {
    const { shelf } = await shopWith(undefined, hat(9, 'S', 'M'), hat(20, 'S', 'M'));
    expect(await shelf()).toBe('hat S 10, hat M 10');
  });
});

describe('tracking', () => {
  it('stays where WooCommerce gives no count', async () => {
    const { shelf } = await shopWith(
      undefined,
      ...[hat(9, 'S', 'M'), `${header}\n${variation('M')}`, mug(1, 5), mug(1, '')],
    );
    expect(await shelf()).toBe('hat S 5, hat M 4, mug 5');
  });

  it('stays for a variation without its parent, even if its share was nothing', async () => {
    const lone = `${header}\n${variation('M').replace('parent', '')}`;
    const { shelf } = await shopWith(undefined, hat(1, 'S', 'M'), lone);
    expect(await shelf()).toBe('hat S 1, hat M 0');
  });

  it('stays for what was counted and has sold out', async () => {
    const { load, sell, shelf } = await shopWith(undefined, mug(1, 5));
    await sell('mug', 5);
    expect([await load(mug(1, '')), await shelf()]).toEqual([['stock-missing'], 'mug 0']);
  });

  it('ends, with a warning, for what was only marked out of stock and is back', async () => {
    const { load, shelf } = await shopWith(undefined, mug(0, ''));
    expect([await load(mug(1, '')), await shelf()]).toEqual([['stock-untracked'], 'mug ']);
  });

  it("ends, with a warning, where Shopify's tracker is blank", async () => {
    const { load } = await shopWith(undefined, 'Name,Price,Stock\nMug,1,5');
    expect(await load('Handle,Variant Price,Variant Inventory Tracker\nmug,1,')).toEqual([
      'stock-untracked',
    ]);
  });

  const columns = 'Handle,Title,Option1 Name,Option1 Value,Variant Price';
  it.each([
    ['Title,Default Title', ['stock-missing', 'variants-removed'], 'cap 0'],
    ['Colour,Blue', ['stock-missing'], 'cap Gray 6, cap Red 7, cap Blue 0'],
  ])('passes to a new variant, %s, that has no count', async (option, codes, left) => {
    const cap = `${columns},Stock\ncap,Cap,Colour,Gray,9,6\ncap,,,Red,9,7`;
    const { load, shelf } = await shopWith(undefined, cap);
    const warnings = await load(`${columns}\ncap,Cap,${option},11`);
    expect([warnings.sort(), await shelf()]).toEqual([codes, left]);
  });
});

it.each([
  [mug(1, 5), mug(1, 5, 'Coffee Mug'), ['product-added']],
  [mug(1, ''), mug(1, '', 'Coffee Mug'), ['product-added']],
  ['Name,Price,Stock\nMug,1,5', 'Name,Price,Stock\nCup,2,5', ['product-added']],
  ['Name,Price,Stock\nMug,1,5', 'Handle,Title,Price,Stock\ncup,Mug,1,5', ['product-added']],
  ['Name,Price,Stock\nMug,1,5', 'Handle,Title,Price,Stock\ncup,Cup,1,5', []],
  ['Name,Price,Stock\nMug,1,5', 'Name,Price,Stock\nCup,2,5\nMug,1,5', []],
  ['SKU,Name,Price,Stock\nM,Mug,1,5', 'Name,Price,Stock\nCup,2,5', []],
])('after %j, tells whether %j may rename a product', async (first, second, codes) => {
  expect(await (await shopWith(undefined, first)).load(second)).toEqual(codes);
});

it.each([
  ['second.csv', 'stock-kept', 'mug 3'],
  ['first.csv', 'stock-recounted', 'mug 5'],
])('knows the count of first.csv after a later one from %s', async (later, code, left) => {
  const { importer, sell, shelf } = await shopWith(undefined);
  const load = (name, count) =>
    importer.importFile({
      name,
      bytes: [Buffer.from(`Handle,Title,Price,Stock\nmug,M,1,${count}`)],
    });
  await load('first.csv', 5);
  await sell('mug', 2);
  await load(later, 9);
  await sell('mug', 6);
  expect([(await load('first.csv', 5)).warnings, await shelf()]).toMatchObject([[{ code }], left]);
});

it('lists the changes of a real import only when asked', async () => {
  const { importText } = await shopWith(undefined, mug(1, 5));
  expect(await importText(mug(1, 6))).not.toHaveProperty('changes');
  expect((await importText(mug(1, 7), { listChanges: true })).changes.listed).toMatchObject([
    { details: ['stock: 6 → 7'] },
  ]);
});
