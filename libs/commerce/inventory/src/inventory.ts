import { inChunks, sharedReads, type Database } from '@mortise/database';
import { MortiseError, oneService, type Clock, type Service } from '@mortise/modules';
import type { AvailabilityAdjuster } from './availability-adjuster.js';
import {
  shortageOf,
  totalsByVariant,
  type Availability,
  type Demand,
  type Shortage,
} from './availability.js';
import { partsOf, type BillOfMaterials } from './bill-of-materials.js';
import { createMoves } from './moves.js';
import type { OngoingSalesCalculator } from './ongoing-sales-calculator.js';
import { createReadings } from './readings.js';
import {
  onePlace,
  type Allocation,
  type Place,
  type PlaceLevel,
  type Reach,
  type StockPlaces,
  type Whereabouts,
} from './stock-places.js';
import { createStockStore } from './stock-store.js';
import type { Movement, StockCount, Units } from './stock.js';

/** Who wants what. `claimant` is passed to the calculator, which leaves that claimant's own units out. */
export interface Claim {
  readonly claimant: string;
  readonly demands: readonly Demand[];
  /** With none, the stock of every place counts. */
  readonly reach?: Reach | undefined;
}

/** Stock, and what of it can be sold. Every change is written to the ledger under its `reference`. */
export interface Inventory {
  /** One entry for each variant asked for. It is a reading, and promises nothing. */
  availabilityOf(
    variantIds: readonly string[],
    reach?: Reach,
  ): Promise<ReadonlyMap<string, Availability>>;
  /** What one unit takes, for those variants that are made of others. Claim and move those parts, and not the variant. */
  partsOf?(variantIds: readonly string[]): Promise<ReadonlyMap<string, readonly Units[]>>;
  /** Every variant that has been counted. Each chunk is read only when it is asked for. */
  allStock(chunkSize?: number): AsyncIterable<readonly Availability[]>;
  /**
   * Locks the variants, checks the demands, and runs `record` in the same transaction. `record`
   * must store the claim where the calculator will count it, and is told which optional demands
   * fell short. If another one does, the claim throws `insufficient-stock`.
   */
  claim<T>(claim: Claim, record: (shortages: readonly Shortage[]) => Promise<T>): Promise<T>;
  /** Sets a sale's claimed units aside in places within reach. It is called in the claim, and again if the reach changes. */
  allocate?(units: readonly Units[], reference: string, reach: Reach): Promise<void>;
  /** Sets what is on hand, in all or in one place, and how each variant is tracked. */
  count(counts: readonly StockCount[], reference: string, at?: Whereabouts): Promise<void>;
  /** Adds to what is on hand, or takes away with a negative quantity. */
  adjust(units: readonly Units[], reference: string, at?: Whereabouts): Promise<void>;
  /** Marks claimed units as sold. It never refuses for want of stock: the claim was the check. */
  commit(units: readonly Units[], reference: string): Promise<void>;
  /** Puts sold units back on sale. */
  release(units: readonly Units[], reference: string): Promise<void>;
  /** Takes sold units off the shelf. What is on hand stops at zero, as when a backorder goes straight out. */
  ship(units: readonly Units[], reference: string, at?: Whereabouts): Promise<void>;
  /** Puts shipped units back on the shelf. */
  takeBack(units: readonly Units[], reference: string, at?: Whereabouts): Promise<void>;
  /** A variant's ledger, newest first. */
  movementsOf(variantId: string, limit?: number, offset?: number): Promise<readonly Movement[]>;
  /** Variants that can run out and have at most `most` unsold, fewest first. */
  lowStock(most: number, limit: number, offset?: number): Promise<readonly Availability[]>;
  /** Every place, the first to be used first. */
  places?(): Promise<readonly Place[]>;
  /** What each place has, by variant id. */
  levelsOf?(variantIds: readonly string[]): Promise<ReadonlyMap<string, readonly PlaceLevel[]>>;
  /** Where the units of a sale are set aside. Empty in a shop with one place. */
  allocationsOf?(reference: string): Promise<readonly Allocation[]>;
}

/** The service through which modules read and change stock. */
export const Inventory: Service<Inventory, 'one'> = oneService('Inventory');

/** What `createInventory` needs. */
export interface InventoryNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly ongoingSales: OngoingSalesCalculator;
  readonly adjusters: readonly AvailabilityAdjuster[];
  readonly bills?: readonly BillOfMaterials[] | undefined;
  readonly places?: StockPlaces | undefined;
}

/** Makes an inventory on a database that has `inventorySchema`. */
export function createInventory(needs: InventoryNeeds): Inventory {
  const { database, clock, bills = [], places = onePlace } = needs;
  const store = createStockStore(database);
  const { availability, reading, lowest } = createReadings(store, needs);

  async function readNow(
    ids: readonly string[],
    reach?: Reach,
  ): Promise<Map<string, Availability>> {
    const all = await reading(await store.read(ids), reach);
    return new Map(all.map((one) => [one.variantId, one]));
  }
  const read = sharedReads(database, readNow);

  return {
    async availabilityOf(variantIds, reach) {
      const all = await (reach ? readNow(variantIds, reach) : read(variantIds));
      // The shared read has every id that was asked for, among those of other callers.
      return new Map(variantIds.map((id) => [id, all.get(id) as Availability]));
    },

    partsOf: (variantIds) => partsOf(variantIds, bills),

    allStock: (chunkSize = 500) =>
      inChunks(async (last: Availability | undefined) =>
        reading(await store.after(last?.variantId ?? '', chunkSize)),
      ),

    claim: ({ claimant, demands, reach }, record) =>
      database.transaction(async () => {
        const wanted = totalsByVariant(demands, 1);
        const required = new Set(demands.filter((d) => !d.optional).map((d) => d.variantId));
        const shortages = (
          await availability(await store.lock([...wanted.keys()]), reach, claimant)
        )
          .map((one) => shortageOf(one, wanted.get(one.variantId) ?? 0))
          .filter((shortage) => shortage !== undefined);
        const refused = shortages.filter(({ variantId }) => required.has(variantId));
        if (refused.length > 0) throw insufficientStock(refused);
        return record(shortages);
      }),

    allocate: (units, reference, reach) =>
      database.transaction(() =>
        places.allocate({ reference, units, reach }, () =>
          store.lock([...totalsByVariant(units, 1).keys()]),
        ),
      ),

    ...createMoves(store, { database, clock, places }),

    places: () => places.list(),
    levelsOf: (ids) => database.snapshot(async () => places.levelsOf(await store.read(ids))),
    allocationsOf: (reference) => places.allocationsOf(reference),

    movementsOf: (variantId, limit = 100, offset = 0) => store.movements(variantId, limit, offset),

    lowStock: async (most, limit, offset = 0) => availability(await lowest(most, limit, offset)),
  };
}

function insufficientStock(shortages: readonly Shortage[]): MortiseError {
  const message = shortages
    .map(
      ({ variantId, wanted, available }) =>
        `${variantId}: ${wanted} wanted, ${available} available.`,
    )
    .join(' ');
  return new MortiseError('conflict', 'insufficient-stock', message, {
    shortages: shortages.map(({ variantId, wanted, available }) => ({
      variantId,
      wanted,
      available,
    })),
  });
}
