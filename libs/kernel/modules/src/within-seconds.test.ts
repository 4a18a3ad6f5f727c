import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { withinSeconds } from './index.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('gives the outcome of work that ends in time, and leaves no timer behind', async () => {
  expect(await withinSeconds(3, Promise.resolve('done'))).toBe('done');
  await expect(withinSeconds(3, Promise.reject(new Error('refused')))).rejects.toThrow('refused');
  expect(vi.getTimerCount()).toBe(0);
});

it('stops waiting when the seconds are up, and no sooner', async () => {
  const gaveUp = vi.fn();
  withinSeconds(3, new Promise(() => undefined)).catch(gaveUp);
  await vi.advanceTimersByTimeAsync(2999);
  expect(gaveUp).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(gaveUp).toHaveBeenCalledWith(new Error('no answer in 3 s'));
});
