import type { Database } from '@mortise/database';
import {
  onePlace,
  type OngoingSalesCalculator,
  type Reach,
  type StockChange,
  type StockPlaces,
} from '@mortise/inventory';
import type { Books } from './books.js';
import { canServe, orMain, reachFor, requireLocation, type StockLocation } from './location.js';
import { locationNamed } from './naming.js';
import type { PlacePicker } from './place-picker.js';
import { allocate } from './spread/allocate.js';
import { follow } from './spread/follow.js';
import { totalOf, type Spread } from './spread/spread.js';

interface StockPlacesNeeds {
  readonly database: Database;
  readonly books: Books;
  readonly picker: PlacePicker;
  readonly ongoingSales: OngoingSalesCalculator;
}

/** Answers inventory's callback. Inventory is not among its needs, which is what breaks the cycle. */
export function createStockPlaces({
  database,
  books,
  picker,
  ongoingSales,
}: StockPlacesNeeds): StockPlaces {
  const { locations: store } = books;

  /** Whatever may put units into a place keeps it from being removed meanwhile. */
  function locationsFor({ kind, place }: StockChange): Promise<StockLocation[]> {
    if (kind === 'commitment' || kind === 'release') return store.ifAny();
    return kind === 'shipment' && place === undefined ? store.read() : store.keep();
  }

  const isCollected = ({ place }: Reach): boolean => place !== undefined;

  return {
    list: async () => orMain(await store.read()).map(({ id, name }) => ({ id, name })),
    named: (name) => locationNamed(database, store, name),

    async levelsOf(stock) {
      const locations = await store.read();
      if (locations.length === 0) return onePlace.levelsOf(stock);
      return new Map(
        (await books.skim(stock, locations)).map((spread) => [
          spread.stock.variantId,
          locations.map(({ id, name }) => ({
            id,
            name,
            onHand: spread.onHand(id),
            allocated: spread.allocated(id),
          })),
        ]),
      );
    },

    async reachable(stock, reach) {
      const locations = orMain(await (isCollected(reach) ? store.read() : store.ifAny()));
      if (locations.every((one) => canServe(one, reach))) return new Map();
      const bound = stock.filter(
        ({ variantId, tracked }) => tracked && !reach.except?.includes(variantId),
      );
      return new Map(
        (await books.skim(bound, locations)).map((spread) => {
          const { variantId } = spread.stock;
          const near = spread.within(reachFor(variantId, reach));
          return [variantId, totalOf(near.map((place) => spread.free(place)))];
        }),
      );
    },

    async allocate(sale, lock) {
      const { reach } = sale;
      if (!isCollected(reach) && (await store.ifAny()).length === 0) return;
      // Locks go stock first, then places.
      const stock = await lock();
      const locations = await (isCollected(reach) ? store.keep() : store.read());
      if (reach.place !== undefined) requireLocation(locations, reach.place);
      if (locations.length === 0) return;
      await books.close(
        await books.skim(stock, locations, sale, (spreads) => allocate(spreads, sale, picker)),
      );
    },

    async allocationsOf(reference) {
      const locations = await store.ifAny();
      if (locations.length < 2) return [];
      const shares = await books.spreads.sharesOf(reference);
      const unpaid = shares
        .filter(({ isCommitted }) => !isCommitted)
        .map(({ variantId }) => variantId);
      const holdings = unpaid.length > 0 ? await ongoingSales.awaitingPayment?.(unpaid) : [];
      const isAwaited = holdings?.some((one) => one.reference === reference) ?? false;
      return locations.flatMap(({ id, name }) =>
        shares.flatMap(({ variantId, isCommitted, places }) => {
          const quantity = isCommitted || isAwaited ? places.get(id) : undefined;
          return quantity === undefined ? [] : { variantId, quantity, place: { id, name } };
        }),
      );
    },

    async follow(change) {
      const { kind, reference, place, releasedBy } = change;
      const moved = change.variants.filter(
        ({ before, after }) =>
          before.onHand !== after.onHand || before.committed !== after.committed,
      );
      if (moved.length === 0 && place === undefined) return;
      const locations = await locationsFor(change);
      if (place !== undefined) requireLocation(locations, place);
      if (locations.length === 0) return;

      const sale = kind === 'return' ? reference : releasedBy;
      async function work(spreads: readonly Spread[]): Promise<void> {
        for (const [index, spread] of spreads.entries()) {
          const history =
            sale === undefined ? [] : await books.ledger.historyOf(spread.stock.variantId, sale);
          follow(spread, moved[index]?.after ?? spread.stock, change, history);
        }
      }
      const stock = moved.map(({ before }) => before);
      // Where a place may lose allocated units, the age of each sale decides who gives way.
      const isOrderly = ['commitment', 'release', 'shipment'].includes(kind) && place === undefined;
      const spreads = isOrderly
        ? await books.skim(stock, locations, change, work)
        : await books.open(stock, locations, change);
      if (!isOrderly) await work(spreads);
      await books.close(spreads);
    },
  };
}
