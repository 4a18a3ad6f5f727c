import type { Reach, Units } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { canServe, reachFor } from '../location.js';
import type { PickedUnits, PlacePicker, UnitsToPlace } from '../place-picker.js';
import { totalOf, waitingOf, type Spread } from './spread.js';

interface SaleToAllocate {
  readonly reference: string;
  readonly units: readonly Units[];
  readonly reach: Reach;
}

/** Sets a sale's units aside where the picker says. Those that it has in a place within reach stay there. */
export async function allocate(
  spreads: readonly Spread[],
  sale: SaleToAllocate,
  picker: PlacePicker,
): Promise<void> {
  const { reference } = sale;
  const waitedBefore = spreads.map((spread) => waitingOf(spread.shareOf(reference)));
  const wanted = spreads.flatMap((spread) => toPlace(spread, sale));
  for (const picked of wanted.length > 0 ? await picker.pick(wanted, sale.reach) : [])
    take(spreads, reference, picked);

  for (const [index, spread] of spreads.entries()) {
    spread.settle();
    const share = spread.shareOf(reference);
    // A new sale has passed its claim. One that is sent elsewhere has had no such check.
    const isWorseOff = share.isCommitted && waitingOf(share) > (waitedBefore[index] ?? 0);
    const { variantId, tracked, backorder } = spread.stock;
    if (!isWorseOff || !tracked || backorder) continue;
    const shortage = {
      variantId,
      wanted: share.quantity,
      available: totalOf(share.places.values()),
    };
    const message = 'The places that ship to that country have too few of these goods.';
    throw new MortiseError('conflict', 'insufficient-stock', message, { shortages: [shortage] });
  }
}

function toPlace(spread: Spread, { reference, units, reach }: SaleToAllocate): UnitsToPlace[] {
  const { variantId, tracked } = spread.stock;
  const share = spread.shareOf(reference);
  share.reach = reachFor(variantId, reach);
  const serving = spread.locations.filter((one) => canServe(one, share.reach));
  for (const [place, held] of [...share.places])
    if (!serving.some(({ id }) => id === place)) spread.assign(share, place, -held);
  if (!share.isCommitted)
    spread.resize(
      share,
      totalOf(units.map((one) => (one.variantId === variantId ? one.quantity : 0))),
    );
  const quantity = waitingOf(share);
  const places = serving.map((one) => ({ free: spread.free(one.id), ...one }));
  return tracked && quantity > 0 ? [{ variantId, quantity, places }] : [];
}

function take(
  spreads: readonly Spread[],
  reference: string,
  { variantId, place, quantity }: PickedUnits,
): void {
  const spread = spreads.find(({ stock }) => stock.variantId === variantId && stock.tracked);
  const share = spread?.shareOf(reference);
  const most =
    spread && share && spread.within(share.reach).includes(place)
      ? Math.min(spread.free(place), waitingOf(share))
      : 0;
  if (!Number.isInteger(quantity) || quantity < 0 || quantity > most)
    throw new Error(
      `The PlacePicker took ${quantity} of ${variantId} from "${place}", where it could take ${most}.`,
    );
  if (share) spread?.assign(share, place, quantity);
}
