import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { createShippingMethod } from './index.js';

const terms = { pricePerKg: 0, minGrams: 0, maxGrams: null, freeFrom: null, pickUp: false };
const methodOf = (...rates) =>
  createShippingMethod({
    rates: {
      list: async () => rates.map((rate) => ({ ...terms, id: rate.label, price: 0, ...rate })),
    },
  });

async function ask(method, destination) {
  const problems = [];
  const variant = { weightGrams: 3000, requiresShipping: true };
  const options = await method.optionsFor({
    ...{
      currency: 'USD',
      destination,
      lines: [{ variant, quantity: 1, amount: money(1000, 'USD') }],
    },
    reportAddressProblem: ({ field }) => problems.push(`${field}?`),
  });
  return [
    ...options.map(({ id, onlyIfChosen }) => (onlyIfChosen ? `(${id})` : id)),
    ...problems,
  ].join(' ');
}

const method = methodOf(
  { label: 'Ground', zone: ['US', 'ES', 'GB'] },
  { label: 'Air', zone: ['US-AK', 'US-HAWAI', 'ES-CN', 'GB-NORTHERNIRELAND'] },
  { label: 'Ferry', zone: ['ES-TF', 'GB-ISLEOFSKYE'] },
  { label: 'Courier', zone: ['CA-ON'] },
  { label: 'Collect', zone: ['US-NY'], pickUp: true },
  { label: 'World', zone: [] },
);

it.each([
  ['US', undefined, '99501', 'Air'],
  ['US', 'Alas.', undefined, 'Air'],
  ['US', 'HI', '96813', 'Air'],
  ['US', undefined, '75001', 'Ground'],
  ['US', undefined, undefined, 'Ground region?'],
  ['US', 'Narnia', undefined, 'Ground region?'],
  ['US', 'TX', '99501', 'Ground region?'],
  ['ES', undefined, '35001', 'Air'],
  ['ES', undefined, '38001', 'Ferry'],
  ['GB', undefined, 'BT1 1AA', 'Air'],
  ['GB', 'Isle of Skye', 'IV51 9AA', 'Ferry'],
  ['CA', undefined, undefined, 'World region?'],
  ['FR', 'Narnia', undefined, 'World'],
  ['UK', undefined, undefined, 'World country?'],
])('to %s, %s, %s offers: %s', async (country, region, postalCode, offered) => {
  expect(await ask(method, { country, region, postalCode })).toBe(offered);
});

it("has a rate that was stored under a region's name in one zone with those under its code", async () => {
  const both = methodOf(
    { label: 'Old', zone: ['ES-LASPALMAS'] },
    { label: 'New', zone: ['ES-GC'] },
  );
  expect(await ask(both, { country: 'ES', postalCode: '35001' })).toBe('Old New');
});

it('estimates by the rate for everywhere else until there is a destination', async () => {
  expect(await ask(method, undefined)).toBe('World');
});

it('asks for no region that could only add a pick-up point to the deliveries', async () => {
  const local = methodOf(
    { label: 'Post', zone: ['DE'] },
    { label: 'Collect', zone: ['DE-BE'], pickUp: true },
  );
  expect(await ask(local, { country: 'DE', postalCode: '80331' })).toBe('Post');
  expect(await ask(local, { country: 'DE', region: 'Berlin' })).toBe('Post Collect');
  const only = methodOf({ label: 'Collect', zone: ['DE-BE'], pickUp: true });
  expect(await ask(only, { country: 'DE' })).toBe('region?');
});

it('does not let a pick-up stand in for a delivery unasked, unless the shop never delivers', async () => {
  const collect = { label: 'Collect', zone: [], pickUp: true };
  const letter = { label: 'Letter', zone: ['US'], maxGrams: 500 };
  expect(await ask(methodOf(letter, collect), { country: 'US' })).toBe('(Collect)');
  expect(await ask(methodOf(collect), { country: 'US' })).toBe('Collect');
});

it('says where it goes', async () => {
  const near = methodOf({ label: 'Post', zone: ['DE', 'US-AK'] }, { label: 'Van', zone: ['DE'] });
  expect(await near.destinations()).toEqual([{ country: 'DE' }, { country: 'US', region: 'AK' }]);
  expect([await method.destinations(), await methodOf().destinations()]).toEqual([null, null]);
});

it('weighs and values lines that share a variant as one parcel', async () => {
  const byWeight = methodOf(
    { label: 'Letter', zone: [], maxGrams: 1000 },
    { label: 'Parcel', zone: [], price: 300, pricePerKg: 100 },
    { label: 'Van', zone: [], price: 900, freeFrom: 3500 },
  );
  const variant = { id: 'mug', weightGrams: 400, requiresShipping: true };
  const lines = [
    { variant, quantity: 2, amount: money(2000, 'USD') },
    { variant, quantity: 1, amount: money(1500, 'USD') },
  ];
  const options = await byWeight.optionsFor({ currency: 'USD', lines });
  expect(options.map(({ id, price }) => `${id} ${price.amount}`)).toEqual(['Van 0', 'Parcel 500']);
});
