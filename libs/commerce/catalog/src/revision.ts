import { randomId, sharedReads, type Database } from '@mortise/database';
import { LRUCache } from 'lru-cache';
import type { Tables } from './tables.js';

/** The only way the catalogue changes. One at a time, or two imports could each give one new variant an id. */
export function changeCatalog<T>(database: Database, work: () => Promise<T>): Promise<T> {
  return database.transaction(async () => {
    await database.lock('catalog');
    const revision = randomId('rev');
    await database.write(
      database
        .tables<Tables>()
        .insertInto('catalog_revision')
        .values({ id: 1, revision })
        .onConflict((conflict) => conflict.column('id').doUpdateSet({ revision })),
    );
    return work();
  });
}

/** Gives what `read` gave for the same question, if the catalogue has not changed since. */
export type Remember = <T extends object>(
  question: readonly unknown[],
  read: () => Promise<T>,
) => Promise<T>;

/** The revision is read for every question, so an answer is never stale, whichever process made a change. */
export function createMemory(database: Database, megabytes: number): Remember {
  if (megabytes === 0) return (_question, read) => read();
  const answers = new LRUCache<string, object>({
    maxSize: megabytes * 1e6,
    // Objects take about three times the room of their JSON.
    sizeCalculation: (answer, key) => 3 * (JSON.stringify(answer).length + key.length),
  });
  const query = database.tables<Tables>().selectFrom('catalog_revision').select('revision');
  const latest = sharedReads(
    database,
    database.prepare(() => query),
  );

  return async <T extends object>(question: readonly unknown[], read: () => Promise<T>) => {
    // Nothing read in a transaction is remembered, because it may never be committed.
    if (database.inTransaction()) return read();
    const key = JSON.stringify([await latest([]), question]);
    // The cast is safe, because a question is always stored with the same type of answer.
    const known = answers.get(key) as T | undefined;
    if (known) return known;
    const answer = await read();
    answers.set(key, answer);
    return answer;
  };
}
