import type { Driver, Execute } from '../driver.js';
import { LEDGER, applied, writtenByNewerRelease } from '../migrate.js';
import { stepsOf, withReceivers } from '../migration-order.js';
import type { Migration, Schema } from '../schema.js';
import { postgresSide, sqliteSide, tablesIn, type Side, type Table } from './sides.js';

const MOST_PARAMETERS = 30_000;

/** From one kind of database to the other. The target is built by the very migrations that the source has had. */
export async function copyTables(
  source: Driver,
  target: Driver,
  schemas: readonly Schema[],
): Promise<void> {
  await target.requireFitForShop();
  await within(source, 'snapshot', (read) =>
    within(target, 'copy', async (write) => {
      const [from, to] =
        source.dialect === 'sqlite'
          ? [sqliteSide(read), postgresSide(write)]
          : [postgresSide(read), sqliteSide(write)];
      if (!(await from.isShop())) throw new Error("it is not a shop's database");
      if (await to.isShop())
        throw new Error('the target already has a shop. Restore into a new, empty database');

      await write(LEDGER);
      for (const migration of await migrationsOf(read, schemas)) {
        for (const sql of migration.statements(target.columnTypes, target.dialect))
          await write(sql);
      }
      const tables = await tablesIn(source.dialect === 'sqlite' ? read : write);
      // A migration may have put in rows, which the source has in their present form.
      for (const { name } of tables.toReversed()) await write(`delete from "${name}"`);
      for (const table of tables) await copyTable(table, from, to);
    }),
  );
}

async function migrationsOf(read: Execute, schemas: readonly Schema[]): Promise<Migration[]> {
  const rows = await applied(read);
  for (const { owner, name } of rows) {
    const schema = withReceivers(schemas).find((one) => one.owner === owner);
    if (!schema)
      throw new Error(
        `it has tables of "${owner}", which no module declares. Add that module again, switched off if you like`,
      );
    if (!schema.migrations.some((one) => one.name === name))
      throw writtenByNewerRelease(owner, name);
  }
  return stepsOf(schemas).flatMap(({ owner, migration }) =>
    rows.some((row) => row.owner === owner && row.name === migration.name) ? [migration] : [],
  );
}

async function copyTable(table: Table, from: Side, to: Side): Promise<void> {
  const { name, columns, serial } = table;
  // Copy only a few rows at a time where one may hold a whole picture or upload.
  const size = table.hasBytes ? 4 : Math.min(500, Math.floor(MOST_PARAMETERS / columns.length));
  for await (const rows of from.rowsOf(table, size)) {
    let number = 0;
    const places = rows.map(() => `(${columns.map(() => to.parameter(++number)).join()})`);
    await to.execute(
      `insert into "${name}" (${columns.map((column) => `"${column}"`).join()}) values ${places.join()}`,
      rows.flatMap((row) => columns.map((column) => row[column])),
    );
  }
  // Copy the counter too, so that the number of a deleted row is never given out again.
  const last = serial === undefined ? 0 : await from.lastSerial(name, serial);
  if (serial !== undefined && last > 0) await to.setLastSerial(name, serial, last);
}

async function within(
  driver: Driver,
  mode: 'copy' | 'snapshot',
  work: (execute: Execute) => Promise<void>,
): Promise<void> {
  const transaction = await driver.begin(mode);
  try {
    await work(transaction.execute);
  } catch (error) {
    await transaction.end('rollback').catch(() => undefined);
    throw error;
  }
  await transaction.end('commit');
}
