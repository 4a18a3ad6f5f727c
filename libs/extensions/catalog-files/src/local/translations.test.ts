import { expect, it } from 'vitest';
import { openShop } from '../shop.fixture.js';
import { languageInCode } from './languages.js';
import { localShop, mugs, mugsWith } from './local.fixture.js';

it.each([
  ...['de', 'german', 'deutsch', 'de_store', 'store-de'].map((code) => [code, 'de']),
  ...[
    ['de_de', 'de-DE'],
    ['ch_fr', 'fr-CH'],
    ['en_uk', 'en-GB'],
    ['sv_se', 'sv-SE'],
    ['francais', 'fr'],
  ],
  ...['uk', 'ca', 'eu', 'de_fr', 'de_b2b', 'outlet', 'store'].map((code) => [code, undefined]),
])('takes the store view %s for the language %s', (code, tag) => {
  expect(languageInCode(code, [])).toBe(tag);
});

const views = 'sku,store_view_code,product_type,name,description,price,configurable_variations';
const magento = `${views}
H-S,,simple,Hood-S,,50,
H-S,de_de,simple,Haube-S,,,
H-S,jp,simple,,,7500.0000,
H,de_de,configurable,Haube &amp; Schal,<p>Warm</p>,,
H,,configurable,Hood,Cosy,,"sku=H-S,size=S"
H,jp,configurable,フード,,,
H,alpine,configurable,Huube,,,
H,german,configurable,Kapuze,,,
P,,simple,Peg,,2,
P,fr_store,simple,Pince,,3,`;

it("reads Magento's store views as translations and a market's prices", async () => {
  const shop = await localShop();
  const { errors, warnings } = await shop.load(magento);
  expect(errors).toEqual([]);
  expect(warnings).toEqual([
    expect.stringMatching(/^unknown-store-view: .*--store-view "alpine=LANGUAGE"/),
    expect.stringMatching(/^price-column-skipped: .*"fr_store"/),
    expect.stringMatching(/^product-skipped: Row 8/),
    expect.stringMatching(/^product-skipped: Row 9.*second store view in de/),
  ]);
  expect(
    (await shop.contents()).map(({ name, variants }) => [name, variants[0].price.amount]),
  ).toEqual([
    ['Hood', 5000],
    ['Peg', 200],
  ]);
  expect(await shop.wordsIn('de')).toEqual({
    hood: { name: 'Haube & Schal', descriptionHtml: '<p>Warm</p>' },
  });
  expect(await shop.wordsIn('ja')).toEqual({ hood: { name: 'フード' } });
  expect(await shop.wordsIn('fr')).toEqual({ peg: { name: 'Pince' } });
  expect(await shop.pricesIn('jp')).toEqual(['H-S 7500']);

  const mapped = await shop.load(magento, {
    storeViews: ['Alpine=de_ch', 'german=ignore', 'fr_store=market:eu'],
  });
  expect(mapped.warnings).toEqual([expect.stringMatching(/^product-skipped: Row 9/)]);
  expect(await shop.wordsIn('de-CH')).toEqual({ hood: { name: 'Huube' } });
  expect(await shop.pricesIn('eu')).toEqual(['P 3.00']);
});

it.each(['alpine', 'alpine=klingonese', 'default=de'])('refuses the mapping %s', async (pair) => {
  const { errors } = await (await localShop()).load(magento, { storeViews: [pair] });
  expect(errors).toEqual([expect.stringMatching(/^invalid-mapping/)]);
});

it("keeps the catalogue's words when a file has only another view", async () => {
  const shop = await localShop([mugs]);
  const rows =
    'PEG,de,simple,Klammer,,2,\nPEG,jp,simple,,,300,\nMUG-R,de,simple,Becher-Rot,,,\nX,jp,simple,釘,,100,\nN,de,simple,Nagel,,1,';
  const { warnings } = await shop.load(`${views}\n${rows}`);
  expect(warnings).toEqual([expect.stringMatching(/^product-skipped: Row 5/)]);
  expect((await shop.contents()).map(({ name }) => name)).toEqual(['Tin mug', 'Nagel', 'Peg']);
  expect(await shop.wordsIn('de')).toEqual({ peg: { name: 'Klammer' }, nagel: { name: 'Nagel' } });
  expect(await shop.pricesIn('jp')).toEqual(['PEG 300']);
});

const shopify = `Type,Identification,Field,Locale,Market,Status,Default content,Translated content
PRODUCT,'1,title,de,,,Old title,Becher
PRODUCT,'1,handle,de,,,mug,becher
PRODUCT,'1,title,de,Austria,,Old title,Häferl
PRODUCT,'2,body_html,de,,,<p>Wood</p>,<p>Holz</p>
PRODUCT,'2,title,de,,,Peg,
PRODUCT,'3,title,de,,,Nail,Nagel
PRODUCT_OPTION,'4,name,de,,,Colour,Farbe
PRODUCT_OPTION_VALUE,'5,name,de,,,Red,Rot
COLLECTION,'6,title,de,,,Kitchen,Küche
COLLECTION,'7,title,de,,,Summer,Sommer
LINK,'8,title,de,,,Home,Start`;

