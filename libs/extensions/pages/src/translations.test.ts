import {
  asStaff,
  codeOf,
  ok,
  serveModule,
  slotAt,
  standIn,
  standInHosts,
  visitorAt,
} from '@mortise/module-testkit';
import { apiAt, databases } from '@mortise/testing';
import * as web from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { pagesModule } from './index.js';
import { importRows } from './page-file.js';
import { PageStore } from './page-store.js';

const TERMS = '/api/admin/pages/terms';

/** Takes a file that is its rows as JSON. The real reader belongs to another extension. */
const reader = {
  async read(bytes, isHeader) {
    const [header, ...rows] = JSON.parse(bytes.toString());
    const numbered = rows.map((cells, index) => ({ number: index + 2, cells }));
    return isHeader(header) ? { header, rows: numbered, warnings: [] } : undefined;
  },
};

async function open(url) {
  const shop = await serveModule(pagesModule, {
    url,
    beside: [web.webKitModule, standInHosts(web)],
    standIns: [standIn(web.TableReader, reader)],
    wanted: { parts: web.SaleMailPart, store: PageStore },
  });
  const staff = apiAt(shop.address, asStaff());
  await ok(staff.put(TERMS, { title: 'Terms', text: 'Pay.', published: true }));
  const stated = async () =>
    (await ok(staff.get(`${TERMS}/translations`))).items.map((one) => Object.values(one).join());
  return { ...shop, staff, stated, merchant: visitorAt(shop.address, asStaff()) };
}

it.each(databases)(
  "shows a page in the reader's language, field by field, on $name",
  async ({ newUrl }) => {
    const { api, staff, address, parts, stated, clock } = await open(await newUrl());
    await ok(staff.put(`${TERMS}/translations/de`, { title: 'AGB' }));
    await ok(staff.put(`${TERMS}/translations/de`, { text: 'Zahlen.' }));
    await ok(staff.put(`${TERMS}/translations/de_ch`, { text: 'Zahle.' }));
    const seenIn = async (locale) => {
      const { title, html } = await ok(api.get(`/api/pages/terms?locale=${locale}`));
      return title + html.trim();
    };
    expect(await Promise.all(['de-CH', 'de-AT', 'fr', ''].map(seenIn))).toEqual([
      'AGB<p>Zahle.</p>',
      'AGB<p>Zahlen.</p>',
      'Terms<p>Pay.</p>',
      'Terms<p>Pay.</p>',
    ]);

    clock.advance(10);
    const german = { 'accept-language': 'de' };
    expect((await visitorAt(address, german).open('/pages/terms')).html).toMatch(/AGB.*Zahlen/s);
    expect((await slotAt(address, web.slots.footerLinks, {}, german)).text).toBe('AGB');
    expect((await slotAt(address, web.slots.footerLinks)).text).toBe('Terms');
    expect((await parts[0]({ occasion: 'confirmation', locale: 'de-CH' })).links[0].label).toBe(
      'AGB',
    );

    expect(await codeOf(staff.put(`${TERMS}/translations/German`, {}))).toBe('invalid-language');
    expect(await codeOf(staff.put(`${TERMS}/translations/de`, { title: 'a\nb' }))).toBe(
      'invalid-page',
    );
    expect(await codeOf(staff.put('/api/admin/pages/none/translations/de', {}))).toBe(
      'record-not-found',
    );
    await ok(staff.delete(`${TERMS}/translations/de`));
    expect(await stated()).toEqual(['terms,de-CH,,Zahle.']);
    await ok(staff.delete(TERMS));
    await ok(staff.put(TERMS, { title: 'New', text: '' }));
    expect(await stated()).toEqual([]);
  },
);

it('lets two people translate the title and the text at once', async () => {
  const { merchant, stated, address } = await open();
  const page = await merchant.open('/admin/pages/terms');
  expect(page.rows).toEqual([['German', 'Not translated', 'Not translated']]);
  const [first, second] = [await page.follow('German'), await page.follow('German')];
  expect((await first.submit('/de', { title: 'AGB' })).text).toMatch(
    /translation of “Terms.*” is saved/,
  );
  expect((await second.submit('/de', { text: '*Zahlen*' })).html).toContain('<em>Zahlen</em>');
  expect((await second.submit('/de', { title: 'Regeln' })).status).toBe(409);
  const viewer = visitorAt(address, asStaff('pages.view'));
  expect((await viewer.submit(first.path, { title: 'Nein' })).status).toBe(403);
  expect(await stated()).toEqual(['terms,de,AGB,*Zahlen*']);
});

it('exports pages with their translations, and imports a file whole or not at all', async () => {
  const { merchant, stated, store, database } = await open();
  const view = { t: web.translatorFor('en', []), explain: ({ detail }) => detail };
  const header = ['handle', 'Language', 'Title', 'Text', 'Published'];
  const upload = (...rows) =>
    merchant.submit('/admin/pages/-/file', { file: new File([JSON.stringify(rows)], 'a.csv') });
  const good = ['terms', 'de', 'AGB', ''];
  for (const [row, cause] of [
    [['none', 'de', 'x'], 'Row 3: There is no page'],
    [['terms', 'DE', 'x'], 'Row 3: An earlier row'],
    [['terms', '', '', '', 'maybe'], 'Row 3: Write yes or no'],
    [['about', '', 'About', '', 'yes'], 'Row 3: Write the text'],
  ]) {
    expect((await upload(header, good, row)).status).toBe(400);
    const table = await reader.read(JSON.stringify([header, good, row]), () => true);
    await expect(database.transaction(() => importRows(store, table, view))).rejects.toThrow(cause);
  }
  expect((await upload(['Email'])).status).toBe(400);
  expect(await stated()).toEqual([]);

  await upload(
    header,
    ['about', 'fr', '', "'- Un"],
    good,
    ['about', '', '=Us', 'A "b",\nc', 'TRUE'],
    ['terms'],
  );
  expect(await (await merchant.send('/admin/pages/-/pages.csv')).text()).toBe(
    `Handle,Language,Title,Text,Published,"In footer","With order"
terms,,Terms,Pay.,yes,yes,yes
terms,de,AGB,,,,
terms,fr,,,,,
about,,'=Us,"A ""b"",\nc",yes,yes,no
about,de,,,,,
about,fr,,"'- Un",,,
`,
  );
});
