import type { Database } from '@mortise/database';
import {
  DEFAULT_PLACE,
  MAX_UNITS,
  type Availability,
  type Inventory,
  type Stock,
  type Units,
} from '@mortise/inventory';
import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { Books } from './books.js';
import {
  locationOf,
  orMain,
  refusal,
  requireLocation,
  type StockLocation,
  type StockLocationInput,
} from './location.js';
import { LOCATIONS_LOCK } from './naming.js';
import { requireOnHand, settleWithoutLoss } from './spread/shelving.js';
import type { Spread } from './spread/spread.js';
import type { LedgerQuery, PlaceMovement } from './store/ledger-store.js';

const CHUNK = 200;

/** Units to move between the places with these ids. */
export interface StockTransfer {
  readonly from: string;
  readonly to: string;
  readonly units: readonly Units[];
}

/** What a place has of one variant. */
export interface StockInPlace {
  readonly variantId: string;
  readonly onHand: number;
  readonly allocated: number;
}

/** The places of stock. To count or adjust one, name it to `Inventory`. An unknown id throws `place-not-found`. */
export interface StockLocations {
  /** By priority. The place `default` is always among them. */
  list(): Promise<readonly StockLocation[]>;
  /** Makes a place, or edits the one with this id. */
  save(id: string, input: StockLocationInput): Promise<StockLocation>;
  /** Throws `place-in-use` while it has stock, or a sale is to be collected there. */
  remove(id: string): Promise<void>;
  /** Moves all the units or none. Allocations follow, or it throws `place-stock-allocated`. */
  transfer(transfer: StockTransfer, reference: string): Promise<void>;
  /** The variants that a place has, in the order of their ids. */
  stockIn(id: string, limit: number, afterVariantId?: string): Promise<readonly StockInPlace[]>;
  /** A place's ledger, newest first. */
  movementsOf(id: string, query?: LedgerQuery): Promise<readonly PlaceMovement[]>;
}

/** The service through which modules manage places. */
export const StockLocations: Service<StockLocations, 'one'> = oneService('StockLocations');

interface StockLocationsNeeds {
  readonly database: Database;
  readonly inventory: Inventory;
  readonly books: Books;
}

export function createStockLocations({
  database,
  inventory,
  books,
}: StockLocationsNeeds): StockLocations {
  const { locations, spreads: stored } = books;

  async function stockOf(variantIds: readonly string[]): Promise<Stock[]> {
    return [...(await inventory.availabilityOf(variantIds)).values()].map(ownStock);
  }

  /** An adjustment by nothing takes inventory's locks, and writes nothing to its ledger. */
  async function lock(variantIds: readonly string[]): Promise<Stock[]> {
    await inventory.adjust(
      variantIds.map((variantId) => ({ variantId, quantity: 0 })),
      '',
    );
    return stockOf(variantIds);
  }

  async function usedIn(id: string): Promise<string[]> {
    return [...(await stored.stockedIn(id, CHUNK)), ...(await stored.collectedAt(id))];
  }

  /** The main place has no rows for what was counted before there were places, so all stock is read for it. */
  async function* candidatesIn(id: string, after: string): AsyncIterable<readonly Stock[]> {
    if (id === DEFAULT_PLACE) {
      for await (const chunk of inventory.allStock(CHUNK))
        yield chunk.filter((one) => one.variantId > after && one.onHand > 0);
      return;
    }
    for (let ids = await stored.stockedIn(id, CHUNK, after); ids.length > 0;) {
      yield await stockOf(ids);
      ids = await stored.stockedIn(id, CHUNK, ids.at(-1));
    }
  }

  return {
    list: async () => orMain(await locations.read()),

    save: (id, input) =>
      database.transaction(async () => {
        await database.lock(LOCATIONS_LOCK);
        const location = locationOf(
          id,
          input,
          (await locations.read()).find((one) => one.id === id),
        );
        await locations.save(location);
        return location;
      }),

    remove: (id) =>
      database.transaction(async () => {
        await database.lock(LOCATIONS_LOCK);
        const all = await locations.read();
        requireLocation(all, id);
        if (id === DEFAULT_PLACE) throw inUse('The main place can be renamed, but not removed.');
        const isUsed = 'This place has stock or open sales. Move or ship those first.';
        // The rows may be of units that have gone unseen, or of sales that were never paid.
        for (let ids = await usedIn(id); ids.length > 0; ids = await usedIn(id)) {
          const spreads = await books.open(await lock(ids), all);
          if (spreads.some((spread) => uses(spread, id))) throw inUse(isUsed);
          await books.close(spreads);
        }
        await locations.remove(id);
        // The removal has waited for any count or sale that was under way, which shows only now.
        if ((await usedIn(id)).length > 0) throw inUse(isUsed);
      }),

    transfer: ({ from, to, units }, reference) =>
      database.transaction(async () => {
        if (from === to) throw refusal('to', 'Choose two different places.');
        for (const { quantity } of units) requireQuantity(quantity);
        const stock = await lock(units.map(({ variantId }) => variantId));
        const all = await locations.keep();
        for (const id of [from, to]) requireLocation(all, id);
        const spreads = await books.open(stock, all);
        for (const spread of spreads) {
          for (const { variantId, quantity } of units) {
            if (variantId !== spread.stock.variantId) continue;
            requireOnHand(spread, from, quantity);
            spread.enter({ place: from, kind: 'transfer', quantity: -quantity, reference });
            spread.enter({ place: to, kind: 'transfer', quantity, reference });
          }
          settleWithoutLoss(spread);
        }
        await books.close(spreads);
      }),

    stockIn: (id, limit, after = '') =>
      database.snapshot(async () => {
        const all = orMain(await locations.read());
        requireLocation(all, id);
        const found: StockInPlace[] = [];
        for await (const stock of candidatesIn(id, after)) {
          for (const spread of stock.length > 0 ? await books.open(stock, all) : []) {
            const [onHand, allocated] = [spread.onHand(id), spread.allocated(id)];
            if (onHand > 0) found.push({ variantId: spread.stock.variantId, onHand, allocated });
          }
          if (found.length >= limit) break;
        }
        return found.slice(0, limit);
      }),

    async movementsOf(id, query = {}) {
      requireLocation(await locations.read(), id);
      return books.ledger.movementsOf(id, query);
    },
  };
}

/** For a variant that has been given parts, `backorder` speaks of those. */
function ownStock(one: Availability): Stock {
  return { ...one, backorder: one.ownBackorder ?? one.backorder };
}

function uses(spread: Spread, id: string): boolean {
  return (
    spread.onHand(id) > 0 ||
    spread.shares.some(({ quantity, reach }) => quantity > 0 && reach.place === id)
  );
}

function inUse(message: string): MortiseError {
  return new MortiseError('conflict', 'place-in-use', message);
}

function requireQuantity(quantity: number): void {
  if (Number.isInteger(quantity) && quantity >= 1 && quantity <= MAX_UNITS) return;
  const message = `A quantity must be a whole number from 1 to ${MAX_UNITS}, not ${quantity}.`;
  throw new MortiseError('invalid', 'invalid-quantity', message);
}
