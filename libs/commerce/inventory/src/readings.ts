import type { AvailabilityAdjuster } from './availability-adjuster.js';
import { availabilityOf, type Availability } from './availability.js';
import { followingParts, partsOf, type BillOfMaterials } from './bill-of-materials.js';
import type { OngoingSalesCalculator } from './ongoing-sales-calculator.js';
import type { StockStore } from './stock-store.js';
import type { Stock } from './stock.js';

interface Callbacks {
  readonly ongoingSales: OngoingSalesCalculator;
  readonly adjusters: readonly AvailabilityAdjuster[];
  readonly bills?: readonly BillOfMaterials[] | undefined;
}

interface Readings {
  readonly availability: (stock: readonly Stock[], claimant?: string) => Promise<Availability[]>;
  readonly reading: (stock: readonly Stock[]) => Promise<Availability[]>;
  readonly lowest: (most: number, limit: number, offset: number) => Promise<readonly Stock[]>;
}

/** Joins stored stock to what inventory's callbacks say of it. */
export function createReadings(store: StockStore, callbacks: Callbacks): Readings {
  const { ongoingSales, adjusters, bills = [] } = callbacks;

  async function availability(stock: readonly Stock[], claimant?: string): Promise<Availability[]> {
    if (stock.length === 0) return [];
    const ids = stock.map(({ variantId }) => variantId);
    const ongoing = await ongoingSales.ongoingSalesCountFor(ids, claimant);
    const adjustments: ReadonlyMap<string, number>[] = [];
    for (const adjuster of adjusters) adjustments.push(await adjuster.adjustmentsFor(ids));
    return stock.map((one) =>
      availabilityOf(
        one,
        ongoing.get(one.variantId) ?? 0,
        adjustments.reduce((total, by) => total + (by.get(one.variantId) ?? 0), 0),
      ),
    );
  }

  /** For readings only. A claim is made on the parts themselves. */
  async function reading(stock: readonly Stock[]): Promise<Availability[]> {
    const ids = stock.map(({ variantId }) => variantId);
    const [own, made] = await Promise.all([availability(stock), partsOf(ids, bills)]);
    if (made.size === 0) return own;
    const partIds = new Set([...made.values()].flat().map(({ variantId }) => variantId));
    const ofParts = await availability(await store.read([...partIds]));
    const byId = new Map(ofParts.map((one) => [one.variantId, one]));
    return own.map((one) => {
      const parts = made.get(one.variantId);
      return parts ? followingParts(one, parts, byId) : one;
    });
  }

  /** A variant that is made of others has no stock to run low, so the pages are counted without those. */
  async function lowest(most: number, limit: number, offset: number): Promise<readonly Stock[]> {
    if (bills.length === 0) return store.lowest(most, limit, offset);
    const [wanted, found]: [number, Stock[]] = [offset + limit, []];
    for (let from = 0, isMore = wanted > 0; isMore; from += wanted) {
      const page = await store.lowest(most, wanted, from);
      const ids = page.map(({ variantId }) => variantId);
      const made = await partsOf(ids, bills);
      for (const one of page) if (!made.has(one.variantId)) found.push(one);
      isMore = page.length === wanted && found.length < wanted;
    }
    return found.slice(offset, wanted);
  }

  return { availability, reading, lowest };
}
