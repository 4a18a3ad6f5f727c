import { asStaff, visitorAt } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { createPromotions } from './index.js';
import { tradingShop } from './trading.fixture.js';

const half = { code: null, label: 'Half', percentOff: 50 };

async function open(url) {
  const shop = await tradingShop(url);
  const filed = (handle, ...categories) => shop.product(handle, 1000, {}, { categories });
  const dress = await filed('red-dress', "Clothing > Women's Dresses", 'Women > Sale');
  const jug = await filed('jug', 'Crème', 'Home > Sale');
  const discountOn = async (goods, { shopping } = shop) =>
    (await shopping.openBasket([goods()])).totals.discount.amount;
  return { ...shop, dress, jug, discountOn };
}

it('takes a category or a product as it is shown, and refuses one that reaches nothing or several', async () => {
  const { promotions, discountOn, dress, jug } = await open();
  const saved = (targets) =>
    promotions.save({ ...half, ...targets }).then(
      ({ categories, products }) => [...categories, ...products].join(),
      ({ code, details }) => [code, details.fields],
    );
  const dresses = [
    "women's dresses",
    'Women’s Dresses',
    "Clothing > Women's Dresses",
    'clothing/womens-dresses',
  ];
  expect(await saved({ categories: dresses })).toBe('clothing/womens-dresses');
  expect([await discountOn(dress), await discountOn(jug)]).toEqual([500, 0]);
  expect(await saved({ categories: ['CREME', 'Home/Sale'], products: ['Red Dress'] })).toBe(
    'creme,home/sale,red-dress',
  );
  expect([
    await saved({ categories: ['dreses'] }),
    await saved({ categories: ['sale'] }),
    await saved({ products: ['J-1'] }),
  ]).toEqual([
    ['invalid-promotion', { categories: 'There is no category "dreses".' }],
    [
      'invalid-promotion',
      { categories: 'Several categories are called "sale". Give one of: home/sale, women/sale.' },
    ],
    [
      'invalid-promotion',
      { products: expect.stringContaining('No product has the handle "J-1".') },
    ],
  ]);
  expect(await promotions.list()).toHaveLength(2);
});

it('stays with a renamed category, and tells the merchant when that is emptied or removed', async () => {
  const { promotions, catalog, discountOn, jug, address } = await open();
  const { id } = await promotions.save({ ...half, categories: ['Crème'] });
  const screen = async () =>
    (await visitorAt(address, asStaff('discounts.edit')).open('/admin/coupons')).text;
  await catalog.renameCategory('creme', 'Dairy');
  expect([await discountOn(jug), await screen()]).toEqual([
    500,
    expect.not.stringContaining('Half:'),
  ]);
  await catalog.save([{ handle: 'jug', categories: [], variants: [] }]);
  expect(await screen()).toContain('Half: Nothing is on sale in "creme".');
  await catalog.removeCategory('creme');
  await promotions.save({ ...half, percentOff: 40, categories: ['creme'] }, id);
  expect(await screen()).toContain('Half: There is no category "creme".');
});

describe.each(databases)('a promotion on $name', ({ newUrl }) => {
  it('follows its product to a new handle, and not the product that takes the old one', async () => {
    const { promotions, catalog, product, discountOn, jug } = await open(await newUrl());
    const { id } = await promotions.save({ ...half, products: ['jug'] });
    await catalog.rename('jug', 'milk-jug');
    const other = await product('jug', 1000);
    expect([await discountOn(jug), await discountOn(other)]).toEqual([500, 0]);
    expect((await promotions.get(id)).products).toEqual(['milk-jug']);
  });

  it('that the first release left detached is mended when the shop starts', async () => {
    const url = await newUrl();
    const { database, clock, catalog, discountOn, dress, jug } = await open(url);
    await catalog.rename('jug', 'milk-jug');
    const unchecked = createPromotions({ database, clock });
    await unchecked.save({ ...half, products: ['jug', 'gone'] });
    await unchecked.save({ ...half, categories: ["women's dresses", 'removed'] });
    expect([await discountOn(jug), await discountOn(dress)]).toEqual([0, 0]);
    const next = await tradingShop(url);
    expect([await discountOn(jug, next), await discountOn(dress, next)]).toEqual([500, 500]);
    expect(await unchecked.list()).toMatchObject([
      { products: ['milk-jug', 'gone'] },
      { categories: ['removed', 'clothing/womens-dresses'] },
    ]);
  });
});
