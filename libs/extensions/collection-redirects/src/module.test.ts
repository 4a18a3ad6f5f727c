import { Catalog, catalogModule } from '@mortise/catalog';
import { serveModule, standInHosts, visitorAt } from '@mortise/module-testkit';
import * as web from '@mortise/web-core';
import { expect, it } from 'vitest';
import { collectionRedirectsModule } from './index.js';

it('redirects for good where there is a match, and not where there is none', async () => {
  const { catalog, address } = await serveModule(collectionRedirectsModule, {
    beside: [catalogModule, web.webCoreModule, standInHosts(web)],
    wanted: { catalog: Catalog },
  });
  const variants = [{ optionValues: [], price: { amount: 100, currency: 'USD' } }];
  await catalog.save([
    {
      handle: 'tee',
      name: 'Tee',
      vendor: 'A & B',
      tags: ['Dark Blue'],
      categories: ["Clothes > Men's Shirts"],
      variants,
    },
    {
      handle: 'cap',
      name: 'Cap',
      vendor: 'C',
      tags: ['Red'],
      categories: ["Clothes > Men's Shirts"],
      variants,
    },
    { handle: 'draft', name: 'Draft', published: false, variants },
  ]);
  const shirts = '/categories/clothes/mens-shirts';
  const expected = {
    '': '301 /categories',
    '/all/': '301 /search',
    '/frontpage': '301 /',
    '/mens-shirts?page=2': `301 ${shirts}`,
    '/mens-shirts/dark-blue': `301 ${shirts}?f.tag=Dark+Blue`,
    '/mens-shirts/red+dark-blue': `303 ${shirts}?f.tag=Red`,
    '/mens-shirts/green': `303 ${shirts}`,
    '/dark-blue': '301 /search?f.tag=Dark+Blue',
    '/dark-blue?sort_by=price-descending': '301 /search?f.tag=Dark+Blue&sort=-price',
    '/vendors?q=a%20%26%20b': '301 /search?f.vendor=A+%26+B',
    '/anything/products/tee': '301 /products/tee',
    '/all/products/draft': '404 null',
    '/unknown': '404 null',
    '/---': '404 null',
  };
  const found = {};
  for (const path of Object.keys(expected)) {
    const { status, headers } = await visitorAt(address).send(`/collections${path}`);
    found[path] = `${status} ${headers.get('location')}`;
  }
  expect(found).toEqual(expected);

  for (const [path, status, location] of [
    ['/cart', 301, '/basket'],
    ['/account/login', 301, '/account/sign-in'],
    ['/policies/privacy-policy', 303, '/pages/privacy'],
    ['/policies/refund-policy', 303, '/pages/refund-policy'],
  ]) {
    const answer = await visitorAt(address).send(path);
    expect([answer.status, answer.headers.get('location')]).toEqual([status, location]);
  }
});
