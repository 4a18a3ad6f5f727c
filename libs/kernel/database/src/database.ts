import { oneService, type Service } from '@mortise/modules';
import type { Compilable, Expression, QueryCreator, SqlBool } from 'kysely';

/** One SQL database, shared by libraries that each keep to their own tables. */
export interface Database {
  readonly dialect: 'sqlite' | 'postgres';
  /** A query builder for a library's tables. Its queries join the caller's transaction, if any. */
  tables<Tables>(): QueryCreator<Tables>;
  /** For a query on a hot path. `build` runs once, and may only pass its arguments on as values. */
  prepare<Args extends unknown[], Row>(
    build: (...args: Args) => Compilable<Row>,
  ): (...args: Args) => Promise<Row[]>;
  /**
   * Runs a statement whose result is not needed. In a transaction it is sent along with the next,
   * which saves a round trip, and if it fails then so does the transaction.
   */
  write(statement: Compilable): Promise<void>;
  /**
   * Runs `work` all or nothing, across every library it calls. Inside another transaction it joins
   * that one. `work` may run again after a deadlock or a wait for a lock, so it must do nothing but
   * database work.
   */
  transaction<T>(work: () => Promise<T>): Promise<T>;
  /** Runs `work` on the data as it stands at one moment. It cannot write, and holds up no writer. */
  snapshot<T>(work: () => Promise<T>): Promise<T>;
  /** Whether the caller is inside a transaction. */
  inTransaction(): boolean;
  /** Waits until no other transaction holds the name, then holds it until this one ends. */
  lock(name: string): Promise<void>;
  /** `column in (...)` as one parameter, so that any number of values makes the same statement. */
  isOneOf(column: string, values: readonly string[]): Expression<SqlBool>;
  /** Resolves if the database answers. */
  ping(): Promise<void>;
}

/** The service through which modules reach the database. */
export const Database: Service<Database, 'one'> = oneService('Database');
