import type { Dialect, Expression, QueryResult, SqlBool } from 'kysely';
import type { ColumnTypes } from './schema.js';

export type Execute = (
  sql: string,
  parameters?: readonly unknown[],
) => Promise<QueryResult<unknown>>;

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
