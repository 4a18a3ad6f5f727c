import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { QUANTITY, edited, shopWith } from './reimport.fixture.js';

const first = 'Handle,Title,Variant SKU,Variant Inventory Qty,Variant Price\njug,Jug,J-1,10,9';
const withCount = (count) => (text) => edited(text, () => ({ [QUANTITY]: count }));
/** Release 0.1.0 wrote the same columns, without the last. */
const asReleased = (text) => text.replace(/,[^,\n]*$/gm, '');

describe.each(databases)('an export on $name', ({ newUrl }) => {
  it.each([
    ['shipped', true],
    ['not yet shipped', false],
  ])('changes only the price that was edited, after 4 of 10 are sold and %s', async (_, ships) => {
    const { load, sell, shelf, exported, variantOf } = await shopWith(await newUrl(), first);
    const text = edited(await exported(), () => ({ 'Variant Price': '12.00' }));
    await sell('jug', 4, { ships });
    expect([await load(text), await shelf()]).toEqual([[], 'jug 6']);
    expect((await variantOf('jug')).price.amount).toBe(1200);
  });
});

describe('after 4 of 10 are shipped, and again after 1 more', () => {
  // prettier-ignore
  it.each([
    ['the first file revives nothing', () => first, ['stock-kept'], 6, 5],
    ['nor does it with a new price', () => first.replace(/9$/, '11'), ['stock-kept'], 6, 5],
    ['nor does an export of the first release', asReleased, ['stock-kept'], 6, 5],
    ['a new count in the first file is set once', () => first.replace('10', '8'), [], 8, 7],
    ['so is a higher one in an old export', withCount(15), ['stock-recounted'], 15, 14],
    ['and a lower one', withCount(3), ['stock-recounted'], 3, 2],
    ['and one that says what the shop knows', withCount(6), [], 6, 5],
    ['a sheet with no prices is a stocktake each time', () => 'SKU,Stock\nJ-1,10', ['stock-recounted'], 10, 10],
    ["but Shopify's inventory export is not", () => 'Handle,Title,SKU,Location,Available,On hand\njug,Jug,J-1,Shed,12,12', [], 12, 11],
  ])('%s', async (_, fileFrom, warnings, once, twice) => {
    const { load, sell, shelf, exported } = await shopWith(undefined, first);
    const text = fileFrom(await exported());
    await sell('jug', 4);
    expect([await load(text), await shelf()]).toEqual([warnings, `jug ${once}`]);
    await sell('jug', 1);
    await load(text);
    expect(await shelf()).toBe(`jug ${twice}`);
  });
});

it('takes a count from an up-to-date export, though the stock has stood there before', async () => {
  const { load, sell, shelf, exported } = await shopWith(undefined, first);
  await sell('jug', 4);
  expect([await load(withCount(10)(await exported())), await shelf()]).toEqual([[], 'jug 10']);
});

it('knows an export of the first release that was made between sales, many movements ago', async () => {
  const { load, sell, shelf, exported, inventory, variantOf } = await shopWith(undefined, first);
  await sell('jug', 1);
  const text = asReleased(await exported());
  await sell('jug', 4);
  await load('SKU,Stock\nJ-1,4');
  const { movementsOf } = inventory;
  const ledger = await movementsOf((await variantOf('jug')).id);
  const long = [...Array(600).fill({ kind: 'commitment', onHandChange: 0 }), ...ledger];
  inventory.movementsOf = async (_, limit, offset) => long.slice(offset, offset + limit);
  await load(text);
  expect(await shelf()).toBe('jug 4');
});

it('shows no change of stock in the dry run of an old export', async () => {
  const { importText, sell, exported } = await shopWith(undefined, first);
  const text = await exported();
  await sell('jug', 4);
  expect((await importText(text, { dryRun: true })).changes).toMatchObject({
    unchanged: 1,
    listed: [],
  });
});

it('lets someone who may not count stock import only what leaves it alone', async () => {
  const { load, importText, sell, shelf, exported } = await shopWith(undefined, first);
  const [text, options] = [await exported(), { mayCountStock: false }];
  await sell('jug', 4);
  await load(text, options);
  await load('Name,Price\nCap,5', options);
  for (const refused of [
    withCount(20)(text),
    text.replace('deny', 'continue'),
    edited(text, () => ({ 'Variant Inventory Tracker': '' })),
    'Name,Price,Stock\nHat,5,1',
    'Name,Price,Stock\nHat,5,0',
  ])
    await expect(importText(refused, options)).rejects.toMatchObject({ code: 'forbidden' });
  expect(await shelf()).toBe('cap , jug 6');
});
