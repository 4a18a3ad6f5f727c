import type { Postgres } from '@mortise/testing';
import { load, secondsOf, type Load, type Work } from '../load.js';
import { printTable } from '../table.js';
import { settle, type Stall } from './stall.js';

/** One shop's turn at one work. */
export interface Turn extends Load {
  /** The rate if the clock runs on until the last mail is written. */
  readonly sustained: number;
  /** For each piece of work, by PostgreSQL's own count, with begin, commit and background work. */
  readonly statements: number;
}

const statementsOf = ({ database }: Stall): string =>
  `pg_stat_statements join pg_database on dbid = pg_database.oid where datname = '${database}'`;

/** Runs the work, and waits for what it leaves for the background. */
export async function takeTurn(
  postgres: Postgres,
  stall: Stall,
  work: Work,
  extent: { seconds: number; clients: number },
): Promise<Turn> {
  await postgres.query('select pg_stat_statements_reset()');
  const began = performance.now();
  const result = await load(work, extent);
  const seconds =
    (performance.now() - began) / 1000 + (await secondsOf(() => stall.mailbox.delivered()));
  await settle(stall);
  const [row] = await postgres.query<{ calls: string | null }>(
    `select sum(calls) as calls from ${statementsOf(stall)}`,
  );
  return {
    ...result,
    sustained: result.done / seconds,
    statements: Number(row?.calls) / result.done,
  };
}

/** Prints the statements of the turn that has just ended, costliest first. */
export async function printStatements(
  postgres: Postgres,
  stall: Stall,
  { done }: Turn,
): Promise<void> {
  const rows = await postgres.query<{ calls: string; ms: number; query: string }>(
    `select calls, total_exec_time as ms, query from ${statementsOf(stall)} and calls * 20 >= ${done} order by ms desc`,
  );
  printTable(
    ['Calls for each', 'ms for each', 'Statement'],
    rows.map(({ calls, ms, query }) => [
      Number(calls) / done,
      ms / done,
      query
        .replace(/[\s|]+/g, ' ')
        .replaceAll('"', '')
        .slice(0, 160),
    ]),
  );
}
