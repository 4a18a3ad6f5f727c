import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Postgres } from '@mortise/testing';
import { threeOf, type Contender, type Variant } from './contender.js';
import { startFloor } from './floor.js';
import { load, medianOfThree, secondsOf, type Load, type Work } from './load.js';
import { installMortise } from './mortise.js';
import { productNumber, productsFrom, scattered } from './products.js';
import type { Program } from './program.js';
import { lastUnits, repeatedSubmit } from './races.js';
import { printTable } from './table.js';
import { installVendure } from './vendure.js';

const PRODUCTS = 1000;
const SECONDS = 8;

interface Stocked extends Contender {
  readonly variants: readonly Variant[];
  readonly pages: readonly Work[];
}

const works: Record<string, (shop: Stocked) => Work> = {
  'Product with price and availability'(shop) {
    const next = scattered(shop.variants.slice(2));
    return () => shop.showProduct(next());
  },
  'List of 24'({ pages }) {
    const next = scattered(pages);
    return () => next()();
  },
  'Guest checkout, 3 lines'(shop) {
    // The first two are kept for the races.
    const next = scattered(shop.variants.slice(2));
    return async () => (await shop.openBasket(threeOf(next))).pay();
  },
};

export async function compare(postgres: Postgres, folder: string): Promise<void> {
  await postgres.query('create extension pg_stat_statements');
  const contenders = [
    await installVendure(join(folder, 'vendure'), await postgres.newDatabase('vendure')),
    await installMortise(join(folder, 'postgres'), await postgres.newDatabase('mortise')),
    await installMortise(join(folder, 'sqlite')),
  ];
  const products = productsFrom(0, PRODUCTS);
  const [shops, servers]: [Stocked[], Program[]] = [[], []];
  for (const contender of contenders) {
    console.error(`Stocking ${contender.name}`);
    const server = contender.start();
    await server.until(() => contender.importProducts(products));
    shops.push({ ...contender, ...(await contender.survey(products)) });
    servers.push(server);
  }
  for (const server of servers) await server.stop();
  const { starts, memory } = await startAndRest(shops);

  const loads = new Map<string, Awaited<ReturnType<typeof counted>>[]>();
  for (const [name, workOf] of Object.entries(works)) {
    console.error(name);
    const subjects = shops.map((shop) => ({ shop, work: workOf(shop) }));
    for (const { shop, work } of subjects)
      await load(work, { seconds: 2 * SECONDS }).then(() => shop.settled());
    loads.set(
      name,
      await medianOfThree(subjects, ({ shop, work }) => counted(postgres, shop, work), rateOf),
    );
  }
  const floor = await startFloor(folder, await postgres.newDatabase('floor'));
  const [bare] = await medianOfThree([floor], (work) => load(work, { seconds: SECONDS }), rateOf);

  console.error('Races and imports');
  const races: string[][] = [];
  for (const shop of shops) {
    const [scarce, plenty] = shop.variants;
    if (scarce && plenty)
      races.push([shop.name, await lastUnits(shop, scarce), await repeatedSubmit(shop, plenty)]);
    await shop.settled();
  }
  for (const shop of shops) await shop.importProducts(productsFrom(PRODUCTS, PRODUCTS));
  const imports = await medianOfThree(
    shops,
    async (shop, round) =>
      PRODUCTS /
      (await secondsOf(() => shop.importProducts(productsFrom((round + 2) * PRODUCTS, PRODUCTS)))),
    Number,
  );

  const summary: [string, number[]][] = [
    ...[...loads].map(([name, all]): [string, number[]] => [`${name}, a second`, all.map(rateOf)]),
    ['Import, products a second', imports],
    ['Start to first answer, s', starts],
    ['Idle memory, MiB', memory],
  ];
  printTable(
    ['Work', ...shops.map(({ name }) => name), 'Ratio on PostgreSQL'],
    summary.map(([name, [peer = NaN, ours = NaN, embedded]]) => [
      name,
      peer,
      ours,
      embedded,
      ours / peer,
    ]),
  );
  printTable(
    ['Work', 'Shop', 'A second', 'p50, ms', 'p99, ms', 'Statements', 'Failed'],
    [
      ...[...loads].flatMap(([name, all]) =>
        all.map(({ perSecond, p50, p99, statements, failed }, index) => [
          index === 0 ? name : '',
          shops[index]?.name,
          perSecond,
          p50,
          p99,
          statements,
          failed,
        ]),
      ),
      [
        'Floor: one durable commit',
        'Bare Fastify',
        bare?.perSecond,
        bare?.p50,
        bare?.p99,
        '',
        bare?.failed,
      ],
    ],
  );
  printTable(
    ['Shop', '50 shoppers want the last 5 units', 'One basket is submitted 10 times at once'],
    races,
  );
}

function rateOf({ perSecond }: Load): number {
  return perSecond;
}

/** It leaves the servers running. */
async function startAndRest(
  shops: readonly Contender[],
): Promise<{ starts: number[]; memory: number[] }> {
  const servers = new Map<Contender, Program>();
  async function restart(shop: Contender): Promise<number> {
    await servers.get(shop)?.stop();
    return secondsOf(() => {
      const server = shop.start();
      servers.set(shop, server);
      return server.until(() => shop.showProduct(productNumber(0)));
    });
  }
  const starts = await medianOfThree(shops, restart, Number);
  // Long enough for Node to give back what starting took.
  await setTimeout(30_000);
  return { starts, memory: [...servers.values()].map((server) => server.mebibytes()) };
}

/** Statements are PostgreSQL's own count, with begin, commit and all that follows in the background. */
async function counted(
  postgres: Postgres,
  shop: Contender,
  work: Work,
): Promise<Load & { statements: number | undefined }> {
  await postgres.query('select pg_stat_statements_reset()');
  const result = await load(work, { seconds: SECONDS });
  await shop.settled();
  const [row] = await postgres.query<{ calls: string | null }>(
    `select sum(calls) as calls from pg_stat_statements join pg_database on dbid = pg_database.oid where datname = '${shop.database}'`,
  );
  return { ...result, statements: row?.calls ? Number(row.calls) / result.done : undefined };
}
