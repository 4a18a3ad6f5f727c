import { setImmediate } from 'node:timers/promises';
import { sql, type Expression, type SqlBool } from 'kysely';
import type { Database } from './database.js';

const AT_ONCE = 500;

/** Deletes from a table with an `id` in short statements, so that a large backlog holds up no sale. */
export async function deleteInBatches(
  database: Database,
  table: string,
  where: Expression<SqlBool>,
): Promise<void> {
  const tables = database.tables<Record<string, { id: unknown }>>();
  // Rows are locked as they are chosen, so that one which has just been changed is tested again.
  const some = tables
    .selectFrom(table)
    .select('id')
    .where(where)
    .limit(AT_ONCE)
    .forUpdate()
    .skipLocked();
  const statement = tables.deleteFrom(table).where(sql<SqlBool>`id in ${some}`);
  while ((await statement.executeTakeFirst()).numDeletedRows >= AT_ONCE) await setImmediate();
}
