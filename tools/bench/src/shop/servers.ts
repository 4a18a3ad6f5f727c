import type { Postgres } from '@mortise/testing';
import { medianOf } from '../load.js';
import type { Program } from '../program.js';
import { printTable } from '../table.js';
import { catalogueOf } from './catalogue.js';
import type { Entrant } from './entrant.js';
import { openMortise } from './mortise-entrant.js';
import type { ServersOptions } from './options.js';
import { cpuSecondsOf } from './processor-time.js';
import { setUp, type Stall } from './stall.js';
import { takeTurn, type Turn } from './turn.js';
import { checkoutAt } from './works.js';

/** A turn, with the CPU seconds of each checkout. */
interface Costed extends Turn {
  readonly inServers: number;
  readonly inPostgres: number;
}

/** Checkouts with the rules on several Mortise processes that share one PostgreSQL. */
export function serversBenchmark(
  options: ServersOptions,
): (postgres: Postgres, folder: string) => Promise<void> {
  return async (postgres, folder) => {
    const { products, clients, rounds, seconds } = options;
    console.log(
      `${products} products, ${clients} clients a process, the median of ${rounds} × ${seconds} s\n`,
    );
    await postgres.query('create extension pg_stat_statements');
    const stall = await setUp({ postgres, folder }, 'mortise', openMortise, catalogueOf(products));
    const results: [number, Costed][] = [];
    for (const count of options.processes) {
      console.error(`Processes: ${count}`);
      const shops: Entrant[] = [stall.shop];
      while (shops.length < count) shops.push(await stall.shop.sibling());
      for (const result of await measure(postgres, stall, shops, options))
        results.push([count, result]);
    }
    printTable(
      [
        'Processes',
        'Checkouts a second',
        'With mail written',
        'p50, ms',
        'p99, ms',
        'Statements',
        'Failed',
      ],
      results.map(([count, one]) => [
        count,
        one.perSecond,
        one.sustained,
        one.p50,
        one.p99,
        one.statements,
        one.failed,
      ]),
    );
    printTable(
      [
        ...['Processes', 'CPU s a checkout: servers', 'CPU s a checkout: PostgreSQL'],
        ...[
          'A second on a server core',
          'A second on a PostgreSQL core',
          'Server cores to fill a PostgreSQL core',
        ],
      ],
      results.map(([count, { inServers, inPostgres }]) => [
        count,
        inServers,
        inPostgres,
        1 / inServers,
        1 / inPostgres,
        inServers / inPostgres,
      ]),
    );
  };
}

async function measure(
  postgres: Postgres,
  stall: Stall,
  shops: readonly Entrant[],
  { seconds, clients, rounds }: ServersOptions,
): Promise<Costed[]> {
  const [first] = await postgres.query<{ file: string }>(
    `select pg_read_file('postmaster.pid') as file`,
  );
  const servers: Program[] = [];
  for (const shop of shops) servers.push(await shop.restart(stall.url));
  const used = (): [number, number] => [
    cpuSecondsOf(servers.map(({ pid }) => pid)),
    cpuSecondsOf([parseInt(first?.file ?? '')]),
  ];
  const checkouts = shops.map((shop, index) => checkoutAt({ ...stall, shop }, 10 + index));
  let [next, failed] = [0, 0];
  const turn = (length: number): Promise<Turn> =>
    takeTurn(postgres, stall, async () => checkouts[next++ % checkouts.length]?.(), {
      seconds: length,
      clients: clients * shops.length,
    });

  // Each process has its own code to compile, so more of them take longer to warm up.
  await turn(2 * seconds * shops.length);
  async function costed(): Promise<Costed> {
    const before = used();
    const result = await turn(seconds);
    const after = used();
    failed += result.failed;
    return {
      ...result,
      inServers: (after[0] - before[0]) / result.done,
      inPostgres: (after[1] - before[1]) / result.done,
    };
  }
  const medians = await medianOf(rounds, [stall], costed, ({ sustained }) => sustained);
  for (const server of servers) await server.stop();
  return medians.map((median) => ({ ...median, failed }));
}
