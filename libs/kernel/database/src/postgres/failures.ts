import pg from 'pg';

const DEADLOCK = '40P01';
const LOCK_NOT_AVAILABLE = '55P03';
const READ_ONLY = '25006';
/** The classes for connections, resources, shutdown and the system, and the end of an idle or overlong transaction. */
const OUTAGE = /^(08|53|57|58|25P0[34])/;
/** A write that fails for a quota or a limit on files has no code of its own, but it comes from this source. */
const STORAGE = /^(md|fd|xlog|slru|buffile)\.c$/;

const codeOf = (error: unknown): string | undefined =>
  error instanceof pg.DatabaseError ? error.code : undefined;

/** Whether the fault is in the server or the link, and not in the statement. */
export function isOutage(error: unknown, mayWrite: boolean): boolean {
  if (!(error instanceof pg.DatabaseError)) return true;
  // After a failover, the former primary may still answer as a replica.
  if (error.code === READ_ONLY) return mayWrite;
  return isLockTimeout(error) || OUTAGE.test(error.code ?? '') || STORAGE.test(error.file ?? '');
}

export function isLockTimeout(error: unknown): boolean {
  return codeOf(error) === LOCK_NOT_AVAILABLE;
}

export function isDeadlock(error: unknown): boolean {
  return codeOf(error) === DEADLOCK;
}

/** A newer release has added a column to a table that a prepared statement reads whole. */
export function isStalePlan(error: unknown): boolean {
  return error instanceof pg.DatabaseError && error.routine === 'RevalidateCachedQuery';
}
