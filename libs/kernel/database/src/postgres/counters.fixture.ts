import { closeAfter } from '@mortise/testing';
import { sql } from 'kysely';
import { expect, onTestFinished } from 'vitest';
import { connect } from '../connect.js';

export const step = (name, ...statements) => ({ name, statements: () => statements });

export const schemaWith = (...more) => ({
  owner: 'tally',
  migrations: [
    step(
      '1',
      'create table tally_rows (id text primary key, n bigint)',
      `insert into tally_rows values ('hot', 0), ('cold', 0)`,
    ),
    ...more,
  ],
});

/** One server's connection to a table of two counters, `hot` and `cold`. */
export async function countersAt(url, options, schema = schemaWith()) {
  const database = closeAfter(await connect(url, [schema], options));
  const tables = database.tables();
  const rowOf = (id) => tables.selectFrom('tally_rows').select('n').where('id', '=', id);
  const lock = (id) => rowOf(id).forUpdate().executeTakeFirst();
  const bump = (id) =>
    tables
      .updateTable('tally_rows')
      .set({ n: sql`n + 1` })
      .where('id', '=', id)
      .execute();
  return {
    ...{ database, lock, bump },
    run: async (text) => (await sql.raw(text).execute(tables)).rows,
    valueOf: async (id) => (await rowOf(id).executeTakeFirst()).n,

    /** Reads and then writes, so that a lock which did not hold would lose a count. */
    count: (...ids) =>
      database.transaction(async () => {
        for (const id of ids) {
          const { n } = await lock(id);
          await database.write(
            tables
              .updateTable('tally_rows')
              .set({ n: n + 1 })
              .where('id', '=', id),
          );
        }
      }),

    /** Does `work` in a transaction, which then stays open until the returned function is called. */
    async hold(work, kind = 'transaction') {
      let release, ended;
      const released = new Promise((resolve) => (release = resolve));
      await new Promise((held, failed) => {
        ended = database[kind](() =>
          work()
            .then(held)
            .then(() => released),
        );
        ended.catch(failed);
      });
      onTestFinished(release);
      return () => (release(), ended);
    },
  };
}

export const unavailable = (cause) => ({
  kind: 'unavailable',
  code: 'database-unavailable',
  cause: expect.objectContaining({ message: expect.stringMatching(cause) }),
});
