import { requireUnits, type Stock, type Units } from './stock.js';

/** A variant's stock, and how much of it a new shopper can have. */
export interface Availability extends Stock {
  readonly ongoing: number;
  readonly adjustment: number;
  /** Never below zero. Null if the variant is untracked. */
  readonly available: number | null;
  /** Present if only some places can serve the buyer: what those have. `available` is never more. */
  readonly reachable?: number;
  /** What one unit takes, if it is made of other variants. `available` and `backorder` then follow those. */
  readonly parts?: readonly Units[];
  /** Beside `parts`: the variant's own setting, which counts again once it has none. */
  readonly ownBackorder?: boolean;
}

/** All that a claimant wants of a variant, counting what it already holds. */
export interface Demand extends Units {
  /** The claim goes ahead without this variant if there is too little of it. */
  readonly optional?: boolean;
}

/** A demand that cannot be met. */
export interface Shortage {
  readonly variantId: string;
  readonly wanted: number;
  readonly available: number;
  /** The units it would take to meet the demand. Above `wanted` when more is promised than exists. */
  readonly missing: number;
  /** The places that can serve the buyer have too few, whatever other baskets hold. */
  readonly isOutOfReach?: boolean;
}

type Figures = Pick<Availability, 'onHand' | 'committed' | 'ongoing' | 'adjustment'>;

function balance({ onHand, committed, ongoing, adjustment }: Figures): number {
  return onHand - committed - ongoing + adjustment;
}

export function availabilityOf(stock: Stock, ongoing: number, adjustment: number): Availability {
  const { variantId, onHand, committed, tracked, backorder } = stock;
  const available = tracked
    ? Math.max(0, balance({ onHand, committed, ongoing, adjustment }))
    : null;
  return { variantId, onHand, committed, tracked, backorder, ongoing, adjustment, available };
}

export function withinReach(whole: Availability, reachable: number): Availability {
  if (whole.available === null) return whole;
  return { ...whole, reachable, available: Math.min(whole.available, reachable) };
}

export function shortageOf(availability: Availability, wanted: number): Shortage | undefined {
  const { variantId, available, backorder, reachable = Infinity } = availability;
  if (available === null || backorder || wanted <= available) return undefined;
  const missing = wanted - Math.min(balance(availability), reachable);
  return {
    variantId,
    wanted,
    available,
    missing,
    ...(wanted > reachable && { isOutOfReach: true }),
  };
}

/** Two lines for one variant must not each be checked against the whole stock. */
export function totalsByVariant(units: readonly Units[], least: number): Map<string, number> {
  const totals = new Map<string, number>();
  for (const { variantId, quantity } of units) {
    requireUnits('A quantity', quantity, least);
    totals.set(variantId, (totals.get(variantId) ?? 0) + quantity);
  }
  return totals;
}
