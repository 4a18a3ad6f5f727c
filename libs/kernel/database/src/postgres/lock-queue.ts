import { setTimeout } from 'node:timers/promises';
import { outage } from '../driver.js';

/** How long a try waits for a lock while some lock is known to be stuck. */
const BRIEF_MS = 20;
/** How long a lock counts as stuck after a patient try for it has failed. */
const STUCK_MS = 3000;
const LONGEST_PAUSE_MS = 500;
/** A line that has not moved for this many tries is cut to `LONGEST_STUCK_LINE`, or it would use up its route's requests. */
const TRIES_BEFORE_CUT = 5;
const LONGEST_STUCK_LINE = 100;

/** A statement gave up waiting for a lock, so its work was undone and can run again. */
export class Blocked extends Error {
  constructor(
    /** The statement and its values. Work that is blocked at the same one waits for the same lock. */
    readonly lock: string,
    /** How many statements the work had sent before this one. */
    readonly depth: number,
    cause: unknown,
  ) {
    super('A lock was not free.', { cause });
  }
}

/** One try at some work. Once it has a connection, and not before, it asks how long it may wait for a lock. */
export type Attempt<T> = (patienceMs: () => number) => Promise<T>;

/** Runs `attempt` until it is not `Blocked`, for as long as `longestMs` allows for that lock. */
export type LockQueue = <T>(attempt: Attempt<T>, longestMs: (lock: string) => number) => Promise<T>;

/** Called with whether the waiter may try, or has been cut from the line. */
type Waiter = (hasTurn: boolean) => void;

/**
 * Work that waits inside PostgreSQL keeps its connection and the locks that it has, so one stuck row
 * would stop everything. A try therefore waits only a moment. Blocked work is undone and stands in
 * line here, holding nothing, and only the first of each line tries again.
 */
export function createLockQueue(options: {
  readonly patientMs: number;
  /** How many connections may be taken by patient second tries. */
  readonly mostPatient: number;
  readonly onStuck: () => void;
}): LockQueue {
  const { patientMs, mostPatient, onStuck } = options;
  /** Those behind the first, by lock. */
  const lines = new Map<string, Waiter[]>();
  let [stuckUntil, patientRetries] = [0, 0];

  /** `retry` is 0 for the first try. */
  async function tryOnce<T>(attempt: Attempt<T>, retry: number): Promise<T | Blocked> {
    let [patienceMs, share] = [0, 0];
    try {
      return await attempt(() => {
        // While a lock is stuck, tries are brief. One retry in three is not, so that work gets its turn at a lock that is only busy.
        let isPatient = performance.now() >= stuckUntil || retry % 3 === 2;
        if (isPatient && retry > 0 && share === 0) {
          isPatient = patientRetries < mostPatient;
          share = Number(isPatient);
          patientRetries += share;
        }
        return (patienceMs = isPatient ? patientMs : Math.min(BRIEF_MS, patientMs));
      });
    } catch (error) {
      if (!(error instanceof Blocked)) throw error;
      if (patienceMs === patientMs) {
        stuckUntil = performance.now() + STUCK_MS;
        onStuck();
      }
      return error;
    } finally {
      patientRetries -= share;
    }
  }

  /** Waits to be first in the line, and tries until the work ends or gets as far as a later lock. */
  async function standInLine<T>(
    attempt: Attempt<T>,
    { lock, depth }: Blocked,
    deadline: number,
  ): Promise<T | Blocked> {
    const ahead = lines.get(lock);
    const line = ahead ?? [];
    lines.set(lock, line);
    if (ahead && !(await new Promise<boolean>((waiter) => line.push(waiter)))) throw busy(lock);
    try {
      for (let tries = 1; performance.now() < deadline; tries++) {
        const result = await tryOnce(attempt, tries);
        if (!(result instanceof Blocked) || result.depth > depth) return result;
        if (tries >= TRIES_BEFORE_CUT)
          for (const waiter of line.splice(LONGEST_STUCK_LINE)) waiter(false);
        // The pause lets others have the locks that this work takes on its way.
        await setTimeout(Math.min(LONGEST_PAUSE_MS, 25 * 2 ** tries) * (0.5 + Math.random() / 2));
      }
      throw busy(lock);
    } finally {
      const next = line.shift();
      if (next) next(true);
      else lines.delete(lock);
    }
  }

  return async (attempt, longestMs) => {
    let result = await tryOnce(attempt, 0);
    const since = performance.now();
    while (result instanceof Blocked)
      result = await standInLine(attempt, result, since + longestMs(result.lock));
    return result;
  };
}

function busy(lock: string): Error {
  // The values are left out, since they may be personal.
  const [statement] = lock.split('\0');
  return outage(
    new Error(
      `Another transaction, or a backup, kept a lock for too long (see database.lockSeconds). This waited for it: ${statement}`,
    ),
    'Something that this needs is in use by another request. Try again shortly.',
  );
}
