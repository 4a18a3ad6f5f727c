import { expect, it } from 'vitest';
import { allIn, openMarkets } from './markets.fixture.js';

it('says that a market does not sell a product, and leads to those that do', async () => {
  const { shopper, product } = await openMarkets();
  const cap = await shopper.open('/en_jp/products/cap');
  expect([cap.status, cap.text]).toEqual([404, expect.stringMatching(/^cap is not sold here/)]);
  expect(cap.text).not.toContain('Schweiz');
  expect((await cap.follow('See it for America (USD)')).text).toContain('$5.00');

  await product('secret', 500, {}, { published: false });
  expect((await shopper.open('/en_jp/products/secret')).text).toMatch(/^Not found/);
});

it('links only to the categories in which a market sells something', async () => {
  const { shopper, product } = await openMarkets();
  await product('beret', 500, {}, { categories: ['Hats'] });
  await product('jug', 1000, {}, { categories: ['Kitchen > Jugs'] });
  await product('towel', 500, {}, { categories: ['Kitchen > Towels'] });
  const linked = async (path) =>
    [
      ...new Set(
        allIn(await shopper.open(path), /<a [^>]*href="(?:\/en_jp)?\/categories\/([^"?]*)"/g),
      ),
    ].sort();
  expect(await linked('/en_jp/search')).toEqual(['kitchen']);
  for (const path of ['/en_jp/categories', '/en_jp/categories/kitchen'])
    expect(await linked(path)).toEqual(['kitchen', 'kitchen/jugs']);
  expect(await linked('/categories')).toHaveLength(4);
  expect((await shopper.open('/en_jp/categories/hats')).status).toBe(200);
});

it('names a country’s regions in its own script to those who read that', async () => {
  const { shopper } = await openMarkets();
  await shopper.submit('/ja_jp/products/mug');
  expect((await shopper.open('/ja_jp/checkout')).html).toMatch(/"01">北海道.*"02">青森県/);
  expect((await shopper.open('/en_jp/checkout')).html).toContain('"01">Hokkaido');
});
