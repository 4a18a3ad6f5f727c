import type { PaymentOutcome, RefundOutcome } from '@mortise/payment-method';
import type Stripe from 'stripe';
import { fromStripe } from './amounts.js';

export const declined: PaymentOutcome = { status: 'failed', cause: 'declined' };

/** A complete session is not a paid one: a bank debit completes first, and pays or fails days later. */
export function outcomeOf(session: Stripe.Checkout.Session): PaymentOutcome {
  const { id: reference, payment_intent: intent } = session;
  if (session.payment_status === 'paid') {
    return {
      status: 'paid',
      reference: idOf(intent),
      amount: fromStripe(session.amount_total, session.currency),
    };
  }
  if (session.status === 'expired') return { status: 'failed', cause: 'cancelled' };
  if (session.status === 'open' && session.url)
    return { status: 'redirect', reference, url: session.url };
  const progress = typeof intent === 'string' ? undefined : intent?.status;
  const hasFailed =
    session.status === 'complete' &&
    (progress === 'requires_payment_method' || progress === 'canceled');
  return hasFailed ? declined : { status: 'pending', reference };
}

export function refundOutcomeOf({
  id: reference,
  status,
  failure_reason,
}: Stripe.Refund): RefundOutcome & { readonly reference: string } {
  if (status === 'failed' || status === 'canceled')
    return { status: 'failed', reference, reason: failure_reason ?? status };
  return { status: status === 'succeeded' ? status : 'pending', reference };
}

export function idOf(object: string | { readonly id: string } | null): string {
  return typeof object === 'string' ? object : (object?.id ?? '');
}
