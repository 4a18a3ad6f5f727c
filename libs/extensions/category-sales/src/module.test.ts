import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { inventoryModule } from '@mortise/inventory';
import { asStaff, serveShop, standIn, standInHosts, visitorAt } from '@mortise/module-testkit';
import { priceOf, specialPrice } from '@mortise/product';
import { saleModule } from '@mortise/sale';
import { databases } from '@mortise/testing';
import * as web from '@mortise/web-core';
import { expect, it } from 'vitest';
import { categorySalesModule } from './index.js';

const PATH = '/admin/category-sales';
const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];
const usd = (amount) => ({ amount, currency: 'USD' });

async function open(options) {
  const shop = await serveShop(categorySalesModule, {
    ...options,
    beside: [...selling, web.webCoreModule, standInHosts(web)],
    standIns: [standIn(web.Permission, { id: 'products.edit', label: 'Edit' })],
  });
  const mug = await shop.product('mug', 1000, {}, { categories: ['Kitchen > Cups'] });
  const editor = visitorAt(shop.address, asStaff('products.edit'));
  const start = (terms) =>
    editor.submit(PATH, { category: 'kitchen', percentOff: '20 %', ...terms });
  const prices = async (handles, day = '2030-01-01') =>
    (await Promise.all(handles.map((handle) => shop.catalog.findProduct(handle)))).map(
      ({ variants }) => priceOf(variants[0], { day, quantity: 1, groups: [] }).amount,
    );
  return { ...shop, mug, editor, start, prices };
}

it.each(databases)(
  "charges less, and ends with the merchant's prices intact, on $name",
  async ({ newUrl }) => {
    const { product, catalog, mug, sell, start, prices } = await open({ url: await newUrl() });
    const own = [
      specialPrice({ price: usd(500) }),
      specialPrice({ percentOff: 20, from: '2030-01-01' }),
    ];
    await product('jug', 1000, { specialPrices: own }, { categories: ['Kitchen'] });
    await product('hat', 1000);
    const before = await catalog.findProducts(['mug', 'jug', 'hat']);

    const [page] = await Promise.all([start(), start()]);
    expect(await prices(['mug', 'jug', 'hat'])).toEqual([800, 500, 1000]);
    expect((await sell([mug()])).totals.subtotal).toEqual(usd(800));
    expect((await page.submit('/end')).rows).toEqual([]);
    await page.submit('/end');
    expect(await catalog.findProducts(['mug', 'jug', 'hat'])).toEqual(
      expect.arrayContaining(before),
    );
  },
);

it('holds on its days only, and follows products that join and leave', async () => {
  const { product, catalog, clock, runJob, start, prices, editor } = await open();
  const page = await start({ from: '2030-01-02', until: '2030-01-03', percentOff: '12,5' });
  expect(page.rows[0].slice(0, 5).join()).toBe(
    'Kitchen,12.5%,January 2, 2030,January 3, 2030,Planned',
  );
  const days = ['01', '02', '03', '04'].map((day) => prices(['mug'], `2030-01-${day}`));
  expect((await Promise.all(days)).flat()).toEqual([1000, 875, 875, 1000]);

  await product('jug', 2000, {}, { categories: ['Kitchen'] });
  await catalog.save([{ handle: 'mug', categories: ['Office'], variants: [] }]);
  clock.advance(5 * 60);
  await runJob('follow category sales');
  expect(await prices(['mug', 'jug'], '2030-01-02')).toEqual([1000, 1750]);
  clock.advance(4 * 24 * 60 * 60);
  expect((await editor.open(PATH)).rows[0][4]).toBe('Over');
});

it('leaves the rest of a large category to its job', async () => {
  const { catalog, runJob, start, prices, editor } = await open();
  const cup = {
    name: 'Cup',
    categories: ['Kitchen'],
    variants: [{ optionValues: [], price: usd(100) }],
  };
  await catalog.save(Array.from({ length: 510 }, (_, n) => ({ handle: `p${n}`, ...cup })));
  expect([(await start()).rows[0][4], await prices(['p0', 'p99'])]).toEqual([
    'Setting prices',
    [80, 100],
  ]);
  await runJob('follow category sales');
  expect([(await editor.open(PATH)).rows[0][4], await prices(['p0', 'p99'])]).toEqual([
    'Running',
    [80, 80],
  ]);
});

it('refuses bad terms and staff who may only look, and dates nothing back', async () => {
  const { start, address } = await open();
  for (const [terms, text] of [
    [{ percentOff: 100 }, 'Enter a percentage'],
    [{ percentOff: 0 }, 'Enter a percentage'],
    [{ category: 'none' }, 'Choose a category.'],
    [{ from: '2030-02-30' }, 'Enter a day'],
    [{ until: '2029-12-31' }, 'must not be past'],
  ])
    expect(await start(terms)).toMatchObject({
      status: 400,
      rows: [],
      text: expect.stringContaining(text),
    });
  const looker = visitorAt(address, asStaff('products.view'));
  expect((await looker.send(PATH, { method: 'POST' })).status).toBe(403);
  expect((await start({ from: '2029-06-01' })).rows[0][2]).toBe('January 1, 2030');
});
