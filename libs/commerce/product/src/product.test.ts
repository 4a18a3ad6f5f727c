import { expect, it } from 'vitest';
import { variantName } from './index.js';

it('names a variant by its option values', () => {
  expect(variantName({ optionValues: ['Large', 'Blue'] })).toBe('Large / Blue');
  expect(variantName({ optionValues: [] })).toBe('');
});
