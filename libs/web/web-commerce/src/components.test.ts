import { compose } from '@mortise/modules';
import { money } from '@mortise/money';
import { Translations, translatorFor } from '@mortise/web-core';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, it } from 'vitest';
import { PostalAddress, Totals, unitsText, webCommerceModule } from './index.js';

const { services } = await compose([webCommerceModule]).start({ translations: Translations });
const usd = (amount) => money(amount, 'USD');

/** The pieces of text that a component shows, in order. */
function shown(component, props, locale = 'en-US') {
  const view = {
    locale,
    t: translatorFor(locale, services.translations),
    money: ({ amount }) => `${amount}`,
  };
  return render(h(component, props), view).split(/<.*?>/).filter(Boolean).join(' | ');
}

const priced = {
  lines: [
    { variantId: 'blue-mug', name: 'Mug', variantName: 'blue', quantity: 2, total: usd(2000) },
    { variantId: 'pen', name: 'Pen', variantName: '', quantity: 1, total: usd(300) },
  ],
  discounts: [
    { label: 'Spring', amount: usd(200) },
    { label: 'Worth nothing', amount: usd(0) },
  ],
  shipping: { label: 'Post' },
  taxIncluded: false,
  totals: { subtotal: usd(2300), shipping: usd(500), tax: usd(260), total: usd(2860) },
};

it('shows each part of a total, and the lines if asked', () => {
  const totals = 'Subtotal | 2300 | Spring | −200 | Post | 500 | Tax | 260 | Total | 2860';
  expect(shown(Totals, { priced })).toBe(totals);
  expect(shown(Totals, { priced, withLines: true })).toBe(
    `2 × Mug (blue) | 2000 | 1 × Pen | 300 | ${totals}`,
  );
});

it("says that delivery is free and that tax is included, in the reader's language", () => {
  const free = {
    ...priced,
    discounts: [],
    taxIncluded: true,
    totals: { ...priced.totals, shipping: usd(0), total: usd(2300) },
  };
  expect(shown(Totals, { priced: free }, 'de-DE')).toBe(
    'Zwischensumme | 2300 | Post | Kostenlos | Enthaltene Steuer | 260 | Summe | 2300',
  );
});

it('leaves out delivery and tax where there is none', () => {
  const bare = {
    ...priced,
    discounts: [],
    shipping: null,
    totals: { ...priced.totals, tax: usd(0), total: usd(2300) },
  };
  expect(shown(Totals, { priced: bare })).toBe('Subtotal | 2300 | Total | 2300');
});

it("writes an address without blank lines, and its country in the reader's language", () => {
  const address = {
    name: 'Ada',
    line1: '1 High St',
    city: 'Albany',
    region: 'NY',
    postalCode: '12207',
    country: 'US',
  };
  expect(shown(PostalAddress, { address }, 'de-DE')).toBe(
    'Ada | 1 High St | Albany, NY 12207 | Vereinigte Staaten',
  );
  const german = {
    name: 'Ada',
    line1: 'Weg 1',
    city: 'Berlin',
    postalCode: '10115',
    country: 'DE',
  };
  expect(shown(PostalAddress, { address: german })).toBe('Ada | Weg 1 | 10115 Berlin | Germany');
});

it("names some of a sale's units, by their own quantity", () => {
  const units = [
    { variantId: 'pen', quantity: 1 },
    { variantId: 'blue-mug', quantity: 1 },
  ];
  expect(unitsText(priced, units)).toBe('1 × Pen, 1 × Mug (blue)');
});

const [mug] = priced.lines;
const marked = { ...mug, id: 'line_1', fields: { text: 'Ada\nL' }, fieldLabels: { text: 'Text' } };

it('shows each fee, and under each line its fields and what it is made of', () => {
  const set = {
    ...priced.lines[1],
    parts: [
      { name: 'Nib', quantity: 2 },
      { name: 'Ink', quantity: 1 },
    ],
  };
  const fees = [
    { label: 'Handling', amount: usd(150) },
    { label: 'Packing', amount: usd(50) },
  ];
  const text = shown(Totals, {
    priced: { ...priced, lines: [marked, set], fees },
    withLines: true,
  });
  expect(text).toContain('2 × Mug (blue) | Text: |   | Ada\nL | 2000');
  expect(text).toContain('1 × Pen | Each contains: |  2 × Nib, 1 × Ink | 300');
  expect(text).toContain('Post | 500 | Handling | 150 | Packing | 50 | Tax');
});

it('tells the units of two lines of one variant apart', () => {
  const units = [
    { variantId: 'blue-mug', lineId: 'line_1', quantity: 1 },
    { variantId: 'blue-mug', quantity: 2 },
  ];
  expect(unitsText({ lines: [marked, mug] }, units)).toBe('1 × Mug (blue) “Ada L”, 2 × Mug (blue)');
});
