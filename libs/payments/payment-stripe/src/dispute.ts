import type { ReportedDispute } from '@mortise/payment-method';
import type Stripe from 'stripe';
import { fromStripe } from './amounts.js';

function statusOf(dispute: Stripe.Dispute): ReportedDispute['status'] {
  const { status } = dispute;
  if (status === 'prevented') return isPaidOut(dispute) ? 'lost' : 'won';
  if (status === 'won' || status === 'warning_closed') return 'won';
  return status === 'lost' ? 'lost' : 'open';
}

/** A dispute is prevented either by a block, or by a resolution that gives the payer the money. */
function isPaidOut(dispute: Partial<Stripe.Dispute>): boolean {
  const { balance_transactions: movements = [], payment_method_details: details } = dispute;
  if (movements.length === 0) return details?.card?.case_type === 'resolution';
  return movements.reduce((balance, { amount }) => balance + amount, 0) < 0;
}

export function disputeOf(
  dispute: Stripe.Dispute,
  { type, created }: Stripe.Event,
): ReportedDispute {
  const { id: reference, status, reason } = dispute;
  // An event has the shape of its endpoint's API version, so only the fields that every version has are relied on.
  const dueBy = (dispute as Partial<Stripe.Dispute>).evidence_details?.due_by;
  return {
    ...{ reference, reason },
    status: statusOf(dispute),
    amount: fromStripe(dispute.amount, dispute.currency),
    inquiry: status.startsWith('warning_'),
    // Zero means that the bank allows no answer.
    respondBy: dueBy ? new Date(dueBy * 1000) : undefined,
    // The opening is the oldest news of a case, whenever it is sent.
    asOf: type === 'charge.dispute.created' || !created ? undefined : new Date(created * 1000),
  };
}
