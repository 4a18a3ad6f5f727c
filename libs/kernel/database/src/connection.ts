import { MortiseError, messageOf } from '@mortise/modules';
import type { Database } from './database.js';
import type { Driver, Execute } from './driver.js';
import { migrate } from './migrate.js';
import { createQueryBuilder } from './query-builder.js';
import type { Schema } from './schema.js';
import { createTransactions } from './transactions.js';
import { dialectOf, withoutPassword } from './url.js';

/** A database that its opener must close. */
export interface Connection extends Database {
  close(): Promise<void>;
}

/** How to connect, besides where. */
export interface ConnectOptions {
  /** The most connections to PostgreSQL. 10 if left out. */
  readonly poolSize?: number;
  /** Told of each statement before it runs, except those that begin and end a transaction. */
  readonly onStatement?: (sql: string) => void;
}

/** Opens a SQLite file or a `postgres://` URL, and brings the given schemas up to date. */
export async function connect(
  url: string,
  schemas: readonly Schema[],
  { poolSize = 10, onStatement }: ConnectOptions = {},
): Promise<Connection> {
  let opened: Connection | undefined;
  try {
    const driver = await openDriver(url, poolSize);
    const { connection, execute } = connectionOn(driver, onStatement);
    opened = connection;
    await migrate(connection, schemas, { execute, types: driver.columnTypes });
    return connection;
  } catch (error) {
    await opened?.close();
    if (MortiseError.is(error)) throw error;
    const message = `Cannot open the database at ${withoutPassword(url)}: ${messageOf(error)}`;
    throw new MortiseError('setup', 'database-unavailable', message);
  }
}

/** Only the driver in use is loaded. */
async function openDriver(url: string, poolSize: number): Promise<Driver> {
  switch (dialectOf(url)) {
    case 'postgres':
      return (await import('./postgres-driver.js')).openPostgres(url, poolSize);
    case 'sqlite':
      return (await import('./sqlite-driver.js')).openSqlite(url);
    case undefined:
      throw new Error('it is neither a file path nor a postgres:// URL');
  }
}

function connectionOn(
  driver: Driver,
  onStatement: ConnectOptions['onStatement'],
): { connection: Connection; execute: Execute } {
  const transactions = createTransactions(driver);
  const execute: Execute = (sql, parameters) => {
    onStatement?.(sql);
    return transactions.execute(sql, parameters);
  };
  const connection: Connection = {
    dialect: driver.dialect,
    tables: <Tables>() => createQueryBuilder<Tables>(driver, execute),
    transaction: transactions.run,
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
  return { connection, execute };
}
