import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, it } from 'vitest';
import { AddressFields, addressIn } from './address-fields.js';

it("shows an address as text, with the countries in the reader's order, and reads every field back", () => {
  const address = { name: '<b>Jörg</b>', line1: 'Am Fließ 3', city: 'Wien', country: 'AT' };
  const html = render(h(AddressFields, { address }), { locale: 'de-DE', t: (text) => text });
  expect(html).toContain('value="&lt;b>Jörg&lt;/b>"');
  expect(html).toContain('<option value="AT" selected>Österreich</option>');
  expect(html).toMatch(/Afghanistan.*Ägypten.*Albanien/);

  const names = [...html.matchAll(/ name="(\w+)"/g)].map(([, name]) => name);
  expect(addressIn({ text: (name) => `typed ${name}` })).toEqual(
    Object.fromEntries(names.map((name) => [name, `typed ${name}`])),
  );
});
