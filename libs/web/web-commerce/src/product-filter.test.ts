import { expect, it } from 'vitest';
import { productFilterIn } from './index.js';

it('reads the search, the category, facets and ranges, and skips what is blank', () => {
  const query = {
    q: ' mug ',
    category: 'kitchen',
    'f.colour': ['red', '', 'blue'],
    'f.size': '',
    'min.price': '10',
    'max.price': '20.5',
  };
  expect(productFilterIn(query)).toEqual({
    search: 'mug',
    category: 'kitchen',
    facets: { colour: ['red', 'blue'] },
    ranges: { price: { min: 10, max: 20.5 } },
  });
  expect(productFilterIn(undefined)).toEqual({ facets: {}, ranges: {} });
});

it('cuts a search off at 200 characters', () => {
  expect(productFilterIn({ q: 'x'.repeat(300) }).search).toHaveLength(200);
});

it('refuses a bound that is no number', () => {
  expect(() => productFilterIn({ 'min.price': 'cheap' })).toThrow('min.price must be a number.');
});

it('takes twenty filters and no more', () => {
  const twenty = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`f.${n}`, 'x']));
  expect(Object.keys(productFilterIn(twenty).facets)).toHaveLength(20);
  expect(() => productFilterIn({ ...twenty, 'max.price': '1' })).toThrow('at most 20 filters');
});
