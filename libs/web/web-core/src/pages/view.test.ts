import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { german } from '../german.js';
import { inputOf } from './input.js';
import { formatterFor, localeAmong } from './view.js';

it("writes amounts for the reader, and moments in the shop's time zone", () => {
  const view = formatterFor('en-US', [], 'USD', 'America/New_York');
  const newYear = new Date('2030-01-01T03:00:00Z');
  expect([view.money(123_450), view.money(money(5, 'JPY'))]).toEqual(['$1,234.50', '¥5']);
  expect([view.decimal(123_450), view.decimal(0), view.decimal(null)]).toEqual([
    '1234.50',
    '0.00',
    '',
  ]);
  expect([view.day(newYear), view.day('2030-01-01')]).toEqual([
    'December 31, 2029',
    'January 1, 2030',
  ]);
  expect(view.moment(newYear)).toMatch(/^Dec 31, 2029, 10:00\sPM$/);
});

it("prefers a region's wording to its language's, and fills in the values that it is given", () => {
  const { t } = formatterFor(
    'de-CH',
    [
      { language: 'de-CH', messages: { Street: 'Strasse' } },
      { language: 'de', messages: { Street: 'Straße', '{n} of {all}': '{n} von {all}' } },
      { language: 'fr', messages: { Town: 'Ville' } },
    ],
    'CHF',
    'UTC',
  );
  expect([t('Street'), t('Town'), t('{n} of {all}', { n: 0 })]).toEqual([
    'Strasse',
    'Town',
    '0 von {all}',
  ]);
});

it("prefers the words for a refusal's reason to those for its code, and names its subject", () => {
  const messages = {
    'error:short': 'Zu wenig.',
    'error:short:far {subject}': 'Zu weit weg: {subject}.',
  };
  const { explain } = formatterFor('de', [{ language: 'de', messages }], 'EUR', 'UTC');
  const problem = { code: 'short', detail: 'Too few.', subject: 'Becher' };
  expect(['far', 'other'].map((reason) => explain({ ...problem, reason }))).toEqual([
    'Zu weit weg: Becher.',
    'Zu wenig.',
  ]);
});

it('explains a refusal by its message, else by its code, else in English', () => {
  const messages = { 'Sold out.': 'Ausverkauft.', 'error:out-of-stock': 'Nicht vorrätig.' };
  const { explain } = formatterFor('de', [{ language: 'de', messages }], 'EUR', 'UTC');
  expect([
    explain({ code: 'out-of-stock', detail: 'Sold out.' }),
    explain({ code: 'out-of-stock', detail: 'Only 2 left.' }),
    explain({ code: 'other', detail: 'Something else.' }),
  ]).toEqual(['Ausverkauft.', 'Nicht vorrätig.', 'Something else.']);
});

it.each([
  ['de-CH', 'de-CH'],
  ['de-AT', 'de-DE'],
  ['en;q=0.5, DE', 'de-DE'],
  ['de;q=0, fr', undefined],
])('answers the wish %j with %s', (wishes, locale) => {
  expect(localeAmong(['en-US', 'de-DE', 'de-CH'], wishes)).toBe(locale);
});

it('explains a message with a limit in it by one translation, whatever the limit', () => {
  const messages = { 'Use at most {count}.': 'Höchstens {count}.', 'error:long': 'Zu lang.' };
  const { explain } = formatterFor('de', [{ language: 'de', messages }], 'EUR', 'UTC');
  const details = ['Use at most 5.', 'Use at most 120.', 'Use 5.'];
  expect(details.map((detail) => explain({ code: 'long', detail }))).toEqual([
    'Höchstens 5.',
    'Höchstens 120.',
    'Zu lang.',
  ]);
});

it.each([
  ['de-DE', 'EUR', '1234,50'],
  ['de-CH', 'CHF', '1234.50'],
  ['de-DE', 'JPY', '123450'],
  ['de-DE', 'KWD', '123.450'],
])('fills a field in %s with %s as %s, which reads back the same', (locale, currency, text) => {
  const price = formatterFor(locale, [], currency, 'UTC').decimal(123_450);
  expect([price, inputOf({ price }, currency).money('price')]).toEqual([text, 123_450]);
});

it("explains what a value must be by the translation of the setting's own words", () => {
  const messages = { ...german, 'a path': 'ein Pfad', 'error:bad': 'Ungültig.' };
  const { explain } = formatterFor('de', [{ language: 'de', messages }], 'EUR', 'UTC');
  expect(
    ['a path', 'a whole number from 1 to 365', 'a riddle'].map((what) =>
      explain({ code: 'bad', detail: `It must be ${what}.` }),
    ),
  ).toEqual([
    'Erwartet wird ein Pfad.',
    'Erwartet wird eine ganze Zahl von 1 bis 365.',
    'Ungültig.',
  ]);
});

it("explains a fault in an amount that is not in the shop's currency", () => {
  const { explain } = formatterFor('de', [{ language: 'de', messages: german }], 'EUR', 'UTC');
  expect(
    explain({ code: 'invalid-field', detail: '"USD 5" cannot be read. Enter an amount in JPY.' }),
  ).toBe('„USD 5“ ist nicht lesbar. Geben Sie einen Betrag in JPY ein.');
});
