import { asStaff, visitorAt } from '@mortise/module-testkit';
import { provide } from '@mortise/modules';
import { MarketDirectory } from '@mortise/product';
import * as web from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { mapOf, openShop } from '../shop.fixture.js';

const DE = '/admin/translations/de';
const entry = (key) => `entry.${Buffer.from(key).toString('base64url')}`;

async function open(options) {
  const shop = await openShop(options);
  return { ...shop, merchant: visitorAt(shop.address, asStaff()) };
}

it("translates a product beside its original, and undoes nobody's work", async () => {
  const { merchant, editor } = await open();
  const stated = async () => (await editor.statedIn('de', ['mug'])).get('mug');
  const first = await merchant.open(`${DE}/products/mug?back=//elsewhere`);
  expect(first.text).toContain('Holds **tea**.');
  const [second, third] = [await merchant.open(first.path), await merchant.open(first.path)];

  const saved = await first.submit('', { name: '<Becher>', [entry('red')]: 'Rot' });
  expect(saved.path).toBe(`${DE}/products`);
  await second.submit('', { description: 'Für **Tee**' });
  const descriptionHtml = '<p>Für <strong>Tee</strong></p>';
  expect(await stated()).toEqual({ name: '<Becher>', descriptionHtml });

  const refused = await third.submit('', { name: 'Tasse' });
  expect([refused.status, (await stated()).name]).toEqual([409, '<Becher>']);
  expect(refused.html).toContain('&lt;Becher>');
  await refused.submit('');
  expect(await stated()).toEqual({ name: 'Tasse', descriptionHtml });
  expect((await editor.glossaryStatedIn('de')).terms).toEqual(mapOf({ red: 'Rot' }));

  await merchant.submit(`${DE}/products/mug?description=html`, { description: '<u>Tee</u>' });
  const again = await merchant.open(`${DE}/products/mug`);
  expect([again.fields.description, again.text]).toEqual([
    'Tee',
    expect.stringContaining('as HTML'),
  ]);
  await again.submit('', { name: '' });
  expect(await stated()).toEqual({ descriptionHtml: '<u>Tee</u>' });
});

it('lists the products that are still to translate, a page at a time', async () => {
  const { merchant, editor, catalog } = await open();
  const handles = Array.from({ length: 220 }, (_, index) => `p${100 + index}`);
  const variants = [{ optionValues: [], price: { amount: 1, currency: 'USD' } }];
  await catalog.save(handles.map((handle) => ({ handle, name: handle, variants })));
  await editor.state('de', new Map(handles.slice(0, 160).map((handle) => [handle, { name: 'x' }])));
  await editor.state('de', mapOf({ jug: { name: 'Krug' }, mug: { name: 'Becher' } }));

  const first = await merchant.open('/admin/translations/de-CH/products');
  const next = await merchant.open(/rel="next" href="([^"]+)/.exec(first.html)[1]);
  expect(first.rows[0]).toEqual(['Mug', 'Becher', 'Not translated']);
  expect([...first.rows, ...next.rows].map(([name]) => name)).toEqual([
    'Mug',
    ...handles.slice(160),
  ]);
  expect((await merchant.open(`${DE}/products?q=krug`)).rows).toEqual([]);
  expect((await merchant.open(`${DE}/products?q=krug&show=all`)).rows).toEqual([
    ['Jug', 'Krug', ''],
  ]);
});

it('lists the categories, options and filters that are still to translate, and takes their words', async () => {
  const { merchant, editor, catalog } = await open();
  await catalog.defineAttribute({ key: 'glaze', label: 'Glaze', type: 'text' });
  await catalog.save([
    { handle: 'jug', tags: ['2030', 'New'], attributes: { glaze: 'Matt' }, variants: [] },
  ]);
  const listed = async (path) =>
    (await merchant.open(path)).html.match(/(?<=class="original">)[^<]+/g);
  expect(await listed(`${DE}/options`)).toEqual(['Blue', 'Red', 'Colour']);
  expect(await listed(`${DE}/filters`)).toEqual(['Matt', 'Glaze', 'New']);

  const stale = await merchant.open(`${DE}/options`);
  await merchant.submit(`${DE}/options`, { [entry('red')]: 'Rot' });
  await merchant.submit(`${DE}/categories`, { [entry('kitchen/cups')]: 'Tassen' });
  expect(await listed(`${DE}/categories`)).toEqual(['Kitchen']);
  expect(await listed(`${DE}/options?show=all&q=rot`)).toEqual(['Red']);
  expect((await merchant.open(`${DE}-CH/options?show=all`)).text).toContain('shoppers see “Rot”');

  const refused = await stale.submit('', { [entry('red')]: 'Rötlich', [entry('blue')]: 'Blau' });
  expect(refused.status).toBe(409);
  await refused.submit('');
  expect((await editor.glossaryStatedIn('de')).terms).toEqual(
    mapOf({ blue: 'Blau', red: 'Rötlich' }),
  );
});

it("offers the shop's and the markets' languages, to staff who may translate", async () => {
  const product = { handle: 'mug', name: 'Mug', descriptionHtml: `<p>${'a'.repeat(121)}</p>` };
  const productScreen = provide(web.AdminScreens, {
    create: () => ({
      register: (admin) =>
        admin.page('/admin/mug', 'translations.edit', async ({ slot, staff }) => ({
          title: '',
          body: await slot(web.slots.adminProduct, { staff, product }),
        })),
    }),
  });
  const list = async () => [{ id: 'default', locale: 'ja-JP' }];
  const markets = provide(MarketDirectory, { create: () => ({ list }) });
  const { merchant, editor, address } = await open({ standIns: [productScreen, markets] });
  await editor.state('fr', mapOf({ mug: { name: 'Tasse' } }));
  expect((await merchant.open('/admin/translations')).rows.map(([name]) => name)).toEqual([
    'German · de',
    'Japanese · ja',
    'French · fr',
  ]);
  expect((await merchant.open('/admin/mug')).rows).toEqual([
    ['Original', 'Mug', `${'a'.repeat(120)}…`],
    ['German', 'Not translated', 'Not translated'],
    ['Japanese', 'Not translated', 'Not translated'],
    ['French', 'Tasse', 'Not translated'],
  ]);
  expect((await visitorAt(address, asStaff('products.edit')).open(`${DE}/options`)).status).toBe(
    403,
  );
  expect((await merchant.open('/admin/translations/German/options')).status).toBe(400);
});
