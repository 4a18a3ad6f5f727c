import { expect, it } from 'vitest';
import { productsWarnedOf } from './index.js';

const advice = { warningAbout: ({ sku }) => (sku ? { message: `Odd ${sku}.` } : undefined) };
const product = (handle, ...skus) => ({
  handle,
  published: true,
  variants: skus.map((sku) => ({ sku })),
});

it('names the products on sale that each warning concerns', async () => {
  const draft = { ...product('draft', 'a'), published: false };
  const chunks = [
    [product('mug', 'a', 'a', 'b'), product('fine', null)],
    [draft, product('jug', 'a')],
  ];
  expect(await productsWarnedOf({ allProducts: () => chunks }, advice)).toEqual([
    'Odd a. This concerns mug, jug.',
    'Odd b. This concerns mug.',
  ]);
});

it('stops reading once it has enough to show', async () => {
  function* allProducts() {
    for (let number = 1; number < 99; number++) yield [product(String(number), 'a')];
  }
  expect(await productsWarnedOf({ allProducts }, advice)).toEqual([
    'Odd a. This concerns 1, 2, 3, 4, 5, 6, 7, 8, 9, 10.',
    'There are more such products.',
  ]);
});
