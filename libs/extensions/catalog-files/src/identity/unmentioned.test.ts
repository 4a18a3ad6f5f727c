import { money } from '@mortise/money';
import { parseSpecialPrices } from '@mortise/product';
import { expect, it } from 'vitest';
import { createCatalogImport, standardFormats } from '../index.js';
import { edited, shopWith } from './reimport.fixture.js';

const usd = (amount) => money(amount, 'USD');
const picture = (name, alt = '') => ({ url: `https://img.example/${name}.png`, alt });
const special = (text) => parseSpecialPrices(`${text}; 10% min 12`, 'USD');
const details = {
  ...{
    price: usd(900),
    compareAtPrice: usd(1000),
    weightGrams: 300,
    barcode: '401',
    taxClass: 'reduced',
  },
  specialPrices: special('7.00 from 2030-06-01 until 2030-06-30'),
};

/** A jug and a scarf that have a value for everything. */
async function fullShop() {
  const shop = await shopWith(undefined);
  await shop.catalog.defineAttribute({ key: 'litres', label: 'Volume', type: 'number' });
  await shop.catalog.defineAttribute({ key: 'glaze', label: 'Glaze', type: 'text' });
  const product = {
    ...{ descriptionHtml: '<p>Long</p>', vendor: 'Acme', type: 'Ware', tags: ['a', 'b'] },
    ...{ categories: ['Home > Kitchen'], attributes: { litres: 1, glaze: 'matt' } },
    images: [picture(1, 'Front'), picture(2, 'Back')],
  };
  const saved = await shop.catalog.save([
    {
      ...product,
      handle: 'jug',
      name: 'Jug',
      variants: [{ ...details, optionValues: [], sku: 'J-1' }],
    },
    {
      ...{ ...product, handle: 'scarf', name: 'Scarf', optionNames: ['Size', 'Colour'] },
      variants: ['S', 'L'].map((size) => ({
        ...details,
        optionValues: [size, 'Red'],
        sku: `SC-${size}`,
      })),
    },
  ]);
  await shop.inventory.count(
    saved.map(({ id }) => ({ variantId: id, onHand: 5, backorder: true })),
    'test',
  );
  return shop;
}

const woo = (header, cells) => `ID,Type,SKU,Name,Parent,${header}\n1,simple,J-1,Jug,,${cells}`;
const [two, three] = [2, 3].map((name) => picture(name).url);

// prettier-ignore
it.each([
  ['a sale price', 'SKU,Sale price\nJ-1,6.00', {}, { specialPrices: special('6.00 from 2030-06-01 until 2030-06-30') }],
  ['the end of a sale', 'SKU,Sale price\nJ-1,', {}, { specialPrices: special('') }],
  ['a sale price and its last day', woo('Sale price,Date sale price ends', '6.00,'), {}, { specialPrices: special('6.00 from 2030-06-01') }],
  ['a last day', woo('Date sale price ends', '2030-07-31'), {}, { specialPrices: special('7.00 from 2030-06-01 until 2030-07-31') }],
  ['a price', 'SKU,Price\nJ-1,11.00', {}, { price: usd(1100) }],
  ['a count', 'SKU,Stock\nJ-1,8', {}, { onHand: 8 }],
  ['a stock policy', 'Handle,Variant Inventory Policy\njug,deny', {}, { backorder: false }],
  ['a weight', 'Handle,Variant Grams\njug,450', {}, { weightGrams: 450 }],
  ['tags', 'Handle,Tags\njug,c', { tags: ['c'] }, {}],
  ['a type', 'Handle,Type\njug,Pots', { type: 'Pots' }, {}],
  ['one attribute', 'Handle,Attribute: litres (number)\njug,2', { attributes: { litres: 2, glaze: 'matt' } }, {}],
  ["Magento's other pictures", `sku,attribute_set_code,additional_images\nJ-1,Default,${three}`, { images: [picture(1, 'Front'), picture(3)] }, {}],
  ["Magento's main picture", `sku,attribute_set_code,base_image\nJ-1,Default,${three}`, { images: [picture(3), picture(2, 'Back')] }, { imageUrl: three }],
  ['a short description', woo('Short description', 'Short'), {}, {}],
  ['pictures with no texts', woo('Images', `"${two}, ${three}"`), { images: [picture(2, 'Back'), picture(3)] }, {}],
])('changes nothing else for a file that has only %s', async (_, file, product, variant) => {
  const { load, contents } = await fullShop();
  const [jug, scarf] = await contents({ ids: true });
  await load(file);
  expect(await contents({ ids: true })).toEqual([
    { ...jug, ...product, variants: [{ ...jug.variants[0], ...variant }] },
    scarf,
  ]);
});

it.each([
  [
    'with its second row taken out',
    (text) => edited(text, (row) => (row['Variant SKU'] === 'SC-L' ? null : {})),
  ],
  [
    'with only its second row',
    (text) => edited(text, (row) => (row['Variant SKU'] === 'SC-L' ? {} : null)),
  ],
  [
    'with only the first option',
    () => 'Handle,Option1 Name,Option1 Value,Variant SKU,Variant Price\nscarf,Size,S,SC-S,9',
  ],
])("keeps the pictures, options and variants of a product's export %s", async (_, cut) => {
  const { load, contents, exported } = await fullShop();
  const before = await contents({ ids: true });
  await load(cut(await exported()));
  expect(await contents({ ids: true })).toEqual(before);
});

it('refuses a last day that comes before the stored first', async () => {
  const { importText } = await fullShop();
  expect((await importText(woo('Date sale price ends', '2030-05-01'))).errors).toMatchObject([
    { code: 'invalid-special-price', row: 2, column: 'Date sale price ends' },
  ]);
});

it('keeps products in a category that was renamed twice, and warns when a file moves them to a new one', async () => {
  const { load, catalog, exported } = await fullShop();
  await catalog.renameCategory('home/kitchen', 'Cookware');
  const text = await exported();
  await catalog.renameCategory('home/kitchen', 'Pots');
  expect([await load(text), (await catalog.findProduct('jug')).categories]).toEqual([
    [],
    ['home/kitchen'],
  ]);
  expect(await load('Handle,Product Category\njug,House > Pots\nscarf,House > Pots')).toEqual([
    'category-left',
  ]);
});

it("passes on an adviser's warning once, at the first row that earns it", async () => {
  const { database, catalog, inventory } = await shopWith(undefined);
  const warningAbout = ({ taxClass }) =>
    taxClass === 'standard' ? undefined : { code: 'odd', message: `No ${taxClass}.` };
  const importer = createCatalogImport({
    ...{ database, catalog, inventory, money: { currency: 'USD' }, formats: standardFormats },
    advisers: [{ advise: async () => ({ field: 'taxClass', warningAbout }) }],
  });
  const text = 'Handle,Title,Variant Price,Variant Tax Class\na,A,1,\nb,B,1,reduce\nc,C,1,reduce';
  const { warnings } = await importer.importFile({ name: 'f.csv', bytes: [Buffer.from(text)] });
  expect(warnings).toMatchObject([{ code: 'odd', row: 3, column: 'Variant Tax Class' }]);
});
