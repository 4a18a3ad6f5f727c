import { basketModule } from '@mortise/basket';
import { catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { inventoryModule } from '@mortise/inventory';
import { asStaff, codeOf, ok, serveShop, standInHosts, visitorAt } from '@mortise/module-testkit';
import { provide } from '@mortise/modules';
import { Offers, Sales, saleModule } from '@mortise/sale';
import { apiAt, databases } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { describe, expect, it } from 'vitest';
import { Bundles, bundlesModule } from './index.js';

const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];

/** The storefront's product page, reduced to its slot. */
const productPage = provide(web.Pages, {
  uses: { offers: Offers },
  create: ({ offers }) => ({
    register: (site) =>
      site.page('/:handle', async ({ slot, params }) => ({
        title: '',
        body: await slot(web.slots.product, { offer: await offers.get(params.text('handle')) }),
      })),
  }),
});

async function open(url, settings) {
  const shop = await serveShop(bundlesModule, {
    url,
    settings,
    beside: [...selling, web.webKitModule, standInHosts(web)],
    standIns: [productPage],
    wanted: { bundles: Bundles, sales: Sales },
  });
  const blue = { optionValues: ['Blue'], sku: 'MUG-1' };
  const mug = await shop.product('mug', 1000, blue, { name: '<Mug>', optionNames: ['Colour'] });
  const [tea, set] = [await shop.product('tea', 500), await shop.product('set', 2000)];
  const staff = apiAt(shop.address, asStaff('bundles.edit'));
  const put = ({ id }, ...parts) => staff.put(`/api/admin/bundles/${id}`, { parts });
  const count = ({ id }, onHand) => shop.inventory.count([{ variantId: id, onHand }], 'test');
  return { ...shop, mug, tea, set, staff, put, count };
}

describe.each(databases)('a bundle on $name', ({ newUrl }) => {
  it('is as available as its scarcest part, until it has no parts', async () => {
    const { mug, tea, set, put, count, staff } = await open(await newUrl());
    await count(mug, 7);
    const bundle = { variantId: set.id, parts: [mug(2), tea(1)], available: 3 };
    expect(await ok(put(set, mug(1), tea(1), mug(1)))).toEqual(bundle);
    expect(await ok(staff.get(`/api/admin/bundles/${set.id}`))).toEqual(bundle);
    expect((await ok(staff.get('/api/admin/bundles'))).items).toEqual([bundle]);
    expect(await ok(put(set))).toMatchObject({ parts: [], available: 100 });
  });

  it('and a loose part never both get the last unit', async () => {
    const settings = { basket: { holdFrom: 'checkout' } };
    const { mug, tea, set, put, count, sell, discrepancies } = await open(await newUrl(), settings);
    await ok(put(set, tea(1), mug(1)));
    await count(mug, 1);
    const racers = Array.from({ length: 12 }, (_, index) => sell([index % 2 ? mug() : set()]));
    const results = await Promise.allSettled(racers);
    expect(results.map(({ reason }) => reason?.code ?? 'sold').sort()).toEqual([
      ...Array(11).fill('insufficient-stock'),
      'sold',
    ]);
    expect(await mug.stock()).toMatchObject({ committed: 1, available: 0 });
    expect(await discrepancies()).toEqual([]);
  });

  it('that changes leaves past sales with the parts that they were sold with', async () => {
    const { mug, tea, set, put, sell, sales, checkout, discrepancies } = await open(await newUrl());
    await ok(put(set, mug(2)));
    const shipped = await sell([set(1)]);
    const cancelled = await sell([set(3)], { paymentMethod: 'invoice' });
    await ok(put(set, tea(5)));
    await sales.ship(shipped.id, [set(1)]);
    await checkout.cancel(cancelled.id);
    expect([await mug.stock(), await tea.stock(), await set.stock()]).toMatchObject(
      [98, 100, 100].map((onHand) => ({ onHand, committed: 0 })),
    );
    expect(await discrepancies()).toEqual([]);
  });

  it('is never put inside another, even by two changes at once', async () => {
    const { mug, tea, set, put } = await open(await newUrl());
    const both = await Promise.all([put(set, tea(1)), put(tea, mug(1))]);
    expect(both.map(({ status }) => status).sort()).toEqual([200, 400]);
  });
});

it('refuses parts that make no sense, by name, and keeps the old ones', async () => {
  const { mug, tea, set, put, api, bundles } = await open();
  await ok(put(set, mug(1)));
  for (const [bundle, parts, cause] of [
    [set, [set(1)], 'part of itself'],
    [tea, [set(1)], 'set is a bundle'],
    [mug, [tea(1)], '<Mug> (Blue) is a part of set'],
    [set, [tea(0)], 'from 1 to 500'],
    [set, [tea(300), tea(300)], 'from 1 to 500'],
    [set, [{ variantId: 'nothing', quantity: 1 }], 'no variant "nothing"'],
    [set, Array.from({ length: 51 }, (_, n) => ({ variantId: `v${n}`, quantity: 1 })), 'most 50'],
  ]) {
    const { body } = await put(bundle, ...parts);
    expect(body).toMatchObject({ code: 'invalid-bundle', detail: expect.stringContaining(cause) });
  }
  expect(await codeOf(put({ id: 'nothing' }, mug(1)))).toBe('variant-not-found');
  const path = `/api/admin/bundles/${set.id}`;
  expect(await codeOf(api.put(path, { parts: [] }, asStaff('stock.edit')))).toBe('forbidden');
  expect(await bundles.list()).toMatchObject([{ parts: [mug(1)] }]);
});

it('is made, changed and removed in the admin, and shown on its page', async () => {
  const { mug, tea, set, address, bundles } = await open();
  const [merchant, shopper] = [visitorAt(address, asStaff()), visitorAt(address)];
  const make = (parts, variant = 'set') =>
    merchant.submit('/admin/bundles/-/new', { variant, parts });
  expect((await make('2 x cup')).text).toContain('No variant has the SKU or the handle "cup"');
  expect((await make(' ')).text).toContain('at least one part');
  await make('2 x MUG-1\r\n\r\nTea\r\n1 × mug/blue');
  expect((await bundles.get(set.id)).parts).toEqual([mug(3), tea(1)]);
  expect((await make('tea')).text).toContain('a bundle already');
  expect((await merchant.open('/admin/bundles')).text).toContain('3 x <Mug> (Blue), 1 x tea');
  expect((await shopper.open('/set')).text).toContain('In this set3 × <Mug> (Blue)1 × tea');
  expect((await shopper.open('/tea')).text).toBe('');

  const page = `/admin/bundles/${set.id}`;
  expect((await merchant.open(page)).text).toContain('3 x mug / Blue\n1 x tea');
  await merchant.submit(page, { parts: '4 x mug / Blue' });
  expect((await bundles.get(set.id)).parts).toEqual([mug(4)]);
  await merchant.submit(page, {}, '/remove');
  expect(await bundles.list()).toEqual([]);
});
