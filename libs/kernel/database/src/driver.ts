import { MortiseError, messageOf } from '@mortise/modules';
import type { Dialect, Expression, QueryResult, SqlBool } from 'kysely';
import type { ColumnTypes } from './schema.js';

export type Execute = (
  sql: string,
  parameters?: readonly unknown[],
) => Promise<QueryResult<unknown>>;

/**
 * Statements run in the order of the calls, whether or not the caller waits in between. After one
 * has failed, none runs and nothing commits.
 */
export interface DriverTransaction {
  readonly execute: Execute;
  /** Commits or rolls back, and gives the connection up even if that fails. */
  end(how: 'commit' | 'rollback'): Promise<void>;
}

/** Ordinary work is `write`. The others may take any time, and a snapshot cannot write. */
export type Mode = 'write' | 'snapshot' | 'migration' | 'copy';

/** All that differs between SQLite and PostgreSQL. */
export interface Driver {
  readonly dialect: 'sqlite' | 'postgres';
  readonly grammar: Omit<Dialect, 'createDriver'>;
  readonly columnTypes: ColumnTypes;
  /** Throws if the database can be read, but a shop cannot be kept in it. */
  requireFitForShop(): Promise<void>;
  /** Runs one statement outside any transaction. */
  readonly execute: Execute;
  begin(mode: 'snapshot' | 'copy'): Promise<DriverTransaction>;
  /** Gives `attempt` a transaction to end, and a new one whenever it fails with an error that `runsAgainAfter`. */
  persist<T>(
    mode: 'write' | 'migration',
    attempt: (transaction: DriverTransaction) => Promise<T>,
  ): Promise<T>;
  /** Whether the database undid the transaction through no fault of its work. */
  runsAgainAfter(error: unknown): boolean;
  lock(name: string, execute: Execute): Promise<void>;
  isOneOf(column: string, values: readonly string[]): Expression<SqlBool>;
  close(): Promise<void>;
}

/** For a lost connection, a full disk and the like. The cause is for the log, and not for shoppers. */
export function outage(
  cause: unknown,
  message = 'The database cannot be used at the moment. Try again shortly.',
): MortiseError {
  return Object.assign(new MortiseError('unavailable', 'database-unavailable', message), { cause });
}

/** The database's own words, for an operator. */
export function causeOf(error: unknown): string {
  return messageOf(MortiseError.is(error) ? (error.cause ?? error) : error);
}
