import type { Money } from '@mortise/money';
import type { RefundOutcome } from '@mortise/payment-method';
import type { Sale, SalePart } from '@mortise/sale';

/** Money going back. It counts against what can be refunded from the moment it is `requested`. */
export interface Refund extends SalePart {
  readonly id: string;
  readonly saleId: string;
  readonly amount: Money;
  /** Taken off an unpaid invoice, besides `amount`. */
  readonly credit: Money;
  /** The sale's discount and tax that belong to `amount` and `credit` together. */
  readonly discount: Money;
  readonly tax: Money;
  readonly state: 'requested' | 'pending' | 'succeeded' | 'failed';
  /** `unhonoured`: the money came for a sale that could no longer be had. `provider`: made in its dashboard. */
  readonly cause: 'merchant' | 'unhonoured' | 'provider';
  /** Units that go back on sale when it succeeds. */
  readonly restock: SalePart['lines'];
  readonly reference: string | null;
  readonly failure: string | null;
  readonly requestedAt: Date;
}

export function isUnfinished({ state }: Refund): boolean {
  return state === 'requested' || state === 'pending';
}

/** What has been paid, and is neither back with the shopper nor on its way there. */
export function refundable({ paid }: Sale, refunds: readonly Refund[]): number {
  return refunds.reduce(
    (left, { state, amount }) => left - (state === 'failed' ? 0 : amount.amount),
    paid.amount,
  );
}

/** The refund after an outcome, or `undefined` if the outcome is old news. */
export function afterOutcome(refund: Refund, outcome: RefundOutcome): Refund | undefined {
  const { state } = refund;
  const isNews = {
    pending: state === 'requested',
    // A refusal that named no refund does not outweigh a refund that turns out to exist.
    succeeded: isUnfinished(refund) || (state === 'failed' && refund.reference === null),
    // A bank can still send back a refund that had succeeded, but then the provider names it.
    failed: state === 'requested' || (state !== 'failed' && outcome.reference !== undefined),
  }[outcome.status];
  if (!isNews) return undefined;
  const failure = outcome.status === 'failed' ? outcome.reason : null;
  return {
    ...refund,
    state: outcome.status,
    reference: outcome.reference ?? refund.reference,
    failure,
  };
}
