import {
  asStaff,
  codeOf,
  ok,
  serveModule,
  slotAt,
  standInHosts,
  visitorAt,
} from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { pagesModule } from './index.js';

async function open(url) {
  const shop = await serveModule(pagesModule, {
    url,
    beside: [web.webKitModule, standInHosts(web)],
    wanted: { parts: web.SaleMailPart, steps: web.SetupStep, sites: web.Pages },
  });
  const put = (handle, more = {}, staff = asStaff('pages.edit')) =>
    shop.api.put(
      `/api/admin/pages/${handle}`,
      { title: handle, text: 'Words', published: true, ...more },
      staff,
    );
  const footer = async () =>
    (await slotAt(shop.address, web.slots.footerLinks)).html.match(/(?<=href="\/pages\/)[^"]+/g);
  return { ...shop, put, footer, editor: visitorAt(shop.address, asStaff()) };
}

it.each(databases)('shows a page only once it is published, on $name', async ({ newUrl }) => {
  const { address, api, editor, footer, sites } = await open(await newUrl());
  expect((await editor.open('/admin/pages')).rows[0]).toEqual([
    'Imprint',
    '/pages/imprint',
    'Not written',
  ]);
  const seen = async () => [
    (await visitorAt(address).open('/pages/imprint')).status,
    (await api.get('/api/pages/imprint')).status,
    (await ok(api.get('/api/pages'))).items.length,
    await footer(),
    await sites[0].paths(),
  ];
  await editor.submit('/admin/pages/imprint', { title: '<Us>', text: '**Kiln**' });
  expect(await seen()).toEqual([404, 404, 0, null, []]);
  await editor.submit('/admin/pages/imprint', { published: 'on' });
  expect(await seen()).toEqual([200, 200, 1, ['imprint'], ['/pages/imprint']]);
  expect((await visitorAt(address).open('/pages/imprint')).html).toMatch(/&lt;Us>.*<strong>Kiln/);
  await editor.submit('/admin/pages/imprint', {}, '/remove');
  expect(await seen()).toEqual([404, 404, 0, null, []]);
});

it('links each page where it belongs, and is set up once the four places are filled', async () => {
  const { address, put, footer, parts, steps } = await open();
  for (const handle of ['about', 'terms', 'privacy', 'imprint']) await ok(put(handle));
  expect(await steps[0].isDone()).toBe(false);
  await ok(put('withdrawal', { inFooter: false }));
  expect(await steps[0].isDone()).toBe(true);
  expect(await footer()).toEqual(['imprint', 'terms', 'privacy', 'about']);
  expect((await slotAt(address, web.slots.beforeOrder)).text).toMatch(
    /: terms, privacy, withdrawal$/,
  );
  const { links } = await parts[0]({ occasion: 'confirmation' });
  expect(links.map(({ label }) => label)).toEqual(['imprint', 'terms', 'privacy', 'withdrawal']);
  expect(await parts[0]({ occasion: 'shipment' })).toBeUndefined();
});

it("follows another server's change in the footer within ten seconds, and closes the page at once", async () => {
  const { address, put, footer, clock, database } = await open();
  await put('terms');
  clock.advance(10);
  await footer();
  await database.tables().updateTable('pages_pages').set({ published: 0 }).execute();
  expect([await footer(), (await visitorAt(address).open('/pages/terms')).status]).toEqual([
    ['terms'],
    404,
  ]);
  clock.advance(10);
  expect(await footer()).toBeNull();
});

it('previews without saving, and refuses bad pages and staff who may not edit', async () => {
  const { api, put, editor } = await open();
  const body = new URLSearchParams({ text: '*new*' });
  expect((await editor.open('/admin/pages/-/preview', { method: 'POST', body })).html).toContain(
    '<em>new</em>',
  );
  for (const [handle, more] of [
    ['A_b'],
    ['a', { title: ' ' }],
    ['a', { text: '' }],
    ['a', { text: 'x'.repeat(200_001) }],
  ])
    expect(await codeOf(put(handle, more))).toBe('invalid-page');
  expect(await codeOf(put('a', {}, asStaff('pages.view')))).toBe('forbidden');
  expect(await codeOf(api.get('/api/admin/pages'))).toBe('unauthenticated');

  const add = () => editor.submit('/admin/pages/-/new', { title: 'Über Größen', text: 'x' });
  expect((await add()).path).toBe('/admin/pages/uber-grossen');
  expect((await add()).text).toContain('Another page has this address.');
  await ok(api.delete('/api/admin/pages/uber-grossen', undefined, asStaff()));
  expect((await ok(api.get('/api/admin/pages', asStaff('pages.view')))).items).toEqual([]);
});
