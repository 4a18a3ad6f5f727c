import type { Database } from '@mortise/database';
import type { Clock, Logger } from '@mortise/modules';
import type { PartPaymentMethod, PaymentMethod } from '@mortise/payment-method';
import { createAttemptStore, type AttemptStore } from './attempts/attempt-store.js';
import { createReceiptStore, type ReceiptStore } from './attempts/receipt-store.js';
import { createDisputeStore, type DisputeStore } from './disputes/dispute-store.js';
import type { Order, Orders } from './orders.js';
import { createPartStore, type PartStore } from './parts/part-store.js';
import { createRefundStore, type RefundStore } from './refunds/refund-store.js';

/** What `createPayments` needs. */
export interface PaymentsNeeds<O extends Order> {
  readonly database: Database;
  readonly clock: Clock;
  readonly logger: Logger;
  readonly paymentMethods: readonly PaymentMethod[];
  readonly partMethods?: readonly PartPaymentMethod[] | undefined;
  readonly orders: Orders<O>;
  readonly settings: {
    /** How long a shopper has on a provider's page. */
    readonly paymentWindowSeconds: number;
    /** How long to wait for one answer from a method. */
    readonly providerTimeoutSeconds: number;
  };
}

/** What the steps of a payment work with. */
export interface Context<O extends Order = Order> extends PaymentsNeeds<O> {
  readonly attempts: AttemptStore;
  readonly parts: PartStore;
  readonly receipts: ReceiptStore;
  readonly refunds: RefundStore;
  readonly disputes: DisputeStore;
}

export function contextOf<O extends Order>(needs: PaymentsNeeds<O>): Context<O> {
  return {
    ...needs,
    attempts: createAttemptStore(needs.database),
    parts: createPartStore(needs.database),
    receipts: createReceiptStore(needs.database),
    refunds: createRefundStore(needs.database),
    disputes: createDisputeStore(needs.database),
  };
}
