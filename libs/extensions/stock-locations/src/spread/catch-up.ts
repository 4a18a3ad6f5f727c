import { DEFAULT_PLACE, type Holding } from '@mortise/inventory';
import { takeOut } from './shelving.js';
import { addTo, totalOf, type Share, type Spread } from './spread.js';

/** What sale and inventory know of a variant's units. */
export interface Holders {
  readonly awaitingPayment: readonly Holding[];
  /** Left out if the shares are not in doubt. */
  readonly committed?: readonly Holding[] | undefined;
  /** A sale that is being completed, and so is in neither list. */
  readonly completing?: string | undefined;
}

function driftOf({ stock, levels }: Spread): number {
  return stock.onHand - totalOf(levels.values());
}

/** Whether stock has moved unseen: before there were places, while the library was off, or on a server that knew of none yet. */
export function isBehind(spread: Spread): boolean {
  const committed = spread.shares.map((one) => (one.isCommitted ? one.quantity : 0));
  return driftOf(spread) !== 0 || totalOf(committed) !== spread.stock.committed;
}

/** Makes a spread agree with inventory's totals, which are the truth, and lets the shares of unpaid sales that have ended lapse. */
export function catchUp(spread: Spread, { awaitingPayment, committed, completing }: Holders): void {
  const vacated = new Map<string, number>();
  function follow(holdings: ReadonlyMap<string, number>, isCommitted: boolean): void {
    const known = new Map(spread.shares.map((share) => [share.reference, share]));
    const resize = (share: Share, quantity: number): void => {
      if (quantity === share.quantity) return;
      for (const [place, units] of spread.resize(share, quantity, spread.within({})))
        addTo(vacated, place, units);
    };
    for (const [reference, quantity] of holdings) {
      const share = known.get(reference) ?? spread.shareOf(reference);
      // A reading without locks may see a sale both before and after its payment.
      if (share.isCommitted && !isCommitted) continue;
      share.isCommitted = isCommitted;
      resize(share, quantity);
    }
    for (const share of spread.shares) {
      const isKept =
        holdings.has(share.reference) || (!isCommitted && share.reference === completing);
      if (share.isCommitted === isCommitted && !isKept) resize(share, 0);
    }
  }
  if (committed) follow(newestUpTo(spread.stock.committed, committed), true);
  follow(newestUpTo(Infinity, awaitingPayment), false);

  const drift = driftOf(spread);
  const cause = { kind: 'balance', reference: '' } as const;
  if (drift > 0) spread.enter({ place: DEFAULT_PLACE, quantity: drift, ...cause });
  // Units that went out unseen most likely left the places that had set them aside.
  else takeOut(spread, -drift, cause, vacated);
  spread.settle();
}

/** A program may ship under another reference than it committed with, so the ledger can name more units than there are. */
function newestUpTo(most: number, holdings: readonly Holding[]): Map<string, number> {
  let excess = Math.max(0, totalOf(holdings.map(({ quantity }) => quantity)) - most);
  return new Map(
    holdings.map(({ reference, quantity }) => {
      const gone = Math.min(excess, quantity);
      excess -= gone;
      return [reference, quantity - gone];
    }),
  );
}
