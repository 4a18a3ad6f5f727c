import { deleteInBatches, type Database } from '@mortise/database';
import { sql } from 'kysely';

const KEPT_MS = 24 * 60 * 60 * 1000;

/** The answer to a request that had an idempotency key. */
export interface Answer {
  id: string;
  /** A hash of the request's body. */
  fingerprint: string;
  status: number;
  body: string;
  at: number;
}

export interface AnswerStore {
  find(id: string): Promise<Answer | undefined>;
  add(answer: Answer): Promise<void>;
  prune(now: Date): Promise<void>;
}

export function createAnswerStore(database: Database): AnswerStore {
  const tables = database.tables<{ http_api_answers: Answer }>();
  return {
    find: (id) =>
      tables.selectFrom('http_api_answers').selectAll().where('id', '=', id).executeTakeFirst(),

    async add(answer) {
      await tables
        .insertInto('http_api_answers')
        .values(answer)
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    prune: (now) =>
      deleteInBatches(database, 'http_api_answers', sql`at < ${now.getTime() - KEPT_MS}`),
  };
}
