import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { databases } from '@mortise/testing';
import { expect, it, onTestFinished, vi } from 'vitest';
import { restore } from './copy/backup.js';
import { openSqlite } from './sqlite-driver.js';

/** A file with deleted text in its free pages, which another connection still has open. */
function releasedFile() {
  const folder = mkdtempSync(join(tmpdir(), 'scrub-'));
  const path = join(folder, 'shop.db');
  const other = new Sqlite(path);
  onTestFinished(() => {
    other.close();
    rmSync(folder, { recursive: true });
  });
  other.exec(`pragma journal_mode = WAL;
    create table notes (name text primary key, body text);
    insert into notes values ('z', ''), ('gone', '${'zelda '.repeat(9000)}'), ('a', '');
    create table products (sequence integer primary key autoincrement);
    insert into products values (7), (40);
    pragma wal_checkpoint(truncate);
    delete from notes where name = 'gone'`);
  const hasTrace = () => [path, `${path}-wal`].some((one) => readFileSync(one).includes('zelda'));
  return { path, other, hasTrace, open: async () => (await openSqlite(path)).close() };
}

it('clears what was deleted earlier, once, and keeps serial keys and the order of rows', async () => {
  const { other, hasTrace, open } = releasedFile();
  const column = (query) => other.prepare(query).pluck().all();
  expect(hasTrace()).toBe(true);
  await Promise.all([open(), open()]);
  expect(hasTrace()).toBe(false);
  expect(column('select name from notes order by rowid')).toEqual(['z', 'a']);
  expect(column('select rowid from products')).toEqual([7, 40]);
  const version = column('pragma schema_version');
  await open();
  expect(column('pragma schema_version')).toEqual(version);
});

it('opens a file that there is no room to rewrite, and clears it the next time', async () => {
  const { hasTrace, open } = releasedFile();
  const { exec } = Sqlite.prototype;
  const full = vi.spyOn(Sqlite.prototype, 'exec').mockImplementation(function (text) {
    if (text === 'vacuum') throw new Sqlite.SqliteError('database or disk is full', 'SQLITE_FULL');
    return exec.call(this, text);
  });
  await open().finally(() => full.mockRestore());
  expect(hasTrace()).toBe(true);
  await open();
  expect(hasTrace()).toBe(false);
});

it.each(databases)('does not rewrite a backup that it restores to $name', async ({ newUrl }) => {
  const { path, other, hasTrace } = releasedFile();
  other.exec('create table database_migrations (owner text, name text, applied_at bigint)');
  // Whether the tables are a shop's makes no difference to the file.
  await restore(path, await newUrl(), []).catch(() => undefined);
  expect(hasTrace()).toBe(true);
});
