import { DummyDriver, Kysely, type DatabaseConnection, type QueryResult } from 'kysely';
import type { Driver, Execute } from './driver.js';

/** Kysely builds the statements. Which connection runs them is for `execute` to say. */
export function createQueryBuilder({ grammar }: Driver, execute: Execute): Kysely<unknown> {
  const connection: DatabaseConnection = {
    // The row type is Kysely's own inference from the query.
    executeQuery: <Row>({ sql, parameters }: { sql: string; parameters: readonly unknown[] }) =>
      execute(sql, parameters) as Promise<QueryResult<Row>>,
    streamQuery() {
      throw new Error('Streaming would hold a connection. Page by key instead.');
    },
  };
  class SharedConnection extends DummyDriver {
    override acquireConnection(): Promise<DatabaseConnection> {
      return Promise.resolve(connection);
    }
  }
  return new Kysely({ dialect: { ...grammar, createDriver: () => new SharedConnection() } });
}
