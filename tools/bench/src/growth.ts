import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Postgres } from '@mortise/testing';
import { check } from './client.js';
import { threeOf, type Variant } from './contender.js';
import { load, medianOfThree, secondsOf, type Load, type Work } from './load.js';
import { installMortise, shopifyCsv, type Mortise } from './mortise.js';
import { productNumber, productsFrom, scattered } from './products.js';
import { figure, printTable } from './table.js';

const SIZES = [10_000, 100_000];
const SECONDS = 4;
const PRINT_PEAK = [
  '--import',
  'data:text/javascript,process.on("exit",()=>console.log("peak",process.resourceUsage().maxRSS))',
];

type Row = [name: string, ...cells: (string | number)[]];

interface Grown {
  readonly shop: Mortise;
  readonly works: Readonly<Record<string, Work>>;
  readonly checkout: Work;
  readonly files: Readonly<Record<string, { seconds: number; megabytes: number }>>;
  stop(): Promise<void>;
}

/** Two shops on each database. One has ten times the products, sales and live baskets of the other. */
export async function growth(postgres: Postgres, folder: string): Promise<void> {
  for (const database of ['PostgreSQL', 'SQLite']) {
    const shops: Grown[] = [];
    for (const size of SIZES) {
      console.error(`Growing a shop on ${database} to ${size}`);
      const url =
        database === 'PostgreSQL' ? await postgres.newDatabase(`shop_${size}`) : undefined;
      // The holds must outlast the run.
      shops.push(
        await grow(
          await installMortise(join(folder, `${database}-${size}`), url, {
            MORTISE_HOLD_SECONDS: '86400',
          }),
          size,
        ),
      );
    }
    const rows: Row[] = [];
    for (const name of Object.keys(shops[0]?.works ?? {})) {
      const [small = NaN, large = NaN] = await medianOfThree(
        shops,
        ({ shop, works }) => rateOf(shop, works[name]),
        Number,
      );
      rows.push([`${name}, a second`, small, large, small / large]);
    }
    for (const name of ['Import', 'Export']) {
      const [small, large] = shops.map(({ files }) => files[name]);
      const cells = [small, large].map(
        (one) => `${figure(one?.seconds)} s, ${figure(one?.megabytes)} MB`,
      );
      rows.push([name, ...cells, (large?.seconds ?? NaN) / (small?.seconds ?? NaN)]);
    }
    const during: string[] = [];
    for (const grown of shops) during.push(await sellDuringImport(grown));
    rows.push(['Checkout by 2 clients during an import', ...during, '']);
    printTable([database, ...SIZES.map(figure), 'Times slower'], rows);
    for (const one of shops) await one.stop();
  }
}

async function grow(shop: Mortise, size: number): Promise<Grown> {
  const products = productsFrom(0, size);
  const [input, output] = [join(shop.folder, 'in.csv'), join(shop.folder, 'out.csv')];
  writeFileSync(input, shopifyCsv(products));
  const files = {
    Import: await timed(shop, 'import', input),
    Export: await timed(shop, 'export', output),
  };

  const server = shop.start();
  await server.until(() => shop.showProduct(productNumber(0)));
  const {
    variants: [hot, ...variants],
    pages,
  } = await shop.survey(products);
  const [first, last, next] = [pages[0], pages.at(-1), scattered<Variant>(variants)];
  check(hot && first && last, 'an empty shop');
  const checkout = async (): Promise<string> => (await shop.openBasket(threeOf(next))).pay();
  await fill(size, checkout);

  // A tenth of the baskets hold the hot variant.
  type Open = Awaited<ReturnType<Mortise['openBasket']>>;
  const [ordinary, holders]: [Open[], Open[]] = [[], []];
  await fill(size * 0.9, async () => ordinary.push(await shop.openBasket(threeOf(next))));
  await fill(size * 0.1, async () => holders.push(await shop.openBasket([hot])));
  await shop.settled();
  const editOf = (baskets: readonly Open[]): Work => {
    const [basket, quantity] = [scattered(baskets), scattered([1, 2, 3])];
    return () => basket().setQuantity(quantity());
  };
  const works = {
    Product: () => shop.showProduct(next()),
    'List, first page': first,
    'List, last page': last,
    'Basket edit': editOf(ordinary),
    Checkout: checkout,
    'Hot variant: product': () => shop.showProduct(hot),
    'Hot variant: basket edit': editOf(holders),
  };
  return { shop, works, checkout, files, stop: () => server.stop() };
}

async function fill(times: number, work: Work): Promise<void> {
  const result = await load(work, { times });
  check(result.failed === 0, result);
}

async function rateOf(shop: Mortise, work?: Work): Promise<number> {
  check(work, 'no such work');
  const result = await load(work, { seconds: SECONDS });
  check(result.failed === 0, result);
  await shop.settled();
  return result.perSecond;
}

async function timed(
  shop: Mortise,
  ...args: string[]
): Promise<{ seconds: number; megabytes: number }> {
  let output = '';
  const seconds = await secondsOf(async () => (output = await shop.command(args, PRINT_PEAK)));
  return { seconds, megabytes: (Number(/peak (\d+)/.exec(output)?.[1]) * 1024) / 1e6 };
}

/** The whole catalogue is imported again, so the import writes the very rows that are being sold. */
async function sellDuringImport({ shop, checkout }: Grown): Promise<string> {
  const ended = new AbortController();
  const selling: Promise<Load> = load(checkout, { clients: 2, until: ended.signal });
  await shop.command(['import', join(shop.folder, 'in.csv')]).finally(() => ended.abort());
  const { perSecond, p99, failed } = await selling;
  await shop.settled();
  return `${figure(perSecond)} a second, p99 ${figure(p99)} ms, ${failed} failed`;
}
