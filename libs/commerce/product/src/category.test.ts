import { expect, it } from 'vitest';
import { isWithin } from './index.js';

it('counts a category as within itself and those above it, and no other', () => {
  const paths = ['men', 'men/tops', 'men/tops/tees', 'men-sale', 'women', 'kids/men'];
  expect(paths.filter((path) => isWithin(path, 'men'))).toEqual(paths.slice(0, 3));
  expect(isWithin('men', 'men/tops')).toBe(false);
});
