import { DEFAULT_PLACE } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { requireLocation } from '../location.js';
import type { ByPlace, Entry, Spread } from './spread.js';

type Cause = Pick<Entry, 'kind' | 'reference'>;

/** Takes units from no named place: first those `likely`, then the free ones of the places in `order`, and last what sales have there. */
export function takeOut(
  spread: Spread,
  units: number,
  cause: Cause,
  likely: Iterable<readonly [string, number]> = [],
  order: readonly string[] = [DEFAULT_PLACE, ...spread.within({})],
): void {
  let left = units;
  const take = (place: string, most: number): void => {
    const quantity = Math.min(left, most);
    spread.enter({ place, quantity: -quantity, ...cause });
    left -= quantity;
  };
  for (const [place, most] of likely) take(place, Math.min(most, spread.free(place)));
  for (const place of order) take(place, spread.free(place));
  for (const place of order) take(place, spread.onHand(place));
}

/** Adds units to no named place: first those `likely`, then the main one, unless the variant is shipped only from others. */
export function putIn(
  spread: Spread,
  units: number,
  cause: Cause,
  likely: ByPlace = new Map(),
): void {
  let left = units;
  for (const place of spread.within({})) {
    const quantity = Math.min(left, Math.max(0, likely.get(place) ?? 0));
    spread.enter({ place, quantity, ...cause });
    left -= quantity;
  }
  const stocked = [DEFAULT_PLACE, ...spread.within({ isDelivery: true })].find(
    (id) => spread.onHand(id) > 0,
  );
  spread.enter({ place: stocked ?? DEFAULT_PLACE, quantity: left, ...cause });
}

/** Throws `place-stock-short` unless a place has so many on hand. */
export function requireOnHand(spread: Spread, place: string, wanted: number): void {
  const onHand = spread.onHand(place);
  if (wanted <= onHand) return;
  const { name } = requireLocation(spread.locations, place);
  const { variantId } = spread.stock;
  const message = `${name} has only ${onHand} on hand, not ${wanted}.`;
  throw new MortiseError('conflict', 'place-stock-short', message, {
    place,
    variantId,
    onHand,
    wanted,
  });
}

/** Settles, and throws `place-stock-allocated` if that leaves a sale without units that it had. */
export function settleWithoutLoss(spread: Spread): void {
  const references = spread.settle();
  if (references.length === 0) return;
  const message = `These units are set aside for ${references.slice(0, 5).join(', ')}, which no other place can serve.`;
  const { variantId } = spread.stock;
  throw new MortiseError('conflict', 'place-stock-allocated', message, { variantId, references });
}
