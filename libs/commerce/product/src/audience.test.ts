import { money } from '@mortise/money';
import { describe, expect, it } from 'vitest';
import { productsFor, shownTo } from './audience.js';
import { marketNamed } from './market.js';
import { closestLanguage } from './product-texts.js';

const japan = { id: 'jp', name: 'Japan', currency: 'JPY', countries: ['JP'] };
const variant = (id, colour) => ({
  id,
  optionValues: [colour],
  price: money(1000, 'USD'),
  compareAtPrice: money(1200, 'USD'),
  specialPrices: [{ price: money(900, 'USD') }],
});
const product = (handle, ...variants) => ({
  handle,
  name: handle,
  descriptionHtml: `About the ${handle}`,
  published: true,
  optionNames: ['Colour'],
  variants,
});
const shirt = product(
  'shirt',
  variant('navy', 'Navy'),
  variant('blue', 'Blue'),
  variant('red', 'Red'),
);
const mug = product('mug', variant('white', 'White'));

function shop() {
  const asked = [];
  const noting = (answer) => async (filter) => (asked.push(filter), answer);
  const sellable = [shirt, mug].flatMap(({ variants, handle, name }) =>
    variants.map((one) => ({ ...one, product: { handle, name, published: true } })),
  );
  const inYen = { price: money(1500, 'JPY'), compareAtPrice: null, specialPrices: [] };
  return {
    asked,
    products: {
      findProduct: async (handle) => [shirt, mug].find((one) => one.handle === handle),
      findVariants: async (ids) =>
        new Map(sellable.filter(({ id }) => ids.includes(id)).map((one) => [one.id, one])),
      listProducts: noting({ items: [shirt, mug], nextCursor: 'more' }),
      async *allProducts() {
        yield [shirt, mug];
      },
      categories: async () => [
        { path: 'tops', name: 'Tops' },
        { path: 'home', name: 'Home' },
      ],
      facetsOf: noting([
        { name: 'option.Colour', label: 'Colour', values: [{ value: 'Red', count: 1 }] },
      ]),
      countOf: noting(2),
      variantIdsOf: noting([]),
    },
    marketPrices: { pricesIn: async () => new Map([['red', inYen]]) },
    productTexts: {
      languages: async () => ['de'],
      textsOf: async () => new Map([['shirt', { name: 'Hemd' }]]),
      glossaryOf: async () => ({
        categories: new Map([['tops', 'Oberteile']]),
        terms: new Map(Object.entries({ colour: 'Farbe', navy: 'Blau', blue: 'Blau', red: 'Rot' })),
      }),
    },
  };
}

it("the default market in the catalogue's own language gets the repository itself", async () => {
  const needs = shop();
  expect(await productsFor({ locale: 'en-US' }, needs)).toBe(needs.products);
});

describe('in a market', () => {
  it("a product has only the variants with a price there, and none of the catalogue's amounts", async () => {
    const products = await productsFor({ market: japan }, shop());

    expect((await products.findProduct('shirt')).variants).toEqual([
      {
        id: 'red',
        optionValues: ['Red'],
        price: money(1500, 'JPY'),
        compareAtPrice: null,
        specialPrices: [],
      },
    ]);
    expect(await products.findProduct('mug')).toMatchObject({ published: false });
    expect(await products.findProduct('jug')).toBeUndefined();
    expect(await products.listProducts({ limit: 2 })).toMatchObject({
      items: [{ handle: 'shirt' }],
      nextCursor: 'more',
    });
    const chunks = [];
    for await (const chunk of products.allProducts())
      chunks.push(chunk.map((one) => one.published));
    expect(chunks).toEqual([[true, false]]);
  });

  it('a variant that is not sold keeps its name, for the basket that has it', async () => {
    const found = await (
      await productsFor({ market: japan }, shop())
    ).findVariants(['red', 'blue']);

    expect(found.get('red')).toMatchObject({
      price: { amount: 1500 },
      product: { published: true },
    });
    expect(found.get('blue').product).toEqual({ handle: 'shirt', name: 'shirt', published: false });
  });

  it("by default the catalogue's prices count only where their currency is the market's", async () => {
    expect(await shownTo({ market: japan }, [mug], {})).toMatchObject([{ published: false }]);
    expect(await shownTo({ market: { ...japan, currency: 'USD' } }, [mug], {})).toEqual([mug]);
  });

  it('a callback that leaves an amount in another currency is refused', async () => {
    const halfDone = { ...mug.variants[0], price: money(1500, 'JPY'), compareAtPrice: null };
    const marketPrices = { pricesIn: async () => new Map([['white', halfDone]]) };

    await expect(shownTo({ market: japan }, [mug], { marketPrices })).rejects.toThrow(
      'gave white a price in USD, but "jp" trades in JPY',
    );
  });

  it('every list and count is asked for with the market and the language', async () => {
    const needs = shop();
    const products = await productsFor({ market: japan, locale: 'de-CH' }, needs);

    for (const ask of ['listProducts', 'facetsOf', 'countOf', 'variantIdsOf'])
      await products[ask]({ search: 'hemd' });

    expect(needs.asked).toEqual(Array(4).fill({ search: 'hemd', market: 'jp', language: 'de' }));
  });
});

describe('in a language', () => {
  it('what has no translation stays, and two values with one translation stay apart', async () => {
    const hemd = await (await productsFor({ locale: 'de-AT' }, shop())).findProduct('shirt');

    expect(hemd).toMatchObject({
      name: 'Hemd',
      descriptionHtml: 'About the shirt',
      optionNames: ['Farbe'],
    });
    expect(hemd.variants.flatMap((one) => one.optionValues)).toEqual([
      'Blau (Navy)',
      'Blau (Blue)',
      'Rot',
    ]);
  });

  it('lines, categories and facets are translated, but a filter keeps its value', async () => {
    const products = await productsFor({ locale: 'de' }, shop());

    expect((await products.findVariants(['red'])).get('red')).toMatchObject({
      optionValues: ['Rot'],
      product: { name: 'Hemd' },
    });
    expect((await products.categories()).map(({ name }) => name)).toEqual(['Oberteile', 'Home']);
    expect(await products.facetsOf({})).toEqual([
      { name: 'option.Colour', label: 'Farbe', values: [{ value: 'Red', label: 'Rot', count: 1 }] },
    ]);
  });

  it.each([
    ['de-CH', 'de-CH'],
    ['DE-ch', 'de-CH'],
    ['de-AT', 'de'],
    ['zh-Hant-TW', 'zh-Hant'],
    ['zh', undefined],
  ])('the closest language to %s is %s', (locale, closest) => {
    expect(closestLanguage(locale, ['de', 'de-CH', 'zh-Hant'])).toBe(closest);
  });
});

it('a market is found by its id, and an unknown one is refused with those that there are', async () => {
  const all = [{ id: 'default' }, japan];
  const markets = { list: async () => all, find: async (id) => all.find((one) => one.id === id) };

  expect(await marketNamed('jp', markets)).toBe(japan);
  expect(await marketNamed('default', undefined)).toBeUndefined();
  await expect(marketNamed('uk', markets)).rejects.toMatchObject({
    code: 'unknown-market',
    message: 'There is no market "uk". The markets are: default, jp.',
  });
  await expect(marketNamed('jp', undefined)).rejects.toThrow('The markets are: default.');
});
