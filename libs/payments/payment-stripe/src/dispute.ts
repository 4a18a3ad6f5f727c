import type { ReportedDispute } from '@mortise/payment-method';
import type Stripe from 'stripe';
import { fromStripe } from './amounts.js';

/** An inquiry that is closed and a dispute that was prevented have ended with no chargeback. */
const WON: readonly Stripe.Dispute.Status[] = ['won', 'warning_closed', 'prevented'];

export function disputeOf(
  dispute: Stripe.Dispute,
  { type, created }: Stripe.Event,
): ReportedDispute {
  const { id: reference, status, reason } = dispute;
  // An event has the shape of its endpoint's API version, so only the fields that every version has are relied on.
  const dueBy = (dispute as Partial<Stripe.Dispute>).evidence_details?.due_by;
  return {
    ...{ reference, reason },
    status: WON.includes(status) ? 'won' : status === 'lost' ? 'lost' : 'open',
    amount: fromStripe(dispute.amount, dispute.currency),
    inquiry: status.startsWith('warning_'),
    // Zero means that the bank allows no answer.
    respondBy: dueBy ? new Date(dueBy * 1000) : undefined,
    // The opening is the oldest news of a case, whenever it is sent.
    asOf: type === 'charge.dispute.created' || !created ? undefined : new Date(created * 1000),
  };
}
