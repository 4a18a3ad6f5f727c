import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { priceOf, specialPrice } from './index.js';

const usd = (amount) => money(amount, 'USD');
const variant = {
  price: usd(1999),
  specialPrices: [
    { percentOff: 15, from: '2030-06-01', until: '2030-06-30' },
    { price: usd(1800), minQuantity: 10 },
    { price: usd(1500), minQuantity: 100 },
    { price: usd(1750), group: ' Wholesale ' },
    { price: usd(2500) },
  ].map(specialPrice),
};

it.each([
  [{}, 1999],
  [{ day: '2030-06-30' }, 1699],
  [{ day: '2030-07-01' }, 1999],
  [{ quantity: 9 }, 1999],
  [{ quantity: 10 }, 1800],
  [{ quantity: 100, groups: ['wholesale'] }, 1500],
  [{ quantity: 10, groups: ['business', 'wholesale'] }, 1750],
])('takes the lowest price that applies to %j', (occasion, amount) => {
  expect(priceOf(variant, { day: '2030-01-01', quantity: 1, groups: [], ...occasion }).amount).toBe(
    amount,
  );
});

it.each([
  {},
  { price: usd(1), percentOff: 1 },
  { price: usd(-1) },
  { percentOff: 101 },
  { percentOff: 1, minQuantity: 0 },
  { percentOff: 1, from: 'May' },
  { percentOff: 1, group: 'a b' },
])('refuses %j', (input) => {
  expect(() => specialPrice(input)).toThrow(expect.objectContaining({ kind: 'invalid' }));
});
