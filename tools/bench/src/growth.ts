import { join } from 'node:path';
import type { Postgres } from '@mortise/testing';
import { check } from './client.js';
import { grow, type Grown } from './grown-shop.js';
import { load, medianOfThree, secondsOf } from './load.js';
import type { Mortise } from './mortise.js';
import { productNumber } from './products.js';
import { PRINT_PEAK, peakMegabytes } from './program.js';
import { figure, printTable } from './table.js';

const SIZES = [10_000, 100_000];
const SECONDS = 4;

type Row = (string | number)[];

interface Run {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Two shops, of which one has ten times the products, sales and live baskets of the other. */
export async function growth(postgres: Postgres, folder: string): Promise<void> {
  const shops: Grown[] = [];
  for (const size of SIZES) {
    console.error(`Growing a shop to ${size}`);
    shops.push(await grow(join(folder, String(size)), size));
  }

  for (const database of ['PostgreSQL', 'SQLite']) {
    console.error(database);
    const runs: Record<string, Run>[] = [];
    for (const { shop, size, file } of shops) {
      const newUrl = (name: string): Promise<string> =>
        database === 'PostgreSQL'
          ? postgres.newDatabase(`${name}_${size}`)
          : Promise.resolve(join(shop.folder, `${name}.db`));
      shop.use(await newUrl('empty'));
      const files = {
        Import: await timed(shop, 'import', file),
        Export: await timed(shop, 'export', `${file}.out`),
      };
      shop.use(await newUrl('grown'));
      runs.push({ ...files, Restore: await timed(shop, 'restore', join(shop.folder, 'shop.db')) });
    }
    if (database === 'PostgreSQL') {
      // Else the upkeep that follows a restore runs during the first measurement.
      for (const size of SIZES) await postgres.query('vacuum analyze', `grown_${size}`);
      await postgres.query('checkpoint');
    }
    const fileRows = ['Import', 'Export', 'Restore'].map((name): Row => {
      const [small, large] = runs.map((run) => run[name]);
      const cells = [small, large].map(
        (run) => `${figure(run?.seconds)} s, ${figure(run?.megabytes)} MB`,
      );
      return [name, ...cells, (large?.seconds ?? NaN) / (small?.seconds ?? NaN)];
    });
    printTable(
      [database, ...SIZES.map(figure), 'Times slower'],
      [...(await underLoad(shops)), ...fileRows],
    );
  }
}

async function underLoad(shops: readonly Grown[]): Promise<Row[]> {
  const servers = shops.map(({ shop }) => ({ shop, server: shop.start() }));
  for (const { shop, server } of servers)
    await server.until(() => shop.showProduct(productNumber(0)));
  const rows: Row[] = [];
  for (const name of Object.keys(shops[0]?.works ?? {})) {
    for (const grown of shops) await rateOf(grown, name);
    const [small = NaN, large = NaN] = await medianOfThree(
      shops,
      (grown) => rateOf(grown, name),
      Number,
    );
    rows.push([`${name}, a second`, small, large, small / large]);
  }
  const during: string[] = [];
  for (const grown of shops) during.push(await sellDuringImport(grown));
  for (const { server } of servers) await server.stop();
  return [...rows, ['Checkout by 2 clients during an import', ...during, '']];
}

async function rateOf({ shop, works }: Grown, name: string): Promise<number> {
  const work = works[name];
  check(work, name);
  const result = await load(work, { seconds: SECONDS });
  check(result.failed === 0, result);
  await shop.settled();
  return result.perSecond;
}

async function timed(shop: Mortise, ...args: string[]): Promise<Run> {
  let output = '';
  const seconds = await secondsOf(async () => (output = await shop.command(args, PRINT_PEAK)));
  return { seconds, megabytes: peakMegabytes(output) };
}

/** The whole catalogue is imported again, so the import writes the very rows that are being sold. */
async function sellDuringImport({ shop, file, checkout }: Grown): Promise<string> {
  const ended = new AbortController();
  const selling = load(checkout, { clients: 2, until: ended.signal });
  await shop.command(['import', file]).finally(() => ended.abort());
  const { perSecond, p99, failed } = await selling;
  await shop.settled();
  return `${figure(perSecond)} a second, p99 ${figure(p99)} ms, ${failed} failed`;
}
