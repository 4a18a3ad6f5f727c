import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { parseSpecialPrices, specialPricesText } from './index.js';

const text = '9.99 from 2030-06-01 until 2030-06-30; 10% min 12 group trade';
const prices = [
  {
    price: money(999, 'USD'),
    from: '2030-06-01',
    until: '2030-06-30',
    minQuantity: 1,
    group: null,
  },
  { percentOff: 10, from: null, until: null, minQuantity: 12, group: 'trade' },
];

it('reads special prices, and writes them as it reads them', () => {
  expect(parseSpecialPrices(text, 'USD')).toEqual(prices);
  expect(specialPricesText(prices)).toBe(text);
});

it('takes line breaks, decimal commas, capitals and terms in any order', () => {
  const typed = '\n9,99  UNTIL 2030-06-30 from 2030-06-01\r\n10 % Group Trade min 12;';
  expect(parseSpecialPrices(typed, 'USD')).toEqual(prices);
  expect(parseSpecialPrices(' ', 'USD')).toEqual([]);
});

it.each(['cheap', '-5', '5 on Mondays', '5 min', '5 min few', '5 from June'])(
  'refuses "%s"',
  (typed) => {
    expect(() => parseSpecialPrices(typed, 'USD')).toThrow(
      expect.objectContaining({ code: 'invalid-special-price' }),
    );
  },
);

it('does not guess whether a comma before three digits marks thousands', () => {
  expect(() => parseSpecialPrices('1,800', 'KWD')).toThrow('1,800');
});
