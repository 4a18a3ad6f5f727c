import type { Stock, StockChange } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { putIn, requireOnHand, settleWithoutLoss, takeOut } from './shelving.js';
import { addTo, totalOf, type ByPlace, type Entry, type Spread } from './spread.js';

/** Takes committed units from a sale, and tells which places had them. What the sale lacks comes from the oldest others. */
function uncommit(
  spread: Spread,
  reference: string,
  units: number,
  first: readonly string[],
): ByPlace {
  const freed = new Map<string, number>();
  let left = units;
  for (const share of [spread.shareOf(reference), ...spread.shares]) {
    const taken = share.isCommitted ? Math.min(left, share.quantity) : 0;
    if (taken === 0) continue;
    for (const [place, some] of spread.resize(share, share.quantity - taken, first))
      addTo(freed, place, some);
    left -= taken;
  }
  return freed;
}

/** A guess at a place out of reach would take units off its books that still lie there. */
function requireNear(
  spread: Spread,
  near: readonly string[],
  allocated: ByPlace,
  wanted: number,
): void {
  const onHand =
    totalOf(near.map((id) => spread.onHand(id))) +
    totalOf([...allocated].map(([id, units]) => (near.includes(id) ? 0 : units)));
  if (wanted <= onHand) return;
  const message =
    'The places that serve this sale have too few. Count them, or name the place that the goods leave.';
  const { variantId } = spread.stock;
  throw new MortiseError('conflict', 'place-stock-short', message, { variantId, onHand, wanted });
}

function ship(spread: Spread, after: Stock, { reference, place }: StockChange): void {
  const { stock } = spread;
  const [units, leaving] = [stock.committed - after.committed, stock.onHand - after.onHand];
  const cause = { kind: 'shipment', reference } as const;
  if (place === undefined) {
    const { reach } = spread.shareOf(reference);
    const near = spread.within(reach);
    const allocated = uncommit(spread, reference, units, spread.within({}));
    // Of a sale that was not allocated here, it is not known which places can serve it.
    const isKnown = reach.place !== undefined || reach.countries !== undefined;
    if (isKnown) requireNear(spread, near, allocated, leaving);
    const likely = [...allocated, ...near.map((id) => [id, units] as const)];
    takeOut(spread, leaving, cause, likely, isKnown ? near : undefined);
    return;
  }
  // A backorder may go straight out, without ever having been on hand.
  requireOnHand(spread, place, stock.tracked && !stock.backorder ? units : leaving);
  uncommit(spread, reference, units, [place]);
  spread.enter({ place, quantity: -leaving, ...cause });
  if (!stock.backorder) settleWithoutLoss(spread);
}

/** What has left each place for a sale and has not come back to it. */
function stillOut(history: readonly Entry[]): ByPlace {
  const out = new Map<string, number>();
  for (const { kind, place, quantity } of history)
    if (kind === 'shipment' || kind === 'return') addTo(out, place, -quantity);
  return out;
}

/** Makes inventory's change in the places. For a return or a write-off, `history` is the sale's part of the ledger, newest first. */
export function follow(
  spread: Spread,
  after: Stock,
  change: StockChange,
  history: readonly Entry[],
): void {
  const { kind, reference, place } = change;
  const added = after.onHand - spread.stock.onHand;
  const committed = after.committed - spread.stock.committed;
  if (kind === 'commitment') {
    const share = spread.shareOf(reference);
    spread.resize(share, committed + (share.isCommitted ? share.quantity : 0));
    share.isCommitted = true;
  } else if (kind === 'release') {
    for (const [from, quantity] of uncommit(spread, reference, -committed, []))
      spread.enter({ place: from, kind, quantity, reference });
  } else if (kind === 'shipment') {
    ship(spread, after, change);
  } else if (place !== undefined) {
    requireOnHand(spread, place, -added);
    spread.enter({ place, kind, quantity: added, reference });
  } else if (added > 0) {
    putIn(spread, added, { kind, reference }, stillOut(history));
  } else {
    const released = history.filter((one) => one.kind === 'release');
    takeOut(
      spread,
      -added,
      { kind, reference },
      released.map((one) => [one.place, one.quantity] as const),
    );
  }
  spread.settle();
}
