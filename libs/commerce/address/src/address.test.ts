import { buyer } from '@mortise/testing';
import { expect, it } from 'vitest';
import { countryCodes, parseAddress } from './index.js';

const address = buyer.shippingAddress;

it('tidies what people type', () => {
  const typed = { ...address, name: ' Test\r\nShopper ', line2: ' ', region: null, country: ' us' };
  expect(parseAddress(typed)).toStrictEqual(address);
});

it('names every faulty field', () => {
  const faulty = { ...address, name: ' ', city: 'x'.repeat(201), postalCode: '', country: 'UK' };
  expect(() => parseAddress(faulty)).toThrow(/name: .* city: .* postalCode: .* country: /);
});

it('tells a country that is missing from one that is unknown', () => {
  expect(() => parseAddress({ ...address, country: '' })).toThrow('country: Choose a country.');
  expect(() => parseAddress({ ...address, country: 'UK' })).toThrow('country: Use an ISO 3166');
});

it('needs no postal code where there is none', () => {
  expect(parseAddress({ ...address, postalCode: '', country: 'HK' }).postalCode).toBe('');
});

it("knows ISO's 249 countries, and Kosovo", () => {
  expect(new Set(countryCodes).size).toBe(250);
});
