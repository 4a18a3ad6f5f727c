import type Sqlite from 'better-sqlite3';

/** The `user_version` of a file whose free pages hold no deleted text. */
const SCRUBBED = 1;

/** Rewrites the file once, because release 0.1.0 deleted rows without overwriting them. */
export function scrubOnce(file: Sqlite.Database): void {
  if (file.pragma('user_version', { simple: true }) !== 0) return;
  const isNew = file.pragma('page_count', { simple: true }) === 1;
  if (!isNew) file.exec('vacuum');
  file.pragma(`user_version = ${SCRUBBED}`);
  // The old pages stay in the file until the log is written back. If a reader prevents that now, a later checkpoint does it.
  if (!isNew) file.pragma('wal_checkpoint(truncate)');
}
