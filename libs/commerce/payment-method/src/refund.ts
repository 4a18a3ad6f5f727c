import type { Money } from '@mortise/money';

/** One refund of part or all of a payment. It is stored before the call, so a repeat is identical. */
export interface RefundRequest {
  /** Unique to the refund. Give it to the provider as the idempotency key, and to keep with the refund. */
  readonly refundId: string;
  /** The reference of the `paid` outcome. */
  readonly paymentReference: string;
  readonly amount: Money;
  /** The provider's name for this refund, once it is known. Then the refund exists: only look it up. */
  readonly reference: string | null;
}

/** Where a refund stands. `reference` is the provider's own name for it. */
export type RefundOutcome =
  | { readonly status: 'succeeded' | 'pending'; readonly reference: string }
  /** No money went back and none will. `reason` is shown to the merchant. */
  | {
      readonly status: 'failed';
      readonly reason: string;
      readonly reference?: string;
      /** The provider refused without saying whether an earlier call made the refund. It then counts only as the answer to a first call. */
      readonly mayExist?: boolean;
    };
