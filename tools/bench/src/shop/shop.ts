import type { Postgres } from '@mortise/testing';
import { medianOf } from '../load.js';
import { printTable } from '../table.js';
import { catalogueOf } from './catalogue.js';
import { OPENERS } from './openers.js';
import type { ShopOptions } from './options.js';
import { attachProfiler, type Profiler } from './profile.js';
import { countRoundTrips } from './round-trips.js';
import { RUSH_COLUMNS, rush } from './rush.js';
import { setUp, type Stall } from './stall.js';
import { targetRows, type Results } from './targets.js';
import { printStatements, takeTurn } from './turn.js';
import { WORKS } from './works.js';

type Entry = Stall & Results;

/** What real shops do, on a catalogue that is shaped like theirs. */
export function shopBenchmark(
  options: ShopOptions,
): (postgres: Postgres, folder: string) => Promise<void> {
  return async (postgres, folder) => {
    const { products, clients, rounds, seconds, works, shoppers } = options;
    console.log(
      `${products} products, ${clients} clients, the median of ${rounds} × ${seconds} s\n`,
    );
    await postgres.query('create extension pg_stat_statements');
    const [catalogue, entries] = [catalogueOf(products), new Map<string, Entry>()];
    for (const [name, open] of Object.entries(OPENERS)) {
      if (options.shops.includes(name))
        entries.set(name, {
          ...(await setUp({ postgres, folder }, name, open, catalogue)),
          turns: new Map(),
        });
    }
    const [all, ours] = [[...entries.values()], entries.get('mortise')];

    if (works.includes('round-trips')) await printRoundTrips(all);
    const profiler = options.profile && ours ? await attachProfiler(ours) : undefined;
    const profilerOf = (entry: Entry): Profiler | undefined =>
      entry === ours ? profiler : undefined;
    await printRates(postgres, all, options, profilerOf);
    const targets = targetRows(ours, entries.get('vendure'));
    if (targets.length > 0) printTable(['Mortise', 'Measured', 'Target'], targets);

    if (!works.includes('rush')) return;
    const [units, rows] = [Math.floor(shoppers / 2), new Array<(string | number)[]>()];
    for (const entry of all) {
      console.error(`The rush on ${entry.shop.name}`);
      rows.push(await rush(entry, shoppers, units, profilerOf(entry)));
    }
    console.log(`${shoppers} shoppers at once want one of ${units} units\n`);
    printTable(RUSH_COLUMNS, rows);
  };
}

async function printRoundTrips(entries: readonly Entry[]): Promise<void> {
  console.error('Round trips');
  for (const entry of entries) entry.roundTrips = await countRoundTrips(entry);
  printTable(
    [
      'Round trips to PostgreSQL for a checkout',
      'Alone, until answered',
      'Alone, in all',
      'Under load, in all',
    ],
    entries.map(({ shop, roundTrips }) => [
      shop.name,
      roundTrips?.untilAnswered,
      roundTrips?.alone,
      roundTrips?.underLoad,
    ]),
  );
}

async function printRates(
  postgres: Postgres,
  entries: readonly Entry[],
  { works, seconds, clients, rounds }: ShopOptions,
  profilerOf: (entry: Entry) => Profiler | undefined,
): Promise<void> {
  const rows: (string | number)[][] = [];
  for (const [name, kind] of Object.entries(WORKS).filter(([name]) => works.includes(name))) {
    console.error(kind.title);
    const subjects = entries.flatMap((entry) => {
      const work = kind.of(entry);
      return work
        ? {
            entry,
            turn: (times = 1) =>
              takeTurn(postgres, entry, work, { seconds: times * seconds, clients }),
          }
        : [];
    });
    for (const { turn } of subjects) await turn(2);
    const failures = new Map<Entry, number>();
    const medians = await medianOf(
      rounds,
      subjects,
      async ({ entry, turn }) => {
        const result = await turn();
        failures.set(entry, (failures.get(entry) ?? 0) + result.failed);
        return { entry, result };
      },
      ({ result }) => result.perSecond,
    );
    for (const [index, { entry, result }] of medians.entries()) {
      const { perSecond, sustained, p50, p99, statements } = result;
      const failed = failures.get(entry) ?? 0;
      entry.turns.set(name, { ...result, failed });
      const withMail = name === 'checkout' ? sustained : '';
      rows.push([
        index === 0 ? kind.title : '',
        entry.shop.name,
        perSecond,
        withMail,
        p50,
        p99,
        statements,
        failed,
      ]);
    }
    // The profile has a turn of its own, since recording slows the server.
    for (const { entry, turn } of subjects) {
      const profiled = await profilerOf(entry)?.(name, turn);
      if (profiled) await printStatements(postgres, entry, profiled);
    }
  }
  if (rows.length > 0)
    printTable(
      [
        'Work',
        'Shop',
        'A second',
        'With mail written',
        'p50, ms',
        'p99, ms',
        'Statements',
        'Failed',
      ],
      rows,
    );
}
