import type { Reach } from '@mortise/inventory';
import type { Share } from '../spread/spread.js';
import type { ShareRow } from './tables.js';

/** Begins the reference of a folded share, which no sale's does. */
const FOLDED = '\0';

/** One sale's row, or with no reference what so many `sales` each have. */
export interface SharesRow extends Omit<ShareRow, 'reference' | 'collected_at'> {
  readonly reference: string | null;
  readonly sales?: number;
}

export function isFolded({ reference }: Share): boolean {
  return reference.startsWith(FOLDED);
}

/** A reach is replaced and never edited, so the same object means the same reach. */
export function isSame(share: Share, before: Share | undefined): boolean {
  return (
    share.quantity === before?.quantity &&
    share.isCommitted === before.isCommitted &&
    share.reach === before.reach &&
    share.places.size === before.places.size &&
    [...share.places].every(([place, units]) => before.places.get(place) === units)
  );
}

export function rowOf(
  variantId: string,
  { reference, quantity, isCommitted, reach, places }: Share,
): ShareRow {
  return {
    variant_id: variantId,
    reference,
    quantity,
    committed: Number(isCommitted),
    reach: JSON.stringify(reach),
    collected_at: reach.place ?? null,
    places: JSON.stringify([...places]),
  };
}

export function shareIn(row: SharesRow, index = 0): Share {
  const { reference, quantity, committed, reach, places, sales = 1 } = row;
  // Only `rowOf` writes the JSON columns.
  const each = JSON.parse(places) as [string, number][];
  return {
    reference: reference ?? `${FOLDED}${index}`,
    quantity: quantity * sales,
    isCommitted: committed === 1,
    reach: JSON.parse(reach) as Reach,
    places: new Map(each.map(([place, units]) => [place, units * sales])),
  };
}
