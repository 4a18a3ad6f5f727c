/** How much of PostgreSQL one process takes, and how long it waits. SQLite needs none of these. */
export interface Limits {
  /** The most connections. 10 if left out. */
  readonly poolSize?: number;
  /** How long work waits for a lock that another transaction holds. 20 if left out. */
  readonly lockSeconds?: number;
  /** How long a transaction may send nothing before PostgreSQL undoes it. 10 if left out. */
  readonly idleSeconds?: number;
  /** How long a statement may run, except in a migration, a snapshot or a copy. 15 if left out. */
  readonly statementSeconds?: number;
}

/** The wait for a lock is the longest, so that a waiter outlasts a holder that has gone silent. */
export function withDefaults({
  poolSize = 10,
  lockSeconds = 20,
  idleSeconds = 10,
  statementSeconds = 15,
}: Limits): Required<Limits> {
  return { poolSize, lockSeconds, idleSeconds, statementSeconds };
}
