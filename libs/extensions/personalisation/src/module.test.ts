import { basketModule } from '@mortise/basket';
import { Catalog, catalogModule } from '@mortise/catalog';
import { checkoutModule } from '@mortise/checkout';
import { inventoryModule } from '@mortise/inventory';
import { asStaff, codeOf, ok, serveShop, standInHosts, visitorAt } from '@mortise/module-testkit';
import { provide } from '@mortise/modules';
import { Offers, saleModule } from '@mortise/sale';
import { apiAt, databases } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { describe, expect, it } from 'vitest';
import { Personalisations, personalisationModule } from './index.js';

const selling = [catalogModule, inventoryModule, basketModule, saleModule, checkoutModule];
const engraving = { name: 'engraving', label: 'Engraving', maxLength: 10, price: 300 };
const font = { name: 'font', label: 'Font', maxLength: 10, choices: ['Serif', 'Script'] };

/** The admin's product screen, reduced to its slot. */
const productScreen = provide(web.AdminScreens, {
  create: () => ({
    register: (admin) =>
      admin.page('/admin/mug', 'personalisation.edit', async ({ slot, staff }) => ({
        title: '',
        body: await slot(web.slots.adminProduct, { staff, product: { handle: 'mug' } }),
      })),
  }),
});

async function open(url) {
  const shop = await serveShop(personalisationModule, {
    url,
    beside: [...selling, web.webKitModule, standInHosts(web)],
    standIns: [productScreen],
    wanted: { all: Personalisations, offers: Offers, products: Catalog },
  });
  const mug = await shop.product('mug', 1000);
  const staff = apiAt(shop.address, asStaff('personalisation.edit'));
  const put = (handle, ...fields) => staff.put(`/api/admin/personalisation/${handle}`, { fields });
  return { ...shop, mug, staff, put };
}

describe.each(databases)('personalisation on $name', ({ newUrl }) => {
  it('adds its price to each unit that has the field, and changes no past sale', async () => {
    const { mug, put, sell, staff, checkout } = await open(await newUrl());
    const stored = { handle: 'mug', currency: 'USD', fields: [engraving, font] };
    expect(await ok(put('mug', engraving, font))).toEqual(stored);
    expect(await ok(staff.get('/api/admin/personalisation/mug'))).toEqual(stored);
    const { id } = await sell([
      { ...mug(2), fields: { engraving: 'Ann', font: 'Serif' } },
      { ...mug(1), fields: { font: 'Script' } },
      mug(1),
    ]);
    await ok(put('mug'));

    const { lines } = (await checkout.get(id)).sale;
    expect(lines.map(({ total }) => total.amount)).toEqual([2600, 1000, 1000]);
    expect(lines[0].fields).toEqual({ engraving: 'Ann', font: 'Serif' });
    expect((await ok(staff.get('/api/admin/personalisation'))).items).toEqual([]);
    await expect(sell([{ ...mug(), fields: { engraving: 'Ann' } }])).rejects.toThrow(
      'no such field',
    );
  });

  it('follows a product to its new handle, and not the product that takes the old one', async () => {
    const { put, products, product, offers } = await open(await newUrl());
    await ok(put('mug', engraving));
    await products.rename('mug', 'cup');
    expect(await ok(put('mug', font))).toMatchObject({ handle: 'cup' });
    await product('jug', 500);
    await products.rename('jug', 'mug');
    const [cup, mug] = await Promise.all([offers.get('cup'), offers.get('mug')]);
    expect([cup.fields, mug.fields]).toEqual([[font], undefined]);
  });
});

it('refuses fields that make no sense, and keeps the old ones', async () => {
  const { put, all, api } = await open();
  await ok(put('mug', engraving));
  const many = (count) => Array.from({ length: count }, (_, n) => `f${n}`);
  for (const [fields, cause] of [
    [[font, font], 'Another field'],
    [[{ ...engraving, price: -1 }], 'A price'],
    [[{ ...engraving, maxLength: 0 }], 'maxLength'],
    [[{ ...font, choices: many(101) }], '100 choices'],
    [many(21).map((name) => ({ ...font, name })), '20 fields'],
  ]) {
    const { body } = await put('mug', ...fields);
    expect(body).toMatchObject({ code: 'invalid-field', detail: expect.stringContaining(cause) });
  }
  expect(await codeOf(put('nothing', font))).toBe('product-not-found');
  const request = api.put('/api/admin/personalisation/mug', { fields: [] }, asStaff('sales.view'));
  expect(await codeOf(request)).toBe('forbidden');
  expect(await all.list()).toEqual([{ handle: 'mug', fields: [engraving] }]);
});

it("is made, changed and removed in the admin, from the product's screen", async () => {
  const { address, all } = await open();
  const merchant = visitorAt(address, asStaff());
  const fieldsNow = async () => (await all.get('mug')).fields;
  const [fresh, page] = ['/admin/personalisation/-/new?handle=mug', '/admin/personalisation/mug'];
  expect((await merchant.open('/admin/mug')).html).toContain(fresh);
  expect((await merchant.submit(fresh, {})).text).toContain('at least one field');

  await merchant.submit(fresh, {
    ...{ 'label.0': 'Prénom <b>', 'price.0': '3.50', 'required.0': 'on' },
    ...{ 'label.1': '字体', 'choices.1': 'Serif\r\n\r\n Script ' },
  });
  const chosen = { name: 'field-2', label: '字体', maxLength: 40, choices: font.choices };
  const named = {
    name: 'prenom-b',
    label: 'Prénom <b>',
    maxLength: 40,
    price: 350,
    required: true,
  };
  expect(await fieldsNow()).toEqual([named, chosen]);
  expect((await merchant.submit(fresh, { 'label.0': 'x' })).text).toContain('has fields already');
  expect((await merchant.open('/admin/mug')).text).toBe('Personalisation: Prénom <b>, 字体');

  await merchant.submit(page, { 'label.1': '' });
  expect(await fieldsNow()).toEqual([named]);
  expect((await merchant.open('/admin/personalisation')).rows).toEqual([['mug', 'Prénom <b>']]);
  await merchant.submit(page, {}, '/remove');
  expect(await fieldsNow()).toEqual([]);
});
