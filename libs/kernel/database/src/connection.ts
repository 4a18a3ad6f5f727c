import { existsSync } from 'node:fs';
import { MortiseError } from '@mortise/modules';
import type { Kysely } from 'kysely';
import type { Database } from './database.js';
import type { Driver, Execute } from './driver.js';
import type { Limits } from './limits.js';
import { migrate } from './migrate.js';
import { openDriver } from './open-driver.js';
import { withCure } from './postgres/cures.js';
import { prepare } from './prepare.js';
import { createQueryBuilder } from './query-builder.js';
import type { Schema } from './schema.js';
import { observed, type StatementObserver } from './statement-observer.js';
import { createTransactions, type Transactions } from './transactions.js';
import { dialectOf, withoutPassword } from './url.js';

/** A database that its opener must close. */
export interface Connection extends Database {
  close(): Promise<void>;
}

/** How to connect, besides where. */
export interface ConnectOptions extends Limits {
  /** Told of each statement before it runs, except those that begin and end a transaction. */
  readonly onStatement?: (sql: string) => void;
  /** Told of the same statements, and of how each ends. */
  readonly observers?: readonly StatementObserver[];
}

/** Opens a SQLite file or a `postgres://` URL, and brings the given schemas up to date. */
export async function connect(
  url: string,
  schemas: readonly Schema[],
  options: ConnectOptions = {},
): Promise<Connection> {
  let opened: Connection | undefined;
  try {
    const driver = await openDriver(url, options);
    const { connection, execute, transactions } = connectionOn(driver, options);
    opened = connection;
    await driver.requireFitForShop();
    await transactions.run(
      () => migrate(connection, schemas, { execute, types: driver.columnTypes }),
      'migration',
    );
    return connection;
  } catch (error) {
    await opened?.close();
    if (MortiseError.is(error) && !error.cause) throw error;
    throw cannotOpen(url, error);
  }
}

/** Opens a database as it is, with no migration. A SQLite file that does not exist gives `undefined`. */
export async function connectIfThere(url: string): Promise<Connection | undefined> {
  if (dialectOf(url) === 'sqlite' && !existsSync(url)) return undefined;
  let opened: Connection | undefined;
  try {
    opened = connectionOn(await openDriver(url, {}, { scrub: false }), {}).connection;
    await opened.ping();
    return opened;
  } catch (error) {
    await opened?.close();
    throw cannotOpen(url, error);
  }
}

function cannotOpen(url: string, error: unknown): MortiseError {
  const message = `Cannot open the database at ${withoutPassword(url)}: ${withCure(error)}`;
  return new MortiseError('setup', 'database-unavailable', message);
}

function connectionOn(
  driver: Driver,
  { onStatement, observers = [] }: ConnectOptions,
): { connection: Connection; execute: Execute; transactions: Transactions } {
  const transactions = createTransactions(driver);
  const run = observed(transactions.execute, driver.dialect, observers);
  const write = observed(transactions.write, driver.dialect, observers);
  const execute: Execute = async (sql, parameters) => {
    onStatement?.(sql);
    return run(sql, parameters);
  };
  const builder: unknown = createQueryBuilder(driver, execute);
  const connection: Connection = {
    dialect: driver.dialect,
    // The tables are only a type, so one builder serves every library.
    tables: <Tables>() => builder as Kysely<Tables>,
    prepare: (build) => prepare(execute, build),
    async write(statement) {
      const { sql, parameters } = statement.compile();
      onStatement?.(sql);
      await write(sql, parameters);
    },
    transaction: (work) => transactions.run(work),
    snapshot: transactions.snapshot,
    inTransaction: transactions.active,
    async lock(name) {
      if (!transactions.active()) throw new Error('A lock needs a transaction to last for.');
      await driver.lock(name, execute);
    },
    isOneOf: (column, values) => driver.isOneOf(column, values),
    async ping() {
      await execute('select 1');
    },
    close: () => driver.close().finally(transactions.dispose),
  };
  return { connection, execute, transactions };
}
