import { manyService, type Service } from '@mortise/modules';
import type { Database } from './database.js';

/** A statement's text, with placeholders where its parameters go. */
export interface Statement {
  readonly sql: string;
  readonly dialect: Database['dialect'];
}

/** Told of each statement, except those that begin and end a transaction. It must be quick, and must not throw. */
export interface StatementObserver {
  /**
   * Called in the asynchronous context of whoever asked, before any wait for a connection. What it returns
   * is called when that caller may go on, with the error if there was one.
   */
  started(statement: Statement): ((error?: unknown) => void) | undefined;
}

/** The service through which modules watch statements. A provider cannot use the database. */
export const StatementObserver: Service<StatementObserver, 'many'> =
  manyService('StatementObserver');

/** `run` itself, if nobody observes. */
export function observed<Parameters, Result>(
  run: (sql: string, parameters: Parameters) => Promise<Result>,
  dialect: Statement['dialect'],
  observers: readonly StatementObserver[],
): (sql: string, parameters: Parameters) => Promise<Result> {
  if (observers.length === 0) return run;
  return async (sql, parameters) => {
    const ends = observers.map((observer) => observer.started({ sql, dialect }));
    let failure: unknown;
    try {
      return await run(sql, parameters);
    } catch (error) {
      failure = error;
      throw error;
    } finally {
      for (const end of ends) end?.(failure);
    }
  };
}
