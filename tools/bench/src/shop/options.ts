import { parseArgs } from 'node:util';
import { CLIENTS } from '../load.js';
import { OPENERS } from './openers.js';
import { WORKS } from './works.js';

const text = (value: number): { type: 'string'; default: string } => ({
  type: 'string',
  default: String(value),
});
const SIZES = { products: text(2000), seconds: text(8), rounds: text(3), clients: text(CLIENTS) };

/** How large a run is. */
interface Sizes {
  readonly products: number;
  /** Of one turn. The warming up takes twice as long. */
  readonly seconds: number;
  readonly rounds: number;
  readonly clients: number;
}

/** The options of `npm run bench -- shop`. */
export interface ShopOptions extends Sizes {
  readonly shops: readonly string[];
  readonly works: readonly string[];
  readonly shoppers: number;
  readonly profile: boolean;
}

/** The options of `npm run bench -- servers`. */
export interface ServersOptions extends Sizes {
  readonly processes: readonly number[];
}

/** Reads the command line, and names what is wrong with it. */
export function shopOptions(args: readonly string[]): ShopOptions {
  const { values } = parseArgs({
    args: [...args],
    options: {
      ...SIZES,
      shop: { type: 'string' },
      work: { type: 'string' },
      shoppers: text(1000),
      profile: { type: 'boolean', default: false },
    },
  });
  const shops = someOf('shop', values.shop, Object.keys(OPENERS));
  if (values.profile && !shops.includes('mortise'))
    throw new Error("--profile records Mortise's server, so --shop must include mortise.");
  return {
    ...sizesOf(values),
    shops,
    works: someOf('work', values.work, [...Object.keys(WORKS), 'round-trips', 'rush']),
    shoppers: whole('shoppers', values.shoppers, 2),
    profile: values.profile,
  };
}

/** Reads the command line, and names what is wrong with it. */
export function serversOptions(args: readonly string[]): ServersOptions {
  const { values } = parseArgs({
    args: [...args],
    options: { ...SIZES, processes: { type: 'string', default: '1,2,4' } },
  });
  return {
    ...sizesOf(values),
    processes: values.processes.split(',').map((one) => whole('processes', one, 1)),
  };
}

function sizesOf(values: Readonly<Record<keyof Sizes, string>>): Sizes {
  const rounds = whole('rounds', values.rounds, 1);
  if (rounds % 2 === 0) throw new Error(`--rounds must be an odd number, not "${rounds}".`);
  return {
    rounds,
    products: whole('products', values.products, 2),
    seconds: whole('seconds', values.seconds, 1),
    clients: whole('clients', values.clients, 1),
  };
}

function whole(name: string, value: string, least: number): number {
  if (!/^\d+$/.test(value) || Number(value) < least)
    throw new Error(`--${name} must be a whole number from ${least}, not "${value}".`);
  return Number(value);
}

function someOf(
  name: string,
  value: string | undefined,
  known: readonly string[],
): readonly string[] {
  const chosen = value?.split(',') ?? known;
  const unknown = chosen.find((one) => !known.includes(one));
  if (unknown !== undefined)
    throw new Error(`There is no ${name} "${unknown}". Name some of ${known.join(', ')}.`);
  return chosen;
}
