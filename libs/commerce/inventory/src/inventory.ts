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
import type { OngoingSalesCalculator } from './ongoing-sales-calculator.js';
import { createReadings } from './readings.js';
import { createStockStore } from './stock-store.js';
import {
  MAX_UNITS,
  requireUnits,
  type Movement,
  type MovementKind,
  type Stock,
  type StockCount,
  type Units,
} from './stock.js';

/** Who wants what. `claimant` is passed to the calculator, which leaves that claimant's own units out. */
export interface Claim {
  readonly claimant: string;
  readonly demands: readonly Demand[];
}

/** Stock, and what of it can be sold. Every change is written to the ledger under its `reference`. */
export interface Inventory {
  /** One entry for each variant asked for. It is a reading, and promises nothing. */
  availabilityOf(variantIds: readonly string[]): Promise<ReadonlyMap<string, Availability>>;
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
  /** Sets what is on hand, as after a stocktake, and how each variant is tracked. */
  count(counts: readonly StockCount[], reference: string): Promise<void>;
  /** Adds to what is on hand, or takes away with a negative quantity. */
  adjust(units: readonly Units[], reference: string): Promise<void>;
  /** Marks claimed units as sold. It never refuses for want of stock: the claim was the check. */
  commit(units: readonly Units[], reference: string): Promise<void>;
  /** Puts sold units back on sale. */
  release(units: readonly Units[], reference: string): Promise<void>;
  /** Takes sold units off the shelf. What is on hand stops at zero, as when a backorder goes straight out. */
  ship(units: readonly Units[], reference: string): Promise<void>;
  /** Puts shipped units back on the shelf. */
  takeBack(units: readonly Units[], reference: string): Promise<void>;
  /** A variant's ledger, newest first. */
  movementsOf(variantId: string, limit?: number, offset?: number): Promise<readonly Movement[]>;
  /** Variants that can run out and have at most `most` unsold, fewest first. */
  lowStock(most: number, limit: number, offset?: number): Promise<readonly Availability[]>;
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
}

/** Makes an inventory on a database that has `inventorySchema`. */
export function createInventory(needs: InventoryNeeds): Inventory {
  const { database, clock, bills = [] } = needs;
  const store = createStockStore(database);
  const { availability, reading, lowest } = createReadings(store, needs);

  const read = sharedReads(database, async (variantIds) => {
    const all = await reading(await store.read(variantIds));
    return new Map(all.map((one) => [one.variantId, one]));
  });

  /** The only way stock changes, so the ledger cannot miss a change. */
  function move<Change>(
    kind: MovementKind,
    reference: string,
    changes: ReadonlyMap<string, Change>,
    apply: (stock: Stock, change: Change) => Stock,
  ): Promise<void> {
    return database.transaction(async () => {
      const locked = await store.lock([...changes.keys()]);
      const at = clock.now();
      const moved = locked.map((before) => {
        const { variantId } = before;
        // `lock` answers for exactly the keys of `changes`.
        const after = apply(before, changes.get(variantId) as Change);
        requireUnits(`The stock on hand of ${variantId}`, after.onHand, 0);
        requireUnits(`The committed stock of ${variantId}`, after.committed, 0);
        const onHandChange = after.onHand - before.onHand;
        const committedChange = after.committed - before.committed;
        return {
          after,
          movement: { variantId, kind, onHandChange, committedChange, reference, at },
        };
      });
      await store.write(
        moved.map(({ after }) => after),
        moved.map(({ movement }) => movement).filter((m) => m.onHandChange || m.committedChange),
      );
    });
  }

  return {
    async availabilityOf(variantIds) {
      const all = await read(variantIds);
      // The shared read has every id that was asked for, among those of other callers.
      return new Map(variantIds.map((id) => [id, all.get(id) as Availability]));
    },

    partsOf: (variantIds) => partsOf(variantIds, bills),

    allStock: (chunkSize = 500) =>
      inChunks(async (last: Availability | undefined) =>
        reading(await store.after(last?.variantId ?? '', chunkSize)),
      ),

    claim: ({ claimant, demands }, record) =>
      database.transaction(async () => {
        const wanted = totalsByVariant(demands, 1);
        const required = new Set(demands.filter((d) => !d.optional).map((d) => d.variantId));
        const shortages = (await availability(await store.lock([...wanted.keys()]), claimant))
          .map((one) => shortageOf(one, wanted.get(one.variantId) ?? 0))
          .filter((shortage) => shortage !== undefined);
        const refused = shortages.filter(({ variantId }) => required.has(variantId));
        if (refused.length > 0) throw insufficientStock(refused);
        return record(shortages);
      }),

    count: (counts, reference) =>
      move('count', reference, new Map(counts.map((c) => [c.variantId, c])), (stock, count) => ({
        ...stock,
        onHand: count.onHand ?? stock.onHand,
        tracked: count.tracked ?? stock.tracked,
        backorder: count.backorder ?? stock.backorder,
      })),

    adjust: async (units, reference) =>
      move('adjustment', reference, totalsByVariant(units, -MAX_UNITS), (stock, quantity) => ({
        ...stock,
        onHand: stock.onHand + quantity,
      })),

    commit: async (units, reference) =>
      move('commitment', reference, totalsByVariant(units, 1), (stock, quantity) => ({
        ...stock,
        committed: stock.committed + quantity,
      })),

    release: async (units, reference) =>
      move('release', reference, totalsByVariant(units, 1), (stock, quantity) => ({
        ...stock,
        committed: stock.committed - quantity,
      })),

    ship: async (units, reference) =>
      move('shipment', reference, totalsByVariant(units, 1), (stock, quantity) => ({
        ...stock,
        onHand: stock.tracked ? Math.max(0, stock.onHand - quantity) : stock.onHand,
        committed: stock.committed - quantity,
      })),

    takeBack: async (units, reference) =>
      move('return', reference, totalsByVariant(units, 1), (stock, quantity) => ({
        ...stock,
        onHand: stock.onHand + (stock.tracked ? quantity : 0),
      })),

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
