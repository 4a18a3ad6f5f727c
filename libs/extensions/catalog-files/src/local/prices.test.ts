import { expect, it } from 'vitest';
import { localShop, mugs, mugsWith } from './local.fixture.js';

it("reads Shopify's columns for markets, by name or id and in old and new spellings", async () => {
  const shop = await localShop();
  const header =
    'Price / JAPAN,Compare-at price / Japan,Price / EU,Compare At Price / europe,Price / ALL';
  const file = mugsWith(header, '1500.00,¥1800,"8,50 €",,2.75', ',,,,', '300円,,1.80,2.00,');
  expect(await shop.load(file)).toMatchObject({ errors: [], warnings: [] });
  expect(await shop.pricesIn('jp')).toEqual(['MUG-R 1500/1800', 'PEG 300']);
  expect(await shop.pricesIn('eu')).toEqual(['MUG-R 8.50', 'PEG 1.80/2.00']);
  expect(await shop.pricesIn('kw')).toEqual(['MUG-R 2.750']);
  expect((await shop.load(file, { dryRun: true })).changes).toMatchObject({ unchanged: 2 });
});

it.each([
  ['Price / jp', '1500.50', /^invalid-price: Row 3, column "Price \/ jp"/],
  ['Price / jp', '$15', /^wrong-currency: Row 3.*not in JPY, that market's/],
  ['Price / jp (EUR)', '15', /^wrong-currency: Row 3.*not in JPY/],
  ['Included / jp', 'maybe', /^invalid-choice: Row 3/],
])('refuses %s of %s, and writes nothing', async (header, cell, error) => {
  const shop = await localShop();
  expect((await shop.load(mugsWith(header, '', cell))).errors).toEqual([
    expect.stringMatching(error),
  ]);
  expect(await shop.contents()).toEqual([]);
});

it("warns of an unknown market in Shopify's file only if it has prices, and takes the way out", async () => {
  const shop = await localShop();
  const header =
    'Included / International,Price / International,Included / Mexico,Price / Mexico,Price / United States';
  const file = mugsWith(header, 'TRUE,8.00,TRUE,,9.50');
  expect((await shop.load(file)).warnings).toEqual([
    expect.stringMatching(
      /^unknown-market: There is no market "International".*--column "Price \/ International=Price \/ ID"/,
    ),
    expect.stringMatching(/^unknown-market: "United States" is the default market/),
    'columns-skipped: These columns have data and were left out: "Included / Mexico".',
  ]);
  await shop.load(file, { columns: ['Price / International=Price / eu'] });
  expect(await shop.pricesIn('eu')).toEqual(['MUG-R 8.00']);
});

it('refuses an unknown market in its own formats, and changes nothing', async () => {
  const shop = await localShop([mugs, 'SKU,Price / jp\nPEG,300']);
  const exported = (await shop.exported())
    .replace('Price / jp', 'Price / Japn')
    .replace('Peg', 'Nail');
  for (const file of [exported, 'SKU,Price / eu,Price / Japn\nPEG,2,400'])
    expect((await shop.load(file)).errors).toEqual([
      expect.stringMatching(/^unknown-market: .*"Japn"/),
    ]);
  expect([await shop.pricesIn('eu'), (await shop.contents())[1].name]).toEqual([[], 'Peg']);
});

it('takes a market in brackets for no main price, and skips a row of totals', async () => {
  const shop = await localShop([mugs, 'SKU,Price (Japan)\nPEG,300\nTotal,300']);
  expect(await shop.pricesIn('jp')).toEqual(['PEG 300']);
  expect((await shop.contents())[1].variants[0].price.amount).toBe(200);
});

it('still reads a sheet whose slash names no market', async () => {
  const shop = await localShop();
  const report = await shop.load('Name,Price,Price / kg,Name / ID\nTea,4,40,T1');
  expect(report).toMatchObject({ format: 'plain sheet', errors: [], products: 1 });
  expect(await shop.wordsIn('id')).toEqual({});
});

it('takes a product that is not included out of a market, until it is included again', async () => {
  const shop = await localShop([mugs, 'Handle,Price / jp\nmug,1500\npeg,300']);
  expect(await shop.pricesIn('jp')).toEqual(['MUG-R 1500', 'MUG-B 1500', 'PEG 300']);
  const { warnings } = await shop.load(
    mugsWith(
      'Included / Japan,Price / Japan,Included / Europe',
      'FALSE,1600,FALSE',
      ',1600,',
      'TRUE,,TRUE',
    ),
  );
  expect(await shop.pricesIn('jp')).toEqual(['MUG-R withheld', 'MUG-B withheld', 'PEG 300']);
  expect(warnings).toEqual([
    expect.stringMatching(/^price-missing: .*"Japan"/),
    expect.stringMatching(/^not-on-sale: Row 2, column "Price \/ Japan"/),
  ]);
  await shop.load('SKU,Included / eu\nMUG-B,true');
  const restored = await localShop([await shop.exported()]);
  expect(await restored.pricesIn('eu')).toEqual(['MUG-R withheld']);
});

it('changes only what a small sheet has, and nothing in a dry run', async () => {
  const shop = await localShop([mugs, 'SKU,Price / jp,Compare At Price / jp\nMUG-R,1500,2000']);
  const before = await shop.contents({ ids: true });
  const sheet = 'SKU,Price / Japan\nMUG-R,1600\nMUG-B,0\nPEG,';
  const { changes, warnings } = await shop.load(sheet, { dryRun: true });
  expect(changes.listed[0].details).toEqual([
    'price of Red in jp: 1500 → 1600',
    'price of Blue in jp: none → 0',
  ]);
  expect(warnings).toEqual([expect.stringMatching(/^zero-price: Row 3/)]);
  expect(await shop.pricesIn('jp')).toEqual(['MUG-R 1500/2000']);

  await shop.load('Handle,Option1 Value,Price / Japan\nmug,Red,1600');
  expect(await shop.pricesIn('jp')).toEqual(['MUG-R 1600/2000']);
  const alone = await shop.load('SKU,Compare At Price / jp\nMUG-R,2100\nPEG,400');
  expect(alone.warnings).toEqual([expect.stringMatching(/^price-missing: Row 3/)]);
  expect(await shop.pricesIn('jp')).toEqual(['MUG-R 1600/2100']);
  expect(await shop.contents({ ids: true })).toEqual(before);
});

it.each([
  ['SKU,Price / jp\nNAIL,1', /No product has the SKU "NAIL"/],
  ['SKU,Price / jp\nPEG,1\nPEG,2', /listed twice/],
  ['SKU,Price / jp\n,1', /needs a handle or a SKU/],
  ['Handle,Price / jp\nnail,1', /No product has the handle "nail"/],
  ['Handle,Price / jp\nmug,1\nmug,2', /Row 3: Row 2 is for every variant/],
  ['Handle,SKU,Price / jp\nmug,MUG-X,1', /no variant of "mug"/],
])('refuses the sheet %j', async (sheet, error) => {
  const shop = await localShop([mugs]);
  expect((await shop.load(sheet)).errors[0]).toMatch(error);
  expect(await shop.pricesIn('jp')).toEqual([]);
});

it('gives one warning for each library that is off, and imports the rest', async () => {
  const [shop, plain] = [
    await localShop([], { isOff: true }),
    await localShop([mugs], { isOff: true }),
  ];
  const header = 'Price / Japan,Price / Europe,Title / de,Stock / Shed';
  const { warnings } = await shop.load(mugsWith(header, '1500,8,Becher,5'));
  expect(warnings).toEqual([
    expect.stringMatching(/^module-off: .*"Price \/ Japan", "Price \/ Europe".* markets /),
    expect.stringMatching(/^module-off: .*translated-content/),
    expect.stringMatching(/^module-off: .*stock-locations/),
  ]);
  expect(await shop.exported()).toBe(await plain.exported());
  expect((await shop.load('SKU,Price / jp\nPEG,1')).errors).toEqual([
    expect.stringMatching(/^module-off/),
  ]);
});
