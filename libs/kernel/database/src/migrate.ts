import { MortiseError } from '@mortise/modules';
import type { Database } from './database.js';
import { causeOf, type Execute } from './driver.js';
import { stepsOf, withReceivers } from './migration-order.js';
import type { ColumnTypes, Schema } from './schema.js';

interface Tables {
  database_migrations: { owner: string; name: string };
}

export const LEDGER = `create table if not exists database_migrations (
  owner text not null,
  name text not null,
  primary key (owner, name)
)`;

export async function applied(execute: Execute): Promise<Tables['database_migrations'][]> {
  // These are the ledger's columns.
  return (await execute('select owner, name from database_migrations'))
    .rows as Tables['database_migrations'][];
}

/**
 * Runs in one transaction, under a lock, so of two processes that start together one waits and then
 * finds nothing to do, and a failure leaves no table half made. The tables of a library that is
 * not among `schemas` are left as they are.
 */
export async function migrate(
  database: Database,
  schemas: readonly Schema[],
  { execute, types }: { readonly execute: Execute; readonly types: ColumnTypes },
): Promise<void> {
  const tables = database.tables<Tables>();
  await database.lock('migrations');
  await execute(LEDGER);
  const rows = await applied(execute);

  for (const { owner, migrations } of withReceivers(schemas)) {
    const unknown = rows.find(
      (row) => row.owner === owner && !migrations.some(({ name }) => name === row.name),
    );
    if (unknown) throw writtenByNewerRelease(owner, unknown.name);
  }

  for (const { owner, migration } of stepsOf(schemas)) {
    const { name } = migration;
    if (rows.some((row) => row.owner === owner && row.name === name)) continue;
    try {
      for (const sql of migration.statements(types, database.dialect)) await execute(sql);
    } catch (error) {
      const message = `Migration "${name}" of ${owner} failed, and the database is unchanged: ${causeOf(error)}`;
      throw new MortiseError('setup', 'migration-failed', message);
    }
    await tables.insertInto('database_migrations').values({ owner, name }).execute();
  }
}

export function writtenByNewerRelease(owner: string, migration: string): MortiseError {
  return new MortiseError(
    'setup',
    'database-too-new',
    `This database was written by a newer release: it has migration "${migration}" of ${owner}, which this release does not know. Upgrade, or restore a backup from before the upgrade. Nothing was changed.`,
  );
}
