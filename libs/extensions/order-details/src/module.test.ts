import { parseFields, requireWellDeclared } from '@mortise/fields';
import { compose } from '@mortise/modules';
import { CheckoutFields } from '@mortise/sale';
import { Translations, translatorFor } from '@mortise/web-core';
import { expect, it } from 'vitest';
import { orderDetailsModule } from './index.js';

async function start(orderDetails = {}) {
  const { services } = await compose([orderDetailsModule], {
    settings: { overrides: { orderDetails } },
  }).start({ declared: CheckoutFields, translations: Translations });
  return { fields: services.declared.flat(), t: translatorFor('de', services.translations) };
}

it('takes a phone number and a note of several lines, and needs neither', async () => {
  const { fields } = await start();
  requireWellDeclared(fields);
  expect(parseFields(fields, {})).toEqual({});
  const typed = { phone: '030 1234', note: 'Ring twice.\nThen wait.' };
  expect(parseFields(fields, typed)).toEqual(typed);
  expect(fields[0].autocomplete).toBe('tel');
});

it('requires a field, or leaves it out, as the settings say', async () => {
  const { fields } = await start({ phone: 'required', note: 'off' });
  expect(() => parseFields(fields, {})).toThrow('phone: Fill this in.');
  expect(() => parseFields(fields, { phone: '1234', note: 'Hi' })).toThrow(
    'note: There is no such',
  );
  const other = await start({ phone: 'off', note: 'required' });
  expect(other.fields).toMatchObject([{ name: 'note', required: true }]);
});

it.each(['+49 (0)30 / 123-45', '1-800-555-0199 ext. 12', '٠١٢٣٤٥٦', '2345'])(
  'takes %s for a phone number',
  async (phone) => {
    expect(parseFields((await start()).fields, { phone })).toEqual({ phone });
  },
);

it.each(['none', '123', 'ada@example.com'])('does not take %s for one', async (phone) => {
  const { fields } = await start();
  expect(() => parseFields(fields, { phone })).toThrow('phone: Enter a phone number.');
});

it('has German for its labels and its objection', async () => {
  const { fields, t } = await start();
  expect([...fields.map(({ label }) => t(label)), t(fields[0].objectionTo('x'))]).toEqual([
    'Telefon',
    'Anmerkung zur Bestellung',
    'Bitte geben Sie eine Telefonnummer ein.',
  ]);
});
