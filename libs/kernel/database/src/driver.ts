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

/** All that differs between SQLite and PostgreSQL. */
export interface Driver {
  readonly dialect: 'sqlite' | 'postgres';
  readonly grammar: Omit<Dialect, 'createDriver'>;
  readonly columnTypes: ColumnTypes;
  /** Runs one statement outside any transaction. */
  readonly execute: Execute;
  begin(mode: 'write' | 'snapshot'): Promise<DriverTransaction>;
  lock(name: string, execute: Execute): Promise<void>;
  isOneOf(column: string, values: readonly string[]): Expression<SqlBool>;
  /** Whether the database undid the transaction through no fault of its work. */
  shouldRetry(error: unknown): boolean;
  close(): Promise<void>;
}

/** For a lost connection, a full disk and the like. The cause is for the log, and not for shoppers. */
export function outage(cause: unknown): MortiseError {
  const message = 'The database cannot be used at the moment. Try again shortly.';
  return Object.assign(new MortiseError('unavailable', 'database-unavailable', message), { cause });
}

/** The database's own words, for an operator. */
export function causeOf(error: unknown): string {
  return messageOf(MortiseError.is(error) ? (error.cause ?? error) : error);
}
