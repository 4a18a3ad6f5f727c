import type { Money } from '@mortise/money';
import type {
  Notification,
  Payer,
  PaymentInputValues,
  PaymentRequest,
  RefundOutcome,
} from '@mortise/payment-method';
import type { Attempt } from './attempts/attempt.js';
import { close, giveUp, refresh, start } from './attempts/provider-calls.js';
import type { Receipt } from './attempts/receipt-store.js';
import { receive } from './attempts/settle.js';
import { leaseEnd } from './call-method.js';
import { contextOf, type PaymentsNeeds } from './context.js';
import type { Dispute } from './disputes/dispute.js';
import { notify } from './notify.js';
import type { Order, PaymentRecord } from './orders.js';
import { overdueIn } from './overdue.js';
import { takeParts } from './parts/balances.js';
import type { Part, PartSource } from './parts/part.js';
import { releaseParts } from './parts/release.js';
import { createReconciler } from './reconcile.js';
import { currentRecord, recordOf, recordsOf, withRecord } from './records.js';
import type { PaymentRefund, RefundDraft, RefundShare } from './refunds/refund.js';
import { addRefund, canRefund, sendRefund, settleRefund } from './refunds/settle-refund.js';
import { sharesFor } from './refunds/shares.js';

/** Takes money for orders and pays it back. Everything is stored before a provider hears of it. */
export interface Payments<O extends Order> {
  // Reading.
  recordOf(order: O): Promise<PaymentRecord<O>>;
  recordsOf(orders: readonly O[]): Promise<PaymentRecord<O>[]>;
  /** Waits for whoever is changing the order, and reads the result. */
  current(orderId: string): Promise<PaymentRecord<O>>;
  /** Each order's oldest first. A part counts as one, unless it was released. */
  receiptsOf(orderIds: readonly string[]): Promise<Receipt[]>;
  /** The ids of the orders that have a dispute in one of these states. */
  disputedOrderIds(statuses: readonly Dispute['status'][]): Promise<string[]>;
  /** The ids of up to 100 orders whose payment has this reference, whatever its case and spaces. */
  orderIdsWithReference(reference: string): Promise<string[]>;
  /** Whether the order was paid by a method that can pay it back. */
  canRefund(record: PaymentRecord<O>): boolean;
  /** What a refund of this amount would now give to parts. */
  sharesFor(record: PaymentRecord<O>, amount: Money): Promise<RefundShare[]>;
  /** What should have finished by now, for an audit. Each entry completes "The order ...". */
  overdueIn(record: PaymentRecord<O>): string[];

  // Storing. The caller has just made the order, or has its record from `withRecord`.
  /** Runs `work` in a transaction, with the order locked. */
  withRecord<T>(orderId: string, work: (record: PaymentRecord<O>) => Promise<T>): Promise<T>;
  /** Takes from each source in turn, until `total` is covered or one gives nothing. An attempt for the rest must name their sum as `order.partPayments`. */
  takeParts(order: O, sources: readonly PartSource[], total: Money, payer: Payer): Promise<Part[]>;
  /** For an order that the caller has just cancelled while it awaited payment. */
  releaseParts(record: PaymentRecord<O>): Promise<PaymentRecord<O>>;
  /** The request is stored as it is, so it must have no secret input. */
  addAttempt(
    order: O,
    method: string,
    request: PaymentRequest,
    inputLabels?: Attempt['inputLabels'],
  ): Promise<Attempt>;
  /** Records money that came by a way that no method tells of. */
  addReceipt(record: PaymentRecord<O>, amount: Money): Promise<PaymentRecord<O>>;
  addRefund(
    record: PaymentRecord<O>,
    draft: RefundDraft,
  ): Promise<{ readonly record: PaymentRecord<O>; readonly refund: PaymentRefund }>;
  /** Records how a refund by hand has ended. */
  settleRefund(
    record: PaymentRecord<O>,
    refundId: string,
    outcome: RefundOutcome,
  ): Promise<PaymentRecord<O>>;
  /** Removes the payer's addresses, language, customer id and inputs from the stored request. */
  forgetPayer(attempt: Attempt): Promise<void>;

  // Calling providers, never inside a transaction.
  /** Begins the attempt that the caller has just added. `secrets` join its inputs for this call only. */
  start(attempt: Attempt, secrets?: PaymentInputValues): Promise<PaymentRecord<O>>;
  /** Asks the provider where an open attempt stands, and carries on from there. `secrets` are for a repeat of `start`. */
  refresh(record: PaymentRecord<O>, secrets?: PaymentInputValues): Promise<PaymentRecord<O>>;
  /** Ends an open attempt, unless it turns out to be paid or on its way. */
  giveUp(record: PaymentRecord<O>): Promise<PaymentRecord<O>>;
  /** As `giveUp`, for an order that is cancelled already. What has been paid meanwhile is refunded. */
  close(record: PaymentRecord<O>): Promise<PaymentRecord<O>>;
  sendRefund(record: PaymentRecord<O>, refund: PaymentRefund): Promise<PaymentRecord<O>>;
  /** Resolves once the notification's news is stored, and throws if it should be sent again. */
  notify(methodId: string, notification: Notification): Promise<void>;
  /** Follows up the attempts and refunds that are left open, each method apart from the others. Returns how many. */
  reconcile(signal?: AbortSignal): Promise<number>;
}

/** Makes the payments on a database that has `paymentSchema`. */
export function createPayments<O extends Order>(needs: PaymentsNeeds<O>): Payments<O> {
  const context = contextOf(needs);
  return {
    recordOf: (order) => recordOf(context, order),
    recordsOf: (orders) => recordsOf(context, orders),
    current: (orderId) => currentRecord(context, orderId),
    receiptsOf: async (orderIds) => [
      ...(await context.parts.ofOrders(orderIds))
        .filter(({ isReleased }) => !isReleased)
        .map(({ orderId, amount, takenAt }) => ({ orderId, amount, at: takenAt })),
      ...(await context.receipts.ofOrders(orderIds)),
    ],
    disputedOrderIds: (statuses) => context.disputes.orderIdsWith(statuses),
    orderIdsWithReference: (reference) => context.attempts.orderIdsWith(reference),
    canRefund: (record) => canRefund(context, record),
    sharesFor: (record, amount) => sharesFor(context, record, amount),
    overdueIn: (record) => overdueIn(context, record),

    withRecord: (orderId, work) => withRecord(context, orderId, work),
    takeParts: (...given) => takeParts(context, ...given),
    releaseParts: (record) => releaseParts(context, record),
    async addAttempt({ id: orderId }, method, request, inputLabels) {
      const attempt: Attempt = {
        orderId,
        method,
        request,
        ...(inputLabels && { inputLabels }),
        state: 'starting',
        reference: null,
        outcome: null,
        timesSentBack: 0,
        isDisputed: false,
      };
      await context.attempts.insert(attempt, leaseEnd(context));
      return attempt;
    },
    addReceipt: (record, amount) => receive(context, record, amount),
    addRefund: (record, draft) => addRefund(context, record, draft),
    settleRefund: (record, refundId, outcome) => settleRefund(context, record, refundId, outcome),
    forgetPayer: (attempt) => context.attempts.forgetPayer(attempt),

    start: (attempt, secrets) => start(context, attempt, secrets),
    refresh: (record, secrets) => refresh(context, record, secrets),
    giveUp: (record) => giveUp(context, record),
    close: (record) => close(context, record),
    sendRefund: (record, refund) => sendRefund(context, record, refund),
    notify: (methodId, notification) => notify(context, methodId, notification),
    reconcile: createReconciler(context),
  };
}
