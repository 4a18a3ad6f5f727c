import type { Reach, Stock } from '@mortise/inventory';
import { canServe, type StockLocation } from '../location.js';

/** Units by the id of their place. */
export type ByPlace = ReadonlyMap<string, number>;

/** One sale's units of one variant. Those that are in no place are waiting for stock within reach. */
export interface Share {
  readonly reference: string;
  reach: Reach;
  /** False while the sale awaits payment. */
  isCommitted: boolean;
  quantity: number;
  readonly places: Map<string, number>;
}

/** Why a place's stock changed. A `balance` enters what was counted or sold while places were not kept. */
export type PlaceMovementKind =
  'count' | 'adjustment' | 'shipment' | 'return' | 'transfer' | 'balance';

/** A line for a place's ledger. A `release` changes nothing on hand: it notes where a write-off would be. */
export interface Entry {
  readonly place: string;
  readonly kind: PlaceMovementKind | 'release';
  readonly quantity: number;
  readonly reference: string;
}

export function totalOf(units: Iterable<number>): number {
  return [...units].reduce((all, one) => all + one, 0);
}

export function waitingOf({ quantity, places }: Share): number {
  return quantity - totalOf(places.values());
}

export function addTo(units: Map<string, number>, place: string, change: number): void {
  const sum = (units.get(place) ?? 0) + change;
  if (sum === 0) units.delete(place);
  else units.set(place, sum);
}

/** How one variant's stock is spread over places and sales. Once settled, no place has allocated more than it has. */
export class Spread {
  readonly stock: Stock;
  /** By priority. */
  readonly locations: readonly StockLocation[];
  readonly levels: Map<string, number>;
  /** Oldest first. One with no units left is not stored. */
  readonly shares: Share[];
  /** What has changed since it was read. */
  readonly entries: Entry[] = [];
  readonly #allocated = new Map<string, number>();

  constructor(
    stock: Stock,
    locations: readonly StockLocation[],
    levels: ByPlace,
    shares: readonly Share[],
  ) {
    this.stock = stock;
    this.locations = locations;
    this.levels = new Map(levels);
    this.shares = shares.map((share) => ({ ...share, places: new Map(share.places) }));
    for (const { places } of shares)
      for (const [id, units] of places) addTo(this.#allocated, id, units);
  }

  onHand(place: string): number {
    return this.levels.get(place) ?? 0;
  }

  allocated(place: string): number {
    return this.#allocated.get(place) ?? 0;
  }

  free(place: string): number {
    return Math.max(0, this.onHand(place) - this.allocated(place));
  }

  /** The ids of the places that can serve a buyer, by priority. */
  within(reach: Reach): string[] {
    return this.locations.filter((one) => canServe(one, reach)).map(({ id }) => id);
  }

  /** The only way that a level changes, so the ledger cannot miss a change. */
  enter(entry: Entry): void {
    if (entry.quantity === 0) return;
    if (entry.kind !== 'release') addTo(this.levels, entry.place, entry.quantity);
    this.entries.push(entry);
  }

  find(reference: string): Share | undefined {
    return this.shares.find((one) => one.reference === reference);
  }

  /** A sale's share, or a new one. Where nothing is known of a sale, it is taken to be a delivery. */
  shareOf(reference: string): Share {
    const found = this.find(reference);
    if (found) return found;
    const share = {
      reference,
      reach: { isDelivery: true },
      isCommitted: false,
      quantity: 0,
      places: new Map<string, number>(),
    };
    this.shares.push(share);
    return share;
  }

  /** Puts waiting units into a place, or with a negative number makes them wait again. */
  assign(share: Share, place: string, units: number): void {
    addTo(share.places, place, units);
    addTo(this.#allocated, place, units);
  }

  /**
   * Gives a share another quantity, and tells which places that frees. Units leave from the places
   * in `first`, then from among those that wait, then from the last places.
   */
  resize(share: Share, quantity: number, first: readonly string[] = []): ByPlace {
    const freed = new Map<string, number>();
    const freeFrom = (place: string, most: number): void => {
      const units = Math.max(0, Math.min(most, share.places.get(place) ?? 0));
      this.assign(share, place, -units);
      addTo(freed, place, units);
    };
    for (const place of first) freeFrom(place, share.quantity - quantity - totalOf(freed.values()));
    share.quantity = quantity;
    for (const place of this.within({}).reverse()) freeFrom(place, -waitingOf(share));
    return freed;
  }

  /** Moves allocations out of places that lack them, and serves those who wait. Returns the sales that lost units for which there is no other place. */
  settle(): string[] {
    const stranded = new Set<string>();
    for (const { id } of this.locations) {
      const excess = (): number => this.allocated(id) - this.onHand(id);
      if (excess() <= 0) continue;
      const holders = this.shares.filter(({ places }) => places.has(id)).reverse();
      // Those who can be served elsewhere give way first, and only then the newest.
      for (const isForced of [false, true]) {
        for (const share of holders) {
          const elsewhere = totalOf(this.within(share.reach).map((place) => this.free(place)));
          const units = Math.min(
            excess(),
            share.places.get(id) ?? 0,
            isForced ? Infinity : elsewhere,
          );
          if (units <= 0) continue;
          this.assign(share, id, -units);
          if (isForced) stranded.add(share.reference);
          else this.#serve(share, units);
        }
      }
    }
    if (this.stock.tracked) for (const share of this.shares) this.#serve(share, waitingOf(share));
    return [...stranded];
  }

  #serve(share: Share, wanted: number): void {
    let left = wanted;
    for (const place of left > 0 ? this.within(share.reach) : []) {
      const units = Math.min(left, this.free(place));
      this.assign(share, place, units);
      left -= units;
    }
  }
}
