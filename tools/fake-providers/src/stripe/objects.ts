import type Stripe from 'stripe';
import type { Dispute, Payment, Refund } from '../books.js';

/** The SDK's unions of words also admit any other string. This keeps only the words. */
export type Known<T> = T extends string ? (string extends T ? never : T) : T;

/** Some fields of one of the SDK's objects. Its type refuses a field or a status that Stripe does not have. */
type Part<T, Field extends keyof T> = {
  [Name in Field]: Name extends 'status' | 'payment_status' | 'mode' ? Known<T[Name]> : T[Name];
};

export type IntentJson = Part<
  Stripe.PaymentIntent,
  'id' | 'object' | 'status' | 'amount' | 'amount_received' | 'currency' | 'metadata'
>;
export type SessionJson = Part<
  Stripe.Checkout.Session,
  | 'id'
  | 'object'
  | 'mode'
  | 'status'
  | 'payment_status'
  | 'url'
  | 'amount_total'
  | 'currency'
  | 'metadata'
  | 'expires_at'
  | 'managed_payments'
> & { payment_intent: Exclude<Stripe.Checkout.Session['payment_intent'], object> | IntentJson };
// The SDK gives a refund's status as any string.
export type RefundJson = Pick<
  Stripe.Refund,
  'id' | 'object' | 'amount' | 'currency' | 'status' | 'payment_intent' | 'metadata'
>;
export type ChargeJson = Part<Stripe.Charge, 'id' | 'object' | 'payment_intent'>;
export type DisputeJson = Part<
  Stripe.Dispute,
  | 'id'
  | 'object'
  | 'amount'
  | 'charge'
  | 'created'
  | 'currency'
  | 'is_charge_refundable'
  | 'payment_intent'
  | 'reason'
  | 'status'
> & { evidence_details: Pick<Stripe.Dispute.EvidenceDetails, 'due_by'> };

/** The object that the SDK says an event of this type carries. */
export type CarriedBy<Type extends Stripe.Event['type']> = Extract<
  SessionJson | RefundJson | ChargeJson | DisputeJson,
  Pick<
    Extract<Extract<Stripe.Event, { type: Type }>['data']['object'], { object: string }>,
    'object'
  >
>;

export const secondsOf = (time: number): number => Math.floor(time / 1000);

export function intentIdOf({ id }: Payment): string {
  return id.replace('cs_', 'pi_');
}

export function sessionJson(payment: Payment, url: string, isExpanded = false): SessionJson {
  const { id, state, amount, currency, attemptId } = payment;
  const isComplete = state !== 'open' && state !== 'expired';
  const intent = isExpanded ? intentJson(payment) : intentIdOf(payment);
  return {
    id,
    object: 'checkout.session',
    mode: 'payment',
    status: isComplete ? 'complete' : state,
    payment_status: state === 'succeeded' ? 'paid' : 'unpaid',
    url: state === 'open' ? `${url}/pay/${id}` : null,
    amount_total: amount,
    currency: currency.toLowerCase(),
    metadata: { mortise_attempt: attemptId },
    expires_at: secondsOf(payment.expiresAt),
    managed_payments: { enabled: false },
    payment_intent: isComplete ? intent : null,
  };
}

export function intentJson(payment: Payment): IntentJson {
  const { state, amount, currency, attemptId } = payment;
  const unpaid = state === 'pending' ? 'processing' : 'requires_payment_method';
  return {
    id: intentIdOf(payment),
    object: 'payment_intent',
    status: state === 'succeeded' ? state : unpaid,
    amount,
    amount_received: state === 'succeeded' ? amount : 0,
    currency: currency.toLowerCase(),
    metadata: { mortise_attempt: attemptId },
  };
}

export function chargeJson(payment: Payment): ChargeJson {
  return {
    id: payment.id.replace('cs_', 'ch_'),
    object: 'charge',
    payment_intent: intentIdOf(payment),
  };
}

export function refundJson(payment: Payment, { id, amount, state, label }: Refund): RefundJson {
  return {
    id,
    object: 'refund',
    amount,
    currency: payment.currency.toLowerCase(),
    status: state,
    payment_intent: intentIdOf(payment),
    metadata: label ? { mortise_refund: label } : {},
  };
}

const disputeStatuses: Record<Dispute['state'], DisputeJson['status']> = {
  inquiry: 'warning_needs_response',
  dropped: 'warning_closed',
  open: 'needs_response',
  won: 'won',
  lost: 'lost',
};

export function disputeJson(
  payment: Payment,
  { id, amount, state, openedAt }: Dispute,
): DisputeJson {
  return {
    id,
    object: 'dispute',
    amount,
    charge: chargeJson(payment).id,
    created: secondsOf(openedAt),
    currency: payment.currency.toLowerCase(),
    evidence_details: { due_by: secondsOf(openedAt) + 7 * 86_400 },
    is_charge_refundable: state !== 'open' && state !== 'lost',
    payment_intent: intentIdOf(payment),
    reason: 'fraudulent',
    status: disputeStatuses[state],
  };
}
