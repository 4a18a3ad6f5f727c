import { expect, it } from 'vitest';
import { fractionOf, money, percentOf } from './index.js';

it('rounds halves away from zero, and stays exact past 2^53', () => {
  const half = (amount) => fractionOf(money(amount, 'USD'), 1, 2).amount;
  expect([1, 3, -1, 4].map(half)).toEqual([1, 2, -1, 2]);
  expect(fractionOf(money(2 ** 53 - 1, 'USD'), 999_999, 999_999).amount).toBe(2 ** 53 - 1);
});

it('takes percentages that floating point would get wrong', () => {
  expect(percentOf(money(1500, 'USD'), 2.3).amount).toBe(35);
  expect(percentOf(money(20_000, 'USD'), 9.975).amount).toBe(1995);
  for (const percent of [-1, 100.01, 1.00001, NaN])
    expect(() => percentOf(money(1, 'USD'), percent)).toThrow('percentage');
});
