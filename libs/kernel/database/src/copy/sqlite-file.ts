import { existsSync } from 'node:fs';
import Sqlite from 'better-sqlite3';

/** Runs `work` if the file is a shop's database with no damage. `copyTo` takes every table, known or not. */
export async function withSoundFile(
  path: string,
  work: (copyTo: (target: string) => void) => void | Promise<void>,
): Promise<void> {
  if (!existsSync(path)) throw new Error('there is no such file');
  const file = new Sqlite(path, { readonly: true });
  try {
    const verdict = file.pragma('quick_check(1)', { simple: true });
    if (verdict !== 'ok') throw new Error(`it is damaged (${String(verdict)})`);
    if (!file.prepare(`select 1 from sqlite_schema where name = 'database_migrations'`).get())
      throw new Error("it is not a shop's database");
    await work((target) => void file.prepare('vacuum into ?').run(target));
  } finally {
    file.close();
  }
}
