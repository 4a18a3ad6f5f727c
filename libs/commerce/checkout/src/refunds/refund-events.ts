import { defineEvent, type EventType } from '@mortise/events';

/** A refund that needs the merchant. `amount` is in minor units of `currency`. */
export interface RefundAlert {
  readonly sale: { readonly id: string; readonly number: string };
  readonly refundId: string;
  readonly amount: number;
  readonly currency: string;
}

/** A refund has failed, or the provider has reopened one that had succeeded. */
export const RefundFailed: EventType<'refund.failed', RefundAlert & { readonly reason: string }> =
  defineEvent('refund.failed');

/** The merchant must send money back by hand, and confirm that they have. */
export const RefundDue: EventType<'refund.due', RefundAlert> = defineEvent('refund.due');
