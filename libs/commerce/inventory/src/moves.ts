import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import { totalsByVariant } from './availability.js';
import type { StockChange, StockPlaces, Whereabouts } from './stock-places.js';
import type { StockStore } from './stock-store.js';
import { MAX_UNITS, requireUnits, type Stock, type StockCount, type Units } from './stock.js';

type Move<Change> = (
  changes: readonly Change[],
  reference: string,
  at?: Whereabouts,
) => Promise<void>;

type Moves = { readonly count: Move<StockCount> } & Record<
  'adjust' | 'commit' | 'release' | 'ship' | 'takeBack',
  Move<Units>
>;

interface MoveNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly places: StockPlaces;
}

/** The operations of `Inventory` that change stock. */
export function createMoves(store: StockStore, { database, clock, places }: MoveNeeds): Moves {
  /** The only way stock changes, so the ledger cannot miss a change. */
  function move<Change>(
    cause: Omit<StockChange, 'variants'>,
    changes: ReadonlyMap<string, Change>,
    apply: (stock: Stock, change: Change) => Stock,
  ): Promise<void> {
    const { kind, reference } = cause;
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
          before,
          after,
          movement: { variantId, kind, onHandChange, committedChange, reference, at },
        };
      });
      await places.follow({ variants: moved, ...cause });
      await store.write(
        moved.map(({ after }) => after),
        moved.map(({ movement }) => movement).filter((m) => m.onHandChange || m.committedChange),
      );
    });
  }

  /** A count of one place leaves what lies in the others, so the new total is the sum of both. */
  async function asTotals(counts: readonly StockCount[], place: string): Promise<StockCount[]> {
    const ids = new Set(counts.map(({ variantId }) => variantId));
    const levels = await places.levelsOf(await store.lock([...ids]));
    return counts.map((count) => {
      if (count.onHand === undefined) return count;
      requireUnits(`The stock on hand of ${count.variantId}`, count.onHand, 0);
      const others = levels.get(count.variantId)?.filter(({ id }) => id !== place) ?? [];
      return { ...count, onHand: others.reduce((all, { onHand }) => all + onHand, count.onHand) };
    });
  }

  return {
    count: (counts, reference, at) =>
      database.transaction(async () => {
        const totals = at?.place === undefined ? counts : await asTotals(counts, at.place);
        const byId = new Map(totals.map((count) => [count.variantId, count]));
        await move({ kind: 'count', reference, ...at }, byId, (stock, count) => ({
          ...stock,
          onHand: count.onHand ?? stock.onHand,
          tracked: count.tracked ?? stock.tracked,
          backorder: count.backorder ?? stock.backorder,
        }));
      }),

    adjust: async (units, reference, at) =>
      move(
        { kind: 'adjustment', reference, ...at },
        totalsByVariant(units, -MAX_UNITS),
        (stock, quantity) => ({
          ...stock,
          onHand: stock.onHand + quantity,
        }),
      ),

    commit: async (units, reference) =>
      move({ kind: 'commitment', reference }, totalsByVariant(units, 1), (stock, quantity) => ({
        ...stock,
        committed: stock.committed + quantity,
      })),

    release: async (units, reference) =>
      move({ kind: 'release', reference }, totalsByVariant(units, 1), (stock, quantity) => ({
        ...stock,
        committed: stock.committed - quantity,
      })),

    ship: async (units, reference, at) =>
      move(
        { kind: 'shipment', reference, ...at },
        totalsByVariant(units, 1),
        (stock, quantity) => ({
          ...stock,
          onHand: stock.tracked ? Math.max(0, stock.onHand - quantity) : stock.onHand,
          committed: stock.committed - quantity,
        }),
      ),

    takeBack: async (units, reference, at) =>
      move({ kind: 'return', reference, ...at }, totalsByVariant(units, 1), (stock, quantity) => ({
        ...stock,
        onHand: stock.onHand + (stock.tracked ? quantity : 0),
      })),
  };
}
