import { expect, it } from 'vitest';
import { inOrder } from './value-order.js';

it.each([
  [['XXS', 'XS', 'S', 'M', 'L', 'XL', '2XL', 'XXXL', 'One size']],
  [['X-Small', 'Small', 'Medium', 'Large', 'X-Large']],
  [['8', '10', 'Dark', 'Medium', 'Pale']],
])('lists %j in that order', (values) => {
  const given = values.toReversed().map((value) => ({ value }));
  expect(inOrder(given).map(({ value }) => value)).toEqual(values);
});
