import { existsSync } from 'node:fs';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { MortiseError } from '@mortise/modules';
import type { Driver } from '../driver.js';
import { openDriver } from '../open-driver.js';
import { withCure } from '../postgres/cures.js';
import type { Schema } from '../schema.js';
import { dialectOf, withoutPassword } from '../url.js';
import { copyTables } from './copy-tables.js';

/**
 * Writes the database as it stands at one moment to a new SQLite file, and holds up no writer.
 * Nothing is migrated. `schemas` must include those of modules that are switched off.
 */
export async function backUp(url: string, path: string, schemas: readonly Schema[]): Promise<void> {
  await copy(url, requireFile(path), schemas);
}

/** Fills a new database of either kind from a backup, all or nothing. */
export async function restore(
  path: string,
  url: string,
  schemas: readonly Schema[],
): Promise<void> {
  await copy(requireFile(path), url, schemas);
}

function requireFile(path: string): string {
  if (dialectOf(path) === 'sqlite') return path;
  throw new MortiseError(
    'invalid',
    'copy-failed',
    `A backup is a file, and "${withoutPassword(path)}" is not the path of one.`,
  );
}

async function copy(from: string, to: string, schemas: readonly Schema[]): Promise<void> {
  try {
    if (dialectOf(from) === 'sqlite') {
      const { withSoundFile } = await import('./sqlite-file.js');
      if (dialectOf(to) === 'sqlite')
        return await withSoundFile(from, (copyTo) => intoNewFile(to, copyTo));
      await withSoundFile(from, () => undefined);
    }
    const between = (target: string): Promise<void> =>
      using(from, (source) => using(target, (driver) => copyTables(source, driver, schemas)));
    await (dialectOf(to) === 'sqlite' ? intoNewFile(to, between) : between(to));
  } catch (error) {
    const message = `Cannot copy ${withoutPassword(from)} to ${withoutPassword(to)}: ${withCure(error).replace(/\.$/, '')}. Nothing was written.`;
    throw new MortiseError('setup', 'copy-failed', message);
  }
}

async function using(url: string, work: (driver: Driver) => Promise<void>): Promise<void> {
  // A copy must not rewrite its source, and its target is new.
  const driver = await openDriver(url, { poolSize: 1 }, { scrub: false });
  await work(driver).finally(() => driver.close());
}

/** The file gets its name only once it is whole and on the disk. */
async function intoNewFile(
  path: string,
  fill: (part: string) => void | Promise<void>,
): Promise<void> {
  // A log that was left behind would be replayed into the new file.
  const taken = [path, `${path}-wal`].find((one) => existsSync(one));
  if (taken) throw new Error(`${taken} exists. Move it away, or name another file`);
  await mkdir(dirname(path), { recursive: true });
  const part = `${path}.${process.pid}.part`;
  const file = await open(part, 'wx', 0o600);
  try {
    await fill(part);
    await file.sync();
    await rename(part, path);
  } finally {
    await file.close();
    for (const ending of ['', '-wal', '-shm', '-journal']) await rm(part + ending, { force: true });
  }
}
