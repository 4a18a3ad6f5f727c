import { expect, it } from 'vitest';
import { currencyChange } from './index.js';

it.each([
  ['USD', 1250, 'EUR', 1250],
  ['USD', 1250, 'KWD', 12_500],
  ['USD', 1200, 'JPY', 12],
  ['JPY', 12, 'EUR', 1200],
])('restates %s %i in %s as %i', (from, amount, to, expected) => {
  expect(currencyChange(from, to).restated(amount, 'Mug')).toBe(expected);
});

it('refuses to round, and names whose amount it is', () => {
  expect(() => currencyChange('USD', 'JPY').restated(1250, 'Mug')).toThrow(
    'Mug: 12.50 is no amount in JPY',
  );
});
