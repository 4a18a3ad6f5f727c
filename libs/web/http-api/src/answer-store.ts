import { deleteInBatches, inChunks, type Database } from '@mortise/database';
import { sql } from 'kysely';

const KEPT_MS = 24 * 60 * 60 * 1000;

/** The body of an erased answer. It is not JSON, so no real answer has it. */
export const ERASED = '';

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
  /** Blanks the answers that pass the test. Their keys stay, or a repeat would be carried out again. */
  eraseMentions(isMentioned: (text: string) => boolean): Promise<void>;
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

    async eraseMentions(isMentioned) {
      const after = (last: Answer | undefined): Promise<Answer[]> =>
        tables
          .selectFrom('http_api_answers')
          .selectAll()
          .where('id', '>', last?.id ?? '')
          .orderBy('id')
          .limit(1000)
          .execute();
      for await (const answers of inChunks(after)) {
        const ids = answers.filter(({ body }) => isMentioned(body)).map(({ id }) => id);
        if (ids.length === 0) continue;
        await tables
          .updateTable('http_api_answers')
          .set({ body: ERASED, fingerprint: ERASED })
          .where(database.isOneOf('id', ids))
          .execute();
      }
    },

    prune: (now) =>
      deleteInBatches(database, 'http_api_answers', sql`at < ${now.getTime() - KEPT_MS}`),
  };
}
