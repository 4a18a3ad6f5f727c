import type { Money } from '@mortise/money';
import type { Attempt } from './attempts/attempt.js';
import type { Dispute } from './disputes/dispute.js';
import type { Part } from './parts/part.js';
import type { PaymentRefund } from './refunds/refund.js';

/** Whatever is paid for. Payment carries the rest of it, and never looks inside. */
export interface Order {
  readonly id: string;
  /** For people, in logs. */
  readonly number: string;
}

/** An order with its parts, attempt, refunds and disputes, as read together. */
export interface PaymentRecord<O extends Order = Order> {
  readonly order: O;
  /** In the order in which they were taken. The attempt is for the rest. */
  readonly parts: readonly Part[];
  readonly attempt: Attempt | undefined;
  /** Oldest first, failed ones included. */
  readonly refunds: readonly PaymentRefund[];
  /** Oldest first. */
  readonly disputes: readonly Dispute[];
}

/** Payment's callback. It is told each piece of news once, in the transaction that stores it, and answers with the order as it is now. */
export interface Orders<O extends Order> {
  /** Reads an order and locks it. That lock also guards all of its record. */
  lock(orderId: string): Promise<O>;
  /** Nothing is captured for a cancelled order, and money that comes for one goes back. */
  statusOf(order: O): 'awaiting-payment' | 'completed' | 'cancelled';
  /** Money has come, perhaps after the order was given up. */
  paymentReceived(record: PaymentRecord<O>, amount: Money): Promise<O>;
  /** For an order that awaits payment: the money will come later, as for an invoice. */
  paymentDue(order: O): Promise<O>;
  /** For an order that awaits payment: no money is coming. */
  paymentFailed(order: O): Promise<O>;
  /** For an order that was cancelled unpaid: its parts have this much back, so it was never paid. */
  partsReleased(order: O, amount: Money): Promise<O>;
  /** What to keep with a refund that payment makes or hears of by itself. */
  termsOf(record: PaymentRecord<O>, amount: Money): object;
  /** The terms of a refund that loses `amount` to another refund, and of that other. */
  splitTerms(
    refund: PaymentRefund,
    amount: Money,
  ): { readonly kept: object; readonly moved: object };
  /** A refund is new or has changed its state. `record` is as it stood before. */
  refundChanged(record: PaymentRecord<O>, refund: PaymentRefund): Promise<O>;
  /** A dispute is new, or has moved on, or else only its amount has changed. `record` has it as it is now. */
  disputeChanged(record: PaymentRecord<O>, dispute: Dispute, hasMoved: boolean): Promise<O>;
}
