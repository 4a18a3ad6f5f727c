import { Database } from '@mortise/database';
import { Inventory, type Availability } from '@mortise/inventory';
import type { Met } from '@mortise/modules';
import { StockLocations } from '@mortise/stock-locations/headless';
import { Deliveries } from './deliveries.js';
import { composeWarehouse } from './wiring.js';

const wanted = {
  database: Database,
  inventory: Inventory,
  deliveries: Deliveries,
  places: StockLocations,
};
export type Services = Met<typeof wanted>;
export type Row = readonly (string | number | null)[];

/** Runs a command's work and prints its rows, separated by tabs. */
export async function run(work: (services: Services) => Promise<readonly Row[]>): Promise<void> {
  const { services, stop } = await composeWarehouse().start(wanted);
  const rows = await work(services).finally(stop);
  for (const row of rows) console.log(row.join('\t'));
}

export function stockRows(stock: Iterable<Availability>): Row[] {
  const rows = [...stock].map((one) => [
    one.variantId,
    one.onHand,
    one.committed,
    one.adjustment,
    one.available,
  ]);
  return [['item', 'on hand', 'committed', 'expected', 'available'], ...rows];
}

export const placeHeader: Row = ['item', 'place', 'on hand', 'allocated'];

/** What each place has of an item. */
export async function levelRows({ inventory }: Services, item: string): Promise<Row[]> {
  const levels = (await inventory.levelsOf?.([item]))?.get(item) ?? [];
  return [placeHeader, ...levels.map(({ id, onHand, allocated }) => [item, id, onHand, allocated])];
}

/** Makes a change in one transaction, then shows the stock of the item that it returns: by place, if one was named. */
export function change(
  work: (services: Services) => Promise<string>,
  place?: string,
): Promise<void> {
  return run(async (services) => {
    const item = await services.database.transaction(() => work(services));
    if (place !== undefined) return levelRows(services, item);
    return stockRows((await services.inventory.availabilityOf([item])).values());
  });
}
