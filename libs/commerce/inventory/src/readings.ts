import type { AvailabilityAdjuster } from './availability-adjuster.js';
import { availabilityOf, withinReach, type Availability } from './availability.js';
import { followingParts, partsOf, type BillOfMaterials } from './bill-of-materials.js';
import type { OngoingSalesCalculator } from './ongoing-sales-calculator.js';
import { onePlace, type Reach, type StockPlaces } from './stock-places.js';
import type { StockStore } from './stock-store.js';
import type { Stock } from './stock.js';

interface Callbacks {
  readonly ongoingSales: OngoingSalesCalculator;
  readonly adjusters: readonly AvailabilityAdjuster[];
  readonly bills?: readonly BillOfMaterials[] | undefined;
  readonly places?: StockPlaces | undefined;
}

interface Readings {
  readonly availability: (
    stock: readonly Stock[],
    reach?: Reach,
    claimant?: string,
  ) => Promise<Availability[]>;
  readonly reading: (stock: readonly Stock[], reach?: Reach) => Promise<Availability[]>;
  readonly lowest: (most: number, limit: number, offset: number) => Promise<readonly Stock[]>;
}

/** Joins stored stock to what inventory's callbacks say of it. */
export function createReadings(store: StockStore, callbacks: Callbacks): Readings {
  const { ongoingSales, adjusters, bills = [], places = onePlace } = callbacks;

  async function availability(
    stock: readonly Stock[],
    reach?: Reach,
    claimant?: string,
  ): Promise<Availability[]> {
    if (stock.length === 0) return [];
    const ids = stock.map(({ variantId }) => variantId);
    const ongoing = await ongoingSales.ongoingSalesCountFor(ids, claimant);
    const adjustments: ReadonlyMap<string, number>[] = [];
    for (const adjuster of adjusters) adjustments.push(await adjuster.adjustmentsFor(ids));
    const reachable = reach && (await places.reachable(stock, reach));
    return stock.map((one) => {
      const adjustment = adjustments.reduce((total, by) => total + (by.get(one.variantId) ?? 0), 0);
      const whole = availabilityOf(one, ongoing.get(one.variantId) ?? 0, adjustment);
      const near = reachable?.get(one.variantId);
      // Units that an adjuster adds lie in no place yet, so they can be sent but not collected.
      const added = reach?.place === undefined ? Math.max(0, adjustment) : 0;
      return near === undefined ? whole : withinReach(whole, near + added);
    });
  }

  /** For readings only. A claim is made on the parts themselves. */
  async function reading(stock: readonly Stock[], reach?: Reach): Promise<Availability[]> {
    const ids = stock.map(({ variantId }) => variantId);
    const [own, made] = await Promise.all([availability(stock, reach), partsOf(ids, bills)]);
    if (made.size === 0) return own;
    const partIds = new Set([...made.values()].flat().map(({ variantId }) => variantId));
    const ofParts = await availability(await store.read([...partIds]), reach);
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
