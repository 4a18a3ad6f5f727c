import { afterEach, expect, it, vi } from 'vitest';
import { Blocked, createLockQueue } from './lock-queue.js';

vi.mock('node:timers/promises', () => ({
  setTimeout: (ms) => new Promise((resolve) => setTimeout(resolve, ms)),
}));
afterEach(() => void vi.useRealTimers());

/** A queue before locks that are all taken until `free` is called. */
function stuckLocks() {
  vi.useFakeTimers();
  const queue = createLockQueue({ patientMs: 500, mostPatient: 2, onStuck: () => undefined });
  const seen = { served: [], refused: [], tries: 0, mostPatient: 0 };
  let [isFree, patient] = [false, 0];
  function want(name, lockOf) {
    let tries = 0;
    async function attempt(patience) {
      const ms = patience();
      if (isFree) return void seen.served.push(name);
      const share = Number(tries++ > 0 && ms === 500);
      seen.tries++;
      seen.mostPatient = Math.max(seen.mostPatient, (patient += share));
      await new Promise((resolve) => setTimeout(resolve, ms));
      patient -= share;
      throw new Blocked(lockOf(tries), 1, undefined);
    }
    queue(attempt, () => 20_000).catch(({ code }) => seen.refused.push(code));
  }
  return { seen, want, free: () => (isFree = true) };
}

it('serves a line in order, and turns away all but a hundred behind the first when it does not move', async () => {
  const { seen, want, free } = stuckLocks();
  for (let n = 0; n < 150; n++) want(n, () => 'mug');
  await vi.advanceTimersByTimeAsync(5000);
  expect(seen.refused).toEqual(Array(49).fill('database-unavailable'));
  expect(seen.tries - 150, 'only the first tries again').toBeLessThan(20);
  free();
  await vi.runAllTimersAsync();
  expect(seen.served).toEqual(Array.from({ length: 101 }, (_, n) => n));
});

it('lets only its share wait patiently, however many locks there seem to be, and gives up in the end', async () => {
  const { seen, want } = stuckLocks();
  // The values of a statement may differ from one try to the next, as the time does.
  for (let n = 0; n < 30; n++) want(n, (tries) => `${n} ${tries}`);
  await vi.advanceTimersByTimeAsync(22_000);
  expect(seen.mostPatient).toBe(2);
  expect(seen.refused).toHaveLength(30);
  expect(seen.tries / 30, 'they pause between tries').toBeLessThan(100);
});
