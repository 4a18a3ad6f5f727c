import type { Sale } from '@mortise/sale';
import type { AttemptState } from './attempt.js';
import type { Refund } from './refund.js';
import type { Standing } from './standing.js';

/** What a shopper or merchant may know of a sale's payment. */
export interface Payment {
  readonly method: string;
  readonly state: AttemptState;
  readonly reference: string | null;
  /** Where the shopper must go to pay, while that is so. */
  readonly redirectUrl: string | null;
  readonly dueAt: Date | null;
  readonly instructions: string | null;
}

/** A sale with its payment, which is null if there was nothing to pay. */
export interface Purchase {
  readonly sale: Sale;
  readonly payment: Payment | null;
  /** Oldest first, failed ones included. */
  readonly refunds: readonly Refund[];
}

export function purchaseOf({ sale, attempt, refunds }: Standing): Purchase {
  if (!attempt) return { sale, refunds, payment: null };
  const { method, state, reference, outcome } = attempt;
  const due = outcome?.status === 'due' ? outcome : undefined;
  const payable = outcome?.status === 'redirect' && sale.state.status === 'awaiting-payment';
  return {
    sale,
    refunds,
    payment: {
      method,
      state,
      reference,
      redirectUrl: payable ? outcome.url : null,
      dueAt: due?.dueAt ?? null,
      instructions: due?.instructions ?? null,
    },
  };
}
