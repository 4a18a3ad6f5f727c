import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import type { Generated } from 'kysely';
import { mainLocation, type StockLocation } from '../location.js';

const REMEMBERED_MS = 1000;

interface Row {
  id: string;
  name: string;
  priority: number;
  countries: string;
  ships: number;
}

interface Tables {
  stock_locations_places: Row & { sequence: Generated<number> };
}

/** Every reading is by priority, and is empty for a shop that has never had a place. */
export interface LocationStore {
  read(): Promise<StockLocation[]>;
  /** As `read`, and no place can be removed until the transaction ends. */
  keep(): Promise<StockLocation[]>;
  /** As `read`, but that there is none is remembered for a second, so that such a shop's sales cost nothing more. */
  ifAny(): Promise<StockLocation[]>;
  save(location: StockLocation): Promise<void>;
  /** Waits for every transaction that keeps the place. */
  remove(id: string): Promise<void>;
}

export function createLocationStore(database: Database, clock: Clock): LocationStore {
  const tables = database.tables<Tables>();
  const select = () =>
    tables.selectFrom('stock_locations_places').selectAll().orderBy('priority').orderBy('sequence');
  const [rows, keptRows] = [database.prepare(select), database.prepare(() => select().forShare())];
  // The main place is never removed, so a shop that has had places always has some.
  let hasAny = false;
  let readAt = -Infinity;

  async function read(query = rows): Promise<StockLocation[]> {
    const now = clock.now().getTime();
    const found = await query();
    [hasAny, readAt] = [hasAny || found.length > 0, now];
    return found.map(locationIn);
  }

  return {
    read: () => read(),
    keep: () => read(keptRows),
    ifAny: async () =>
      hasAny || Math.abs(clock.now().getTime() - readAt) >= REMEMBERED_MS ? read() : [],

    async save(location) {
      hasAny = true;
      const insert = (one: StockLocation) =>
        tables.insertInto('stock_locations_places').values(rowOf(one));
      await insert(mainLocation)
        .onConflict((conflict) => conflict.doNothing())
        .execute();
      await insert(location)
        .onConflict((conflict) => conflict.column('id').doUpdateSet(rowOf(location)))
        .execute();
    },

    async remove(id) {
      await tables.deleteFrom('stock_locations_places').where('id', '=', id).execute();
    },
  };
}

function rowOf({ id, name, priority, countries, ships }: StockLocation): Row {
  return { id, name, priority, countries: countries.join(' '), ships: Number(ships) };
}

function locationIn({ id, name, priority, countries, ships }: Row): StockLocation {
  return {
    id,
    name,
    priority,
    countries: countries.split(' ').filter(Boolean),
    ships: ships === 1,
  };
}
