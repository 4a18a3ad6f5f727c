import { expect, it } from 'vitest';
import { german } from '../german.js';
import { problemOf } from '../server/problem.js';
import { inputOf } from './input.js';
import { readAmount } from './typed-amount.js';
import { formatterFor } from './view.js';

it.each([
  ['EUR', 8990, ['89,90 €', '€ 89,90', '89,90\u00a0€', '89.9', 'EUR 89,90', '89,90 Euro']],
  ['EUR', 123450, ['1.234,50', '1,234.50', '1 234,50 €', '1234,5', '1234.500']],
  ['EUR', 1200, ['12,-', '12,– €', '12.--', '12']],
  ['EUR', 123400, ['1.234,-', '1 234']],
  ['EUR', 50, ['0,500', ',50']],
  ['EUR', -350, ['-3,50 €', '-€3.50', '€ −3,50']],
  ['USD', 123450, ['$1,234.50', 'US$ 1,234.50', '1234.50 usd']],
  ['USD', 123456700, ['1,234,567', '1.234.567', '12,34,567.00']],
  ['CHF', 123450, ['Fr. 1’234.50']],
  ['JPY', 1000, ['¥1,000', '1.000', '1000,-']],
  ['KWD', 1234, ['1.234']],
])('reads the ways to write %s %i', (currency, amount, ways) => {
  for (const way of ways) expect([way, readAmount(way, currency)]).toEqual([way, { amount }]);
});

it.each([
  ['EUR', 'thousands', ['1.234', '1,234', '1.000 €']],
  ['KWD', 'thousands', ['1,234']],
  ['EUR', 'an amount in EUR', ['$12', '12 CHF', '£ 12', '12k']],
  ['USD', 'an amount in USD', ['89,90 €', 'CA$12']],
  ['EUR', 'at most 2 decimals', ['0,001', '1.234,567']],
  ['EUR', 'such as', ['1,2,3', '1.234.5', '12 50', '1e3', '--1', '€', '12-', '9'.repeat(14)]],
])('refuses in %s with "%s"', (currency, fault, ways) => {
  for (const way of ways)
    expect([way, readAmount(way, currency).fault]).toEqual([way, expect.stringContaining(fault)]);
});

it('explains a refusal in German, with what was typed', () => {
  const { explain } = formatterFor('de-DE', [{ language: 'de', messages: german }], 'EUR', 'UTC');
  function explained(price) {
    try {
      return inputOf({ price }, 'EUR').money('price');
    } catch (error) {
      return explain(problemOf(error));
    }
  }
  expect(['$12', '0,001', '1,2,3'].map(explained)).toEqual([
    '„$12“ ist nicht lesbar. Geben Sie einen Betrag in EUR ein.',
    '„0,001“ ist nicht lesbar. Ein Betrag in EUR hat höchstens 2 Nachkommastellen.',
    '„1,2,3“ ist nicht lesbar. Geben Sie einen Betrag wie 12,50 ein.',
  ]);
});
