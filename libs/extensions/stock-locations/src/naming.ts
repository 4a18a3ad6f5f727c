import type { Database } from '@mortise/database';
import { locationOf, orMain, type StockLocation } from './location.js';
import type { LocationStore } from './store/location-store.js';

/** Whoever makes or edits a place holds this `database.lock`. */
export const LOCATIONS_LOCK = 'stock-locations';

const plain = (text: string): string =>
  text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .toLowerCase();

/** An id that follows a name, and that none of the places has. */
export function idFor(name: string, locations: readonly StockLocation[]): string {
  const words = plain(name)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g);
  const stem = words?.join('-').slice(0, 50) ?? 'place';
  const taken = new Set(locations.map(({ id }) => id));
  let id = stem;
  for (let count = 2; taken.has(id); count++) id = `${stem}-${count}`;
  return id;
}

/** The place with this name or id, in any case of letters. It is made if there is none. */
export function locationNamed(
  database: Database,
  store: LocationStore,
  name: string,
): Promise<StockLocation> {
  return database.transaction(async () => {
    await database.lock(LOCATIONS_LOCK);
    const all = orMain(await store.read());
    const found =
      all.find((one) => plain(one.name) === plain(name)) ??
      all.find(({ id }) => plain(id) === plain(name));
    if (found) return found;
    const location = locationOf(idFor(name, all), { name });
    await store.save(location);
    return location;
  });
}
