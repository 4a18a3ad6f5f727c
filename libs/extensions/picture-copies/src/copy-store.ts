import { createHash } from 'node:crypto';
import { inBatches, type Database } from '@mortise/database';

/** What became of one address. `handle` is a product that has it. */
export interface Source {
  readonly url: string;
  readonly handle: string;
  readonly copy: string | null;
  readonly failure: string | null;
}

interface Tables {
  picture_copies_queue: { handle: string; claimed_until: number };
  picture_copies_sources: Source & { hash: string };
}

export interface Progress {
  /** Products whose turn has not come. */
  readonly waiting: number;
  readonly copied: number;
  readonly failed: number;
  /** The first hundred. */
  readonly failures: readonly Source[];
}

export interface CopyStore {
  enqueue(handles: readonly string[]): Promise<void>;
  /** Takes a product that nobody is working on. */
  claim(now: number, until: number): Promise<string | undefined>;
  holdUntil(handle: string, until: number): Promise<void>;
  finish(handle: string): Promise<void>;
  sources(urls: readonly string[]): Promise<Source[]>;
  /** A copy, once noted, is never replaced. */
  note(source: Source): Promise<void>;
  forgetFailures(): Promise<void>;
  progress(): Promise<Progress>;
}

export function createCopyStore(database: Database): CopyStore {
  const tables = database.tables<Tables>();
  const queue = tables.updateTable('picture_copies_queue');
  const sources = tables.selectFrom('picture_copies_sources');
  // An address can be too long for an index.
  const hashOf = (url: string): string => createHash('sha256').update(url).digest('base64url');

  return {
    async enqueue(handles) {
      for (const batch of inBatches(handles)) {
        const rows = batch.map((handle) => ({ handle, claimed_until: 0 }));
        await database.write(
          tables
            .insertInto('picture_copies_queue')
            .values(rows)
            .onConflict((conflict) => conflict.doNothing()),
        );
      }
    },

    async claim(now, until) {
      const free = tables
        .selectFrom('picture_copies_queue')
        .select('handle')
        .where('claimed_until', '<=', now)
        .limit(1);
      for (let row; (row = await free.executeTakeFirst());) {
        const claimed = await queue
          .set({ claimed_until: until })
          .where('handle', '=', row.handle)
          .where('claimed_until', '<=', now)
          .returning('handle')
          .executeTakeFirst();
        if (claimed) return claimed.handle;
      }
      return undefined;
    },

    holdUntil: (handle, until) =>
      database.write(queue.set({ claimed_until: until }).where('handle', '=', handle)),
    finish: (handle) =>
      database.write(tables.deleteFrom('picture_copies_queue').where('handle', '=', handle)),
    sources: (urls) =>
      sources
        .selectAll()
        .where(database.isOneOf('hash', urls.map(hashOf)))
        .execute(),

    note: (source) =>
      database.write(
        tables
          .insertInto('picture_copies_sources')
          .values({ ...source, hash: hashOf(source.url) })
          .onConflict((conflict) =>
            conflict
              .column('hash')
              .doUpdateSet(source)
              .where('picture_copies_sources.copy', 'is', null),
          ),
      ),

    forgetFailures: () =>
      database.write(tables.deleteFrom('picture_copies_sources').where('copy', 'is', null)),

    async progress() {
      const { waiting } = await tables
        .selectFrom('picture_copies_queue')
        .select(({ fn }) => fn.countAll<number>().as('waiting'))
        .executeTakeFirstOrThrow();
      const counts = await sources
        .select(({ fn }) => [
          fn.count<number>('copy').as('copied'),
          fn.count<number>('failure').as('failed'),
        ])
        .executeTakeFirstOrThrow();
      const failed = sources.selectAll().where('copy', 'is', null).orderBy('handle').orderBy('url');
      return { waiting, ...counts, failures: await failed.limit(100).execute() };
    },
  };
}
