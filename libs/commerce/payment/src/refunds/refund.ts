import type { Money } from '@mortise/money';
import type { RefundOutcome } from '@mortise/payment-method';

/** What one part gets of a refund, in minor units. */
export interface RefundShare {
  readonly partId: string;
  readonly amount: number;
  /** The merchant has sent it, so the balance does not get it too. */
  readonly byHand?: true;
}

/** One try to pay money back. After a failure, trying again is a new refund. */
export interface PaymentRefund {
  readonly id: string;
  readonly orderId: string;
  readonly amount: Money;
  /** What goes to parts, when the refund succeeds. The rest goes by the attempt's method. */
  readonly shares?: readonly RefundShare[];
  /** The refund that it was a share of, until their fates parted. */
  readonly splitFrom?: string;
  readonly state: 'requested' | 'pending' | 'succeeded' | 'failed';
  /** `unhonoured`: the money came for an order that was cancelled. `provider`: made in its dashboard. */
  readonly cause: 'merchant' | 'unhonoured' | 'provider';
  /** The merchant sends this money, so it stays `requested` until they say that they have. */
  readonly byHand: boolean;
  /** Release 0.1.0 booked it from a notification, and took reversals for refunds. */
  readonly mayBeReversal?: boolean;
  /** What the order's owner keeps with it, as JSON. Payment never looks inside. */
  readonly terms: object;
  readonly reference: string | null;
  /** Why it failed, or why it is `pending` again after it had succeeded. */
  readonly failure: string | null;
  /** How many notifications have called it pending. Any of them may be newer than news of its success. */
  readonly pendingReports: number;
  readonly requestedAt: Date;
  /** When it first succeeded. It stays if the refund fails afterwards. */
  readonly succeededAt?: Date;
}

/** A refund to store. It is `byHand` anyway if the order's method cannot refund. */
export type RefundDraft = Pick<PaymentRefund, 'amount' | 'cause'> &
  Partial<Pick<PaymentRefund, 'id' | 'terms' | 'byHand'>> & {
    /** The caller is about to confirm the transfer, if there is one. With `byHand`, that has covered the parts' shares too. */
    readonly isSent?: boolean;
  };

export function totalOfShares(shares: readonly RefundShare[] = []): number {
  return shares.reduce((all, { amount }) => all + amount, 0);
}

/** The minor units of a refund that go to no part. */
export function methodShareOf({ amount, shares }: PaymentRefund): number {
  return amount.amount - totalOfShares(shares);
}

/** Whether a refund has neither succeeded nor failed. */
export function isUnfinished({ state }: Pick<PaymentRefund, 'state'>): boolean {
  return state === 'requested' || state === 'pending';
}

export function isReopened({ state, failure }: PaymentRefund): boolean {
  return state === 'pending' && failure !== null;
}

/**
 * The refund after an outcome, or `undefined` if the outcome is old news. News can arrive out of
 * order, so only a look-up that began after a success can take that success back to `pending`.
 */
export function afterOutcome(
  refund: PaymentRefund,
  outcome: RefundOutcome,
  wasAskedAfterSuccess: boolean,
): PaymentRefund | undefined {
  const { state } = refund;
  // A refusal that named no refund does not outweigh a refund that turns out to exist.
  const wasRefused = state === 'failed' && refund.reference === null;
  const isNews = {
    pending: state === 'requested' || wasRefused || (state === 'succeeded' && wasAskedAfterSuccess),
    succeeded: isUnfinished(refund) || wasRefused,
    // A bank can still send back a refund that had succeeded, but then the provider names it.
    failed: state === 'requested' || (state !== 'failed' && outcome.reference !== undefined),
  }[outcome.status];
  if (!isNews) return undefined;
  const reopening = state === 'succeeded' ? 'The provider has reopened it.' : null;
  return {
    ...refund,
    state: outcome.status,
    reference: outcome.reference ?? refund.reference,
    failure: outcome.status === 'failed' ? outcome.reason : reopening,
  };
}
