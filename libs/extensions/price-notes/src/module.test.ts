import { serveModule, slotAt, standIn, standInHosts } from '@mortise/module-testkit';
import { TaxCalculator } from '@mortise/pricing';
import * as web from '@mortise/web-core';
import { slots } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { german } from './german.js';
import { priceNotesModule } from './index.js';
import { priceNote } from './note.js';
import { PriceNoteSettings } from './settings.js';

const shown = (more) => ({
  variantId: 'v',
  offer: { variants: [{ id: 'v', taxable: true, requiresShipping: true, ...more }] },
});

it('fills both slots, with a link to the delivery page', async () => {
  const { address } = await serveModule(priceNotesModule, {
    beside: [web.webCoreModule, standInHosts(web)],
    standIns: [standIn(TaxCalculator, { pricesIncludeTax: true })],
    settings: { priceNotes: { about: 'both', deliveryPage: '/pages/delivery' } },
  });
  for (const slot of [slots.priceNote, slots.listPriceNote])
    expect((await slotAt(address, slot, shown())).html).toContain(
      'incl. tax, <a href="/pages/delivery">plus delivery</a>',
    );
});

it.each([
  ['both', true, {}, 'inkl. MwSt., zzgl. Versand'],
  ['tax', false, {}, 'zzgl. MwSt.'],
  ['delivery', true, {}, 'zzgl. Versand'],
  ['both', undefined, {}, 'zzgl. Versand'],
  ['both', true, { requiresShipping: false }, 'inkl. MwSt.'],
  ['both', true, { requiresShipping: false, taxable: false }, undefined],
  [PriceNoteSettings.defaults.about, true, {}, undefined],
])('says only what is true: %s, gross %s, %j', (about, pricesIncludeTax, variant, text) => {
  const needs = { settings: { about, deliveryPage: '' }, tax: { pricesIncludeTax } };
  const note = priceNote(needs, shown(variant), { t: (words) => german[words] });
  expect(note?.props.children.filter(Boolean).join('')).toBe(text);
});

it.each(['javascript:alert(1)', '//elsewhere.example', 'delivery'])(
  'refuses %s as a page',
  async (deliveryPage) => {
    await expect(
      serveModule(priceNotesModule, { settings: { priceNotes: { deliveryPage } } }),
    ).rejects.toThrow(/a path such as/);
  },
);

it("follows the settings and the prices of the shopper's market", async () => {
  const { address } = await serveModule(priceNotesModule, {
    beside: [web.webCoreModule, standInHosts(web)],
    standIns: [
      standIn(TaxCalculator, { pricesIncludeTax: true, pricesIncludeTaxIn: (id) => id !== 'us' }),
    ],
    scopes: { us: { 'priceNotes.about': 'tax' } },
  });
  const noteIn = async (market) =>
    (await slotAt(address, slots.priceNote, { ...shown(), market })).html;
  expect(await noteIn({ id: 'us' })).toContain('<p>plus tax</p>');
  expect(await noteIn()).not.toContain('tax</p>');
});
