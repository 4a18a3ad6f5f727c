import { money } from '@mortise/money';
import { specialPrice } from '@mortise/product';
import { expect, it } from 'vitest';
import { lowestBefore, withTerms } from './lowest-before.js';
import { termsOf } from './price-terms.js';

const eur = (amount) => money(amount, 'EUR');
const special = (price, from, until, more) =>
  specialPrice({
    price: eur(price),
    from: from && `2030-${from}`,
    until: until && `2030-${until}`,
    ...more,
  });

/** Each write is a day of 2030, a price, and what else it sets. */
const historyOf = (writes) =>
  writes.reduce((history, [day, price, { was, specials = [], published = true } = {}]) => {
    const variant = {
      price: eur(price),
      compareAtPrice: was ? eur(was) : null,
      specialPrices: specials,
    };
    return withTerms(history, termsOf(variant, published, `2030-${day}`));
  }, []);
const cut = ['05-01', 70, { was: 100 }];

it.each([
  ['a price raised just before', [['01-01', 80], ['04-25', 100], cut], 80],
  ['a price last asked 30 days before', [['01-01', 80], ['04-01', 100], cut], 80],
  ['not one that ended a day earlier', [['01-01', 80], ['03-31', 100], cut], 100],
  ['a price that lasted minutes', [['01-01', 100], ['04-20', 5], ['04-20', 100], cut], 5],
  [
    'special prices that began and ended with no write',
    [['01-01', 100, { specials: [special(60, '03-30', '04-01'), special(70, '05-01')] }]],
    60,
  ],
  [
    'not a special price that ended a day too early',
    [['01-01', 100, { specials: [special(60, '03-30', '03-31'), special(70, '05-01', '12-31')] }]],
    100,
  ],
  [
    'not a special price entered after its days',
    [['01-01', 100], ['04-20', 100, { specials: [special(60, '04-05', '04-10')] }], cut],
    100,
  ],
  [
    'not prices for a group or a quantity',
    [
      [
        '01-01',
        100,
        {
          specials: [
            special(1, null, null, { group: 'trade' }),
            special(2, null, null, { minQuantity: 5 }),
          ],
        },
      ],
      cut,
    ],
    100,
  ],
  ['the same price, if only a compare-at price was added', [['01-01', 70], cut], 70],
  ['the earlier step of a deeper cut', [['01-01', 100], ['04-20', 90, { was: 100 }], cut], 90],
  [
    'the same after a later write that changes neither price',
    [
      ['01-01', 80],
      ['04-25', 100],
      cut,
      ['08-01', 70, { was: 100, specials: [special(1, '12-01')] }],
    ],
    80,
  ],
  ['not the price of a draft', [['01-01', 10, { published: false }], ['04-20', 100], cut], 100],
])('takes %s', (_, writes, lowest) => {
  expect(lowestBefore(historyOf(writes), eur(70), '2030-09-01')).toEqual({ price: eur(lowest) });
});

it('says since when, if it knows fewer than 30 days', () => {
  expect(lowestBefore(historyOf([['04-20', 100], cut]), eur(70), '2030-05-02')).toEqual({
    price: eur(100),
    since: '2030-04-20',
  });
});

it.each([
  ['no record', [], 70],
  ['a reduction older than the record', [cut], 70],
  ['a product that was published reduced', [['01-01', 100, { published: false }], cut], 70],
  ['a price that the record does not have', [['01-01', 100], cut], 65],
])('invents nothing for %s', (_, writes, shown) => {
  expect(lowestBefore(historyOf(writes), eur(shown), '2030-05-02')).toBeUndefined();
});

it('keeps only what a reduction can still need', () => {
  const history = historyOf([
    ['01-01', 1],
    ['02-01', 2],
    ['03-01', 3],
    ['03-02', 3],
    ['06-01', 4],
  ]);
  expect(history.map(({ day }) => day)).toEqual(['2030-03-01', '2030-06-01']);
});
