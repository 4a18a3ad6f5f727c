import { sharedReads, type Database } from '@mortise/database';
import { oneService, type Clock, type Service } from '@mortise/modules';
import { createTextStore, type Revisions } from './text-store.js';

/** How long another server's change may take to reach this one. */
const FRESH_MS = 1000;

/** The languages that have texts, remembered so that a request need not read them. */
export interface LanguageList {
  /** Up to a second old. */
  recent(): Promise<Revisions>;
  /** Runs a change of texts. Nothing is remembered during it, or for a second more, since its caller may commit later. */
  whileChanging<T>(change: () => Promise<T>): Promise<T>;
}

export const LanguageList: Service<LanguageList, 'one'> = oneService('LanguageList');

interface ListNeeds {
  readonly database: Database;
  readonly clock: Clock;
}

export function createLanguageList({ database, clock }: ListNeeds): LanguageList {
  const store = createTextStore({ database });
  const read = sharedReads(database, () => store.revisions());
  // The list is kept and not its promise, because a transaction must not wait for a read outside it.
  let kept: { readonly at: number; readonly revisions: Revisions } | undefined;
  let changes = 0;
  let changedAt = -Infinity;
  const isRecent = (moment: number): boolean => Math.abs(clock.now().getTime() - moment) < FRESH_MS;

  return {
    async recent() {
      if (changes > 0 || isRecent(changedAt)) return read([]);
      if (kept && isRecent(kept.at)) return kept.revisions;
      const at = clock.now().getTime();
      kept = { at, revisions: await read([]) };
      return kept.revisions;
    },

    async whileChanging(change) {
      changes++;
      try {
        return await change();
      } finally {
        changes--;
        changedAt = clock.now().getTime();
      }
    },
  };
}
