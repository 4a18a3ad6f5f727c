import { messageOf } from '@mortise/modules';
import { check } from '../client.js';
import { secondsOf } from '../load.js';
import { SoldOut } from './entrant.js';
import type { Profiler } from './profile.js';
import { settle, type Stall } from './stall.js';
import { purchase } from './works.js';

/** The header of the rows that `rush` gives. */
export const RUSH_COLUMNS = [
  'Shop',
  'Seconds',
  'Sales',
  'Units sold, by its stock',
  'Oversold',
  'Told "sold out"',
  'Failed',
  'Requests told to wait',
];

/** All shoppers come at once for one unit of one variant, of which there are `units`. */
export async function rush(
  stall: Stall,
  shoppers: number,
  units: number,
  profiler: Profiler = (_, work) => work(),
): Promise<(string | number)[]> {
  const { shop, catalogue } = stall;
  const article = catalogue[0]?.variants[0];
  check(article, 'an empty shop');
  await shop.setStock(article, units);
  let [sales, refused, failed, waits] = [0, 0, 0, 0];
  const shopper = (): Promise<unknown> =>
    purchase(stall, [article], () => waits++).then(
      () => sales++,
      (error: unknown) => {
        if (error instanceof SoldOut) refused++;
        else if (failed++ === 0) console.error(messageOf(error));
      },
    );
  const seconds = await profiler('rush', () =>
    secondsOf(() => Promise.all(Array.from({ length: shoppers }, shopper))),
  );
  // A rush can leave a shop stuck, and its figures so far are still worth printing.
  await settle(stall).catch((error: unknown) => console.error(messageOf(error)));
  await shop.restart(stall.url);
  const sold = await shop.unitsSold(article);
  const counts = [sales, sold, Math.max(0, sales - units, sold - units), refused, failed, waits];
  return [shop.name, seconds, ...counts.map(String)];
}
