import { expect, it } from 'vitest';
import { randomId } from './index.js';

it('never repeats an id, also once its pool of random bytes has been used up', () => {
  const ids = Array.from({ length: 1000 }, () => randomId('sale'));
  expect(ids.filter((id) => !/^sale_[\da-f]{32}$/.test(id))).toEqual([]);
  expect(new Set(ids).size).toBe(1000);
});