it("matches Shopify's translations by handle or title", async () => {
  const shop = await localShop([mugs]);
  const before = await shop.contents({ ids: true });
  const { errors, warnings } = await shop.load(shopify);
  expect([errors, warnings.map((one) => /Row (\d+)/.exec(one)[1])]).toEqual([
    [],
    ['4', '7', '11', '12'],
  ]);
  expect(await shop.wordsIn('de')).toEqual({
    ...{ mug: { name: 'Becher' }, peg: { descriptionHtml: '<p>Holz</p>' } },
    ...{ colour: 'Farbe', red: 'Rot', 'home/kitchen': 'Küche' },
  });
  expect(await shop.contents({ ids: true })).toEqual(before);
});

it('says once that translations are off', async () => {
  const shop = await localShop([], { isOff: true });
  const { warnings, products } = await shop.load(magento);
  expect([products, warnings.filter((one) => one.startsWith('module-off')).length]).toEqual([2, 1]);
  expect((await shop.load(shopify)).errors).toEqual([expect.stringMatching(/^module-off/)]);
});

it('translates from a small sheet, and lists that in a dry run', async () => {
  const shop = await localShop([mugs]);
  const sheet = 'SKU,Name / German,Option1 Value / de\nMUG-R,Becher,Rot';
  const { changes } = await shop.load(sheet, { dryRun: true });
  expect(changes.listed.map(({ details }) => details)).toEqual([
    ['Red in de: Rot'],
    ['name in de'],
  ]);
  expect(await shop.wordsIn('de')).toEqual({});
  await shop.load(sheet);
  await shop.load('Handle,Category / de\nmug,Heim > Kitchen');
  expect(await shop.wordsIn('de')).toEqual({ mug: { name: 'Becher' }, red: 'Rot', home: 'Heim' });
  expect((await shop.load('Handle,Category / de\nmug,Haus > Kitchen\npeg,Heim')).warnings).toEqual([
    expect.stringMatching(/^translated-twice: Row 3.*"Haus" of row 2/),
  ]);
});

it.each([
  ['SKU,Title / jp\nPEG,x', /^unknown-language: "jp" is not a language/],
  ['SKU,Title / en\nPEG,x', /^unknown-language: .*catalogue's own words/],
  ['SKU,Title / de\nMUG-R,x\nMUG-B,y', /Row 3, column "Title \/ de": Row 2 has another/],
  [`SKU,Title / de\nPEG,${'x'.repeat(1001)}`, /more than 1000 characters/],
  ['SKU,Option2 Value / de\nMUG-R,x', /no such option/],
  ['Handle,Category / de\nmug,Küche', /one name for each step/],
])('refuses the sheet %#', async (sheet, error) => {
  const shop = await localShop([mugs]);
  expect((await shop.load(sheet)).errors).toEqual([expect.stringMatching(error)]);
  expect(await shop.wordsIn('de')).toEqual({});
});

it('restores prices, words and places from an export, in which text stays text', async () => {
  const header =
    'Price / jp,Compare At Price / jp,Price / kw,Title / de,Body (HTML) / de,Product Category / de,Option1 Name / de,Option1 Value / de,Stock / default,Stock / shed';
  const file = mugsWith(
    header,
    '1500,1800,2.750,=Becher(),"<p>a,\nb</p>",Heim > Topf ＞ Pfanne,Farbe,+Rot,1,4',
    ',,,,,,,Blau,0,3',
    '300',
  );
  const [from, to] = [
    await localShop([file], { places: ['Shed'] }),
    await localShop([], { places: ['Shed'] }),
  ];
  const exported = await from.exported();
  expect(exported).toMatch(/,'=Becher\(\),[^]*,'\+Rot,/);
  expect(await to.load(exported)).toMatchObject({ errors: [], warnings: [] });
  expect(await to.exported()).toBe(exported);
  expect(await to.pricesIn('jp')).toEqual(['MUG-R 1500/1800', 'PEG 300']);
  expect(await to.shelves()).toEqual([
    'MUG-R 5: default 1, shed 4',
    'MUG-B 3: shed 3',
    'PEG 30: default 30',
  ]);
  expect(await to.wordsIn('de')).toEqual({
    mug: { name: '=Becher()', descriptionHtml: '<p>a,\nb</p>' },
    ...{
      colour: 'Farbe',
      red: '+Rot',
      blue: 'Blau',
      home: 'Heim',
      'home/kitchen': 'Topf > Pfanne',
    },
  });
  expect((await to.load(exported, { dryRun: true })).changes).toMatchObject({
    unchanged: 2,
    listed: [],
  });
});

it('exports the same file as ever while there is one market, one language and one place', async () => {
  const { places, productTexts, textEditor, priceEditor } = await localShop();
  const markets = { list: async () => [{ id: 'default', name: 'Shop', currency: 'USD' }] };
  const seams = { places, productTexts, textEditor, priceEditor, markets };
  const shops = [await openShop(undefined, 'USD', seams), await openShop()];
  for (const shop of shops) await shop.importText(mugs);
  expect(await shops[0].exported()).toBe(await shops[1].exported());
});
