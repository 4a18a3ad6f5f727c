import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { scratchFolder } from './scratch.js';
import { switchedOn } from './switches.js';

/** A kind of database to run a suite on. */
export interface TestDatabase {
  readonly name: 'SQLite' | 'PostgreSQL';
  /** The URL of an empty database that is removed after the test. */
  readonly newUrl: () => Promise<string>;
}

const sqlite: TestDatabase = {
  name: 'SQLite',
  newUrl: () => Promise.resolve(join(scratchFolder(), 'shop.db')),
};

function postgresAt(server: string): TestDatabase {
  async function run(statement: string): Promise<void> {
    const client = new pg.Client(server);
    await client.connect();
    await client.query(statement).finally(() => client.end());
  }
  return {
    name: 'PostgreSQL',
    async newUrl() {
      // A schema is as private as a database, and far quicker to make.
      const schema = `test_${randomBytes(8).toString('hex')}`;
      await run(`create schema ${schema}`);
      onTestFinished(() => run(`drop schema ${schema} cascade`));
      const url = new URL(server);
      url.searchParams.set('options', `-c search_path=${schema}`);
      return url.href;
    },
  };
}

const server = switchedOn(process.env.MORTISE_TEST_POSTGRES);

/** SQLite, and PostgreSQL too if `MORTISE_TEST_POSTGRES` is the URL of a server to use. */
export const databases: readonly TestDatabase[] = server ? [sqlite, postgresAt(server)] : [sqlite];
