import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from './client.js';
import { threeOf, type Variant } from './contender.js';
import { load, type Work } from './load.js';
import { installMortise, shopifyCsv, type Mortise } from './mortise.js';
import { productNumber, productsFrom, scattered } from './products.js';

type Open = Awaited<ReturnType<Mortise['openBasket']>>;

export interface Grown {
  readonly shop: Mortise;
  readonly size: number;
  /** The catalogue's file. */
  readonly file: string;
  readonly works: Readonly<Record<string, Work>>;
  readonly checkout: Work;
}

/** A stopped shop on SQLite with `size` products, sales and live baskets, all made through its API. */
export async function grow(folder: string, size: number): Promise<Grown> {
  // The holds must outlast the run, and a remembered list would hide what the database does.
  const shop = await installMortise(folder, undefined, {
    MORTISE_HOLD_SECONDS: '86400',
    MORTISE_CATALOG_CACHE_MEGABYTES: '0',
  });
  const [products, file] = [productsFrom(0, size), join(folder, 'in.csv')];
  writeFileSync(file, shopifyCsv(products));
  await shop.command(['import', file]);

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
  const [ordinary, holders]: [Open[], Open[]] = [[], []];
  await fill(size * 0.9, async () => ordinary.push(await shop.openBasket(threeOf(next))));
  await fill(size * 0.1, async () => holders.push(await shop.openBasket([hot])));
  await shop.settled();
  await server.stop();

  const works = {
    Product: () => shop.showProduct(next()),
    'List, first page': first,
    'List, last page': last,
    'Basket edit': editOf(ordinary),
    Checkout: checkout,
    'Hot variant: product': () => shop.showProduct(hot),
    'Hot variant: basket edit': editOf(holders),
  };
  return { shop, size, file, works, checkout };
}

function editOf(baskets: readonly Open[]): Work {
  const [basket, quantity] = [scattered(baskets), scattered([1, 2, 3])];
  return () => basket().setQuantity(quantity());
}

async function fill(times: number, work: Work): Promise<void> {
  const result = await load(work, { times });
  check(result.failed === 0, result);
}
