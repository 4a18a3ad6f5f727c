import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { MortiseError } from '@mortise/modules';
import Sqlite from 'better-sqlite3';
import {
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  sql,
  type QueryResult,
  type SelectModifierNode,
} from 'kysely';
import { outage, type Driver, type DriverTransaction } from './driver.js';
import { scrubOnce } from './sqlite-scrub.js';

const BUSY_TIMEOUT_MS = 30_000;
const OUTAGE = /^SQLITE_(FULL|IOERR|CANTOPEN|NOMEM)/;
const CACHED_STATEMENTS = 500;

/** A transaction holds SQLite's only write lock, which covers any row that `for update` or `for share` asks for. */
class WithoutRowLocks extends SqliteQueryCompiler {
  protected override visitSelectModifier(node: SelectModifierNode): void {
    if (!['ForUpdate', 'ForShare', 'SkipLocked'].includes(node.modifier ?? '')) {
      super.visitSelectModifier(node);
    }
  }
}

/** Writers take turns on one connection. A second serves other readers, who see committed data only. */
export async function openSqlite(path: string, { scrub = true } = {}): Promise<Driver> {
  mkdirSync(dirname(path), { recursive: true });
  const writer = new Sqlite(path, { timeout: 0 });
  try {
    await whenFree(() => writer.pragma('journal_mode = WAL'));
    await whenFree(() =>
      writer.exec('pragma synchronous = FULL; pragma fullfsync = ON; pragma foreign_keys = ON'),
    );
    // Without this, what was erased stays readable in the file's free pages.
    writer.pragma('secure_delete = ON');
  } catch (error) {
    writer.close();
    throw error;
  }
  // A shop with no room for the rewrite must still open. The file stays unmarked, so the next start tries again.
  if (scrub)
    await whenFree(() => {
      scrubOnce(writer);
    }).catch(() => undefined);
  const reader = new Sqlite(path, { readonly: true });
  const forWriter = statementCache(writer);
  const forReader = statementCache(reader);
  let lastTurn = Promise.resolve();

  async function takeTurn(): Promise<() => void> {
    const previous = lastTurn;
    let release = (): void => undefined;
    lastTurn = new Promise((resolve) => (release = resolve));
    await previous;
    return release;
  }

  async function begin(): Promise<DriverTransaction> {
    const release = await takeTurn();
    try {
      await whenFree(() => forWriter('begin immediate').run());
    } catch (error) {
      release();
      throw error;
    }
    // After some failures SQLite has rolled back by itself, and a further statement would commit alone.
    let isSound = true;
    return {
      execute: (text, parameters) =>
        promised(() => {
          if (!isSound) throw new Error('An earlier statement of this transaction has failed.');
          isSound = false;
          const result = run(forWriter(text), parameters);
          isSound = true;
          return result;
        }),
      end: (how) =>
        promised(() => {
          try {
            if (how === 'commit' && isSound) forWriter('commit').run();
          } finally {
            if (writer.inTransaction) forWriter('rollback').run();
          }
        }).finally(release),
    };
  }

  return {
    dialect: 'sqlite',
    grammar: {
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new WithoutRowLocks(),
      createIntrospector: (kysely) => new SqliteIntrospector(kysely),
    },
    columnTypes: { key: 'text', bytes: 'blob', serial: 'integer primary key autoincrement' },
    requireFitForShop: () => Promise.resolve(),
    begin: (mode) => (mode === 'snapshot' ? promised(() => beginSnapshot(path)) : begin()),
    persist: (_mode, attempt) => begin().then(attempt),
    runsAgainAfter: () => false,
    async execute(text, parameters) {
      const statement = forReader(text);
      if (statement.readonly) return promised(() => run(statement, parameters));
      const release = await takeTurn();
      return whenFree(() => run(forWriter(text), parameters)).finally(release);
    },
    lock: () => Promise.resolve(),
    isOneOf: (column, values) =>
      sql`${sql.ref(column)} in (select value from json_each(${values}))`,
    async close() {
      const release = await takeTurn();
      reader.close();
      writer.close();
      release();
    },
  };
}

/** On a connection of its own, since the shared reader must keep seeing what is committed. */
function beginSnapshot(path: string): DriverTransaction {
  const connection = new Sqlite(path, { readonly: true }).exec('begin');
  const prepare = statementCache(connection);
  return {
    execute: (text, parameters) => promised(() => run(prepare(text), parameters)),
    end: () => promised(() => void connection.close()),
  };
}

function run(statement: Sqlite.Statement, given: readonly unknown[] = []): QueryResult<unknown> {
  const values = given.map((value) => (Array.isArray(value) ? JSON.stringify(value) : value));
  if (statement.reader) return { rows: statement.all(values) };
  return { rows: [], numAffectedRows: BigInt(statement.run(values).changes) };
}

function promised<T>(action: () => T): Promise<T> {
  try {
    return Promise.resolve(action());
  } catch (error) {
    return Promise.reject(explained(error));
  }
}

function explained(error: unknown): Error {
  if (error instanceof Sqlite.SqliteError && OUTAGE.test(error.code)) return outage(error);
  return error instanceof Error ? error : new Error(String(error));
}

function statementCache(connection: Sqlite.Database): (text: string) => Sqlite.Statement {
  const cache = new Map<string, Sqlite.Statement>();
  return (text) => {
    const statement = cache.get(text) ?? connection.prepare(text);
    if (cache.size >= CACHED_STATEMENTS) cache.clear();
    cache.set(text, statement);
    return statement;
  };
}

/** Waits for another process's write lock. SQLite's own wait would block every other request. */
async function whenFree<T>(action: () => T): Promise<T> {
  const deadline = performance.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    try {
      return action();
    } catch (error) {
      const busy = error instanceof Sqlite.SqliteError && error.code.startsWith('SQLITE_BUSY');
      if (!busy) throw explained(error);
      if (performance.now() > deadline) {
        const message = 'Another process has kept the database locked for 30 seconds. Try again.';
        throw new MortiseError('unavailable', 'database-unavailable', message);
      }
      await setTimeout(1 + Math.random() * 3);
    }
  }
}
