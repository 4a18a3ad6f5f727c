import { money } from '@mortise/money';
import { translatorFor } from '@mortise/web-core';
import { expect, it } from 'vitest';
import { german } from './german.js';
import { taxLinesOf } from './index.js';

const eur = (amount) => money(amount, 'EUR');

function linesOf(locale, taxIncluded, parts) {
  const lines = parts.map(([exemption, ...taxes]) => {
    const rates = taxes.map(([name, percent, amount]) => ({ name, percent, amount: eur(amount) }));
    return { tax: eur(0), taxParts: [{ net: eur(1000), tax: eur(0), rates, exemption }] };
  });
  const priced = { currency: 'EUR', taxIncluded, lines, totals: { shipping: eur(0), tax: eur(0) } };
  const t = translatorFor(locale, [{ language: 'de', messages: german }]);
  return taxLinesOf(priced, { t, locale }).map(({ label, amount }) => `${label} ${amount.amount}`);
}

it('shows each tax once, however many parts bear it', () => {
  const parts = [
    [undefined, ['GST', 5, 50], ['QST', 9.975, 100]],
    [undefined, ['GST', 5, 50]],
    ['zero-rated'],
  ];
  expect(linesOf('en', false, parts)).toEqual(['GST (5%) 100', 'QST (9.975%) 100']);
});

it("speaks the reader's language, and names an exemption that concerns the buyer", () => {
  expect(
    linesOf('de', true, [[undefined, ['VAT', 19, 190]], [undefined, ['', 5.5, 55]], ['export']]),
  ).toEqual([
    'Enthaltene MwSt. (19\u00a0%) 190',
    'Enthaltene Steuer (5,5\u00a0%) 55',
    'Steuerfreie Ausfuhrlieferung 0',
  ]);
});
