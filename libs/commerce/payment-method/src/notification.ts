import type { Money } from '@mortise/money';
import type { ReportedDispute } from './dispute.js';
import type { PaymentOutcome } from './payment-outcome.js';
import type { RefundOutcome } from './refund.js';

/** A provider's request to the shop, exactly as it came. Nothing in it can be trusted yet. */
export interface Notification {
  readonly body: Uint8Array;
  /** With their names in lower case. */
  readonly headers: Readonly<Record<string, string | undefined>>;
}

/** A refund that a provider tells of. One made in its dashboard has no `refundId` of ours. */
export type ReportedRefund = RefundOutcome & {
  readonly reference: string;
  readonly refundId: string | undefined;
  readonly amount: Money;
};

/** What a notification says. */
export type Notice =
  /** It cannot be shown to come from the provider. */
  | { readonly kind: 'rejected'; readonly reason: string }
  /** It is genuine, and about nothing of ours. */
  | { readonly kind: 'ignored' }
  /** News of a refund or a dispute also gives the payment's outcome, since it may be the first to arrive. */
  | {
      readonly kind: 'news';
      readonly attemptId: string;
      readonly outcome: PaymentOutcome;
      readonly refund?: ReportedRefund;
      readonly dispute?: ReportedDispute;
    };
