import type { Money } from '@mortise/money';
import type { ReportedDispute } from '@mortise/payment-method';
import { z } from 'zod';
import { fromPaypal } from './amounts.js';
import { amountShape } from './outcomes.js';

export const timeShape = z.string().pipe(z.coerce.date()).optional().catch(undefined);

export const disputeShape = z.object({
  dispute_id: z.string(),
  disputed_transactions: z
    .array(z.object({ seller_transaction_id: z.string().optional() }))
    .default([]),
  status: z.string().optional(),
  reason: z.string().optional(),
  dispute_life_cycle_stage: z.string().optional(),
  dispute_amount: amountShape.optional(),
  dispute_outcome: z
    .object({ outcome_code: z.string().optional(), amount_refunded: amountShape.optional() })
    .optional(),
  seller_response_due_date: timeShape,
});

/**
 * The outcomes after which the merchant has the money. With a payout PayPal bears the loss itself.
 * Any other decision counts as lost, so nothing is paid twice.
 */
const WON = /^(RESOLVED_SELLER_FAVOU?R|RESOLVED_WITH_PAYOUT|CANCELED_BY_BUYER|DENIED)$/;

export function disputeOf(
  dispute: z.output<typeof disputeShape>,
  event: { readonly type: string; readonly at: Date | undefined },
  paid: Money,
): ReportedDispute {
  const { outcome_code = '', amount_refunded } = dispute.dispute_outcome ?? {};
  const isResolved = dispute.status === 'RESOLVED' || event.type.endsWith('.RESOLVED');
  // NONE closes a case undecided, because another takes its place.
  const isReplaced = isResolved && outcome_code === 'NONE';
  const status = !isResolved || isReplaced ? 'open' : WON.test(outcome_code) ? 'won' : 'lost';
  const amount = (status === 'lost' ? amount_refunded : undefined) ?? dispute.dispute_amount;
  return {
    reference: dispute.dispute_id,
    status,
    amount: amount ? fromPaypal(amount) : paid,
    inquiry: dispute.dispute_life_cycle_stage === 'INQUIRY',
    // A seller can settle a case by refunding, and PayPal then reports both.
    mayBeRefunded: true,
    ...(isReplaced && { isReplaced }),
    reason: dispute.reason,
    respondBy: dispute.seller_response_due_date,
    // The opening is the oldest news of a case, whenever it is sent.
    asOf: event.type.endsWith('.CREATED') ? undefined : event.at,
  };
}
