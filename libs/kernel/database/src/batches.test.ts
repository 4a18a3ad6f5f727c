import { expect, it, vi } from 'vitest';
import { inBatches, inChunks } from './index.js';

it('splits rows into batches, in order and with none empty', () => {
  expect([...inBatches([1, 2, 3, 4, 5], 2)]).toEqual([[1, 2], [3, 4], [5]]);
  expect([...inBatches(Array(2000).fill(0))].map(({ length }) => length)).toEqual([1000, 1000]);
  expect([...inBatches([])]).toEqual([]);
});

it('reads each chunk after the last row of the one before, and only when it is wanted', async () => {
  const next = vi.fn(async (last = 0) => [1, 2, 3].filter((row) => row > last).slice(0, 2));
  const chunks = inChunks(next);
  expect((await chunks.next()).value).toEqual([1, 2]);
  expect(next).toHaveBeenCalledOnce();
  expect((await chunks.next()).value).toEqual([3]);
  expect((await chunks.next()).done).toBe(true);
});
