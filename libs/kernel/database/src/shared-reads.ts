import { setImmediate } from 'node:timers/promises';
import type { Database } from './database.js';

const MOST_KEYS = 1000;

/**
 * Lets the callers of one turn of the event loop share one `read` of all their keys. Nothing is
 * kept: a read always starts after those who share it have asked. A transaction reads alone.
 */
export function sharedReads<Result>(
  database: Database,
  read: (keys: readonly string[]) => Promise<Result>,
): (keys: readonly string[]) => Promise<Result> {
  let next: { readonly keys: Set<string>; readonly result: Promise<Result> } | undefined;

  return (wanted) => {
    if (database.inTransaction()) return read(wanted);
    if (!next || next.keys.size >= MOST_KEYS) {
      const keys = new Set<string>();
      const result = setImmediate().then(() => {
        if (next?.keys === keys) next = undefined;
        return read([...keys]);
      });
      next = { keys, result };
    }
    for (const key of wanted) next.keys.add(key);
    return next.result;
  };
}
