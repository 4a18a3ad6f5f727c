import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { converted, priceRule } from './price-rule.js';

const through = (input, amount, from, to) =>
  converted(money(amount, from), priceRule(input, from), to)?.amount;

it.each([
  ['cents to yen', { rate: '151.3' }, 1999, 'USD', 'JPY', 3024],
  ['yen to cents', { rate: '0.0066' }, 1980, 'JPY', 'USD', 1307],
  ['cents to fils', { rate: '0.3075' }, 1000, 'USD', 'KWD', 3075],
  ['a half upwards, which a float would miss', { rate: '1.005' }, 100, 'USD', 'EUR', 101],
  [
    'an exact amount nowhere, though told up',
    { rate: '1.1', rounding: 'up' },
    100,
    'USD',
    'EUR',
    110,
  ],
  ['the least excess up', { rate: '1.000000000001', rounding: 'up' }, 100, 'USD', 'EUR', 101],
  ['to the nearest .99', { rate: '0.92', step: 100, ending: 99 }, 1000, 'USD', 'EUR', 899],
  ['up to .99', { rate: '0.92', rounding: 'up', step: 100, ending: 99 }, 1000, 'USD', 'EUR', 999],
  ['down to five cents', { rate: '0.889', rounding: 'down', step: 5 }, 1000, 'USD', 'CHF', 885],
  [
    'a small price to one step, not to nothing',
    { rate: '150', rounding: 'down', step: 100 },
    10,
    'USD',
    'JPY',
    100,
  ],
  [
    'a price below the ending to the ending',
    { rate: '1', rounding: 'down', step: 100, ending: 99 },
    10,
    'USD',
    'EUR',
    99,
  ],
  ['what is free to nothing', { rate: '1', step: 100, ending: 99 }, 0, 'USD', 'EUR', 0],
  ['nothing that would be too high', { rate: '25000' }, 1e10, 'USD', 'VND', undefined],
])('takes %s', (_, rule, amount, from, to, expected) => {
  expect(through(rule, amount, from, to)).toBe(expected);
});

it('gives nothing for a price in a currency that the rate is not for', () => {
  expect(converted(money(100, 'EUR'), priceRule({ rate: '150' }, 'USD'), 'JPY')).toBeUndefined();
});

it.each([
  ...['0', '0.00', '-1', '1e3', '1,5', '', '1.0000000000001'].map((rate) => [{ rate }, 'A rate']),
  [{ rate: '1', rounding: 'sideways' }, 'nearest, up or down'],
  [{ rate: '1', step: 0 }, 'The step'],
  [{ rate: '1', step: 100, ending: 100 }, 'less than the step'],
])('refuses %j', (rule, words) => {
  expect(() => priceRule(rule, 'USD')).toThrow(words);
});
