import { methodShareOf, type PaymentRefund } from '../refunds/refund.js';
import { stageOf, type Dispute } from './dispute.js';

interface Movements {
  readonly disputes: readonly Dispute[];
  readonly refunds: readonly PaymentRefund[];
}

/**
 * The minor units that disputes have taken back, or withhold until they are decided, besides the refunds.
 * A provider may tell of the same money as a case, as a reversal and as a refund, and it counts once.
 */
export function chargedBackOf({ disputes, refunds }: Movements): number {
  const standing = disputes.filter((dispute) => ['open', 'lost'].includes(stageOf(dispute)));
  const reversals = standing
    .flatMap(({ trail }) => trail.reversals)
    .filter(({ reference }) => !refunds.some((refund) => refund.reference === reference));
  const cases = standing.filter(
    ({ reference, trail }) => reference !== null || trail.reversals.length === 0,
  );
  return Math.max(
    reversals.reduce((total, { amount }) => total + amount, 0),
    beyondRefunds(cases, refunds),
  );
}

/** No part of a refund pays for two cases. */
function beyondRefunds(cases: readonly Dispute[], refunds: readonly PaymentRefund[]): number {
  const unused = refunds.map((refund) => (refund.state === 'failed' ? 0 : methodShareOf(refund)));
  let total = 0;
  for (const dispute of cases) {
    let left = dispute.amount.amount;
    for (const [position, refund] of refunds.entries()) {
      const available = unused[position] ?? 0;
      const part = paysFor(dispute, refund, position) ? Math.min(left, available) : 0;
      unused[position] = available - part;
      left -= part;
    }
    total += left;
  }
  return total;
}

/** What the shop refunds beside a chargeback is other money, since the chargeback was withheld from it. */
function paysFor(dispute: Dispute, refund: PaymentRefund, position: number): boolean {
  const { mayBeRefunded, refundsBefore, settledBy } = dispute.trail;
  if (!mayBeRefunded) return false;
  if (refund.mayBeReversal && refund.amount.amount === dispute.amount.amount) return true;
  if (dispute.status !== 'lost') return false;
  if (refund.cause === 'provider' && position >= refundsBefore) return true;
  return settledBy !== undefined && position >= settledBy.from && position < settledBy.to;
}
