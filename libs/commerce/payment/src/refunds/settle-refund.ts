import { randomId } from '@mortise/database';
import type { RefundOutcome } from '@mortise/payment-method';
import { callMethod, leaseEnd } from '../call-method.js';
import type { Context } from '../context.js';
import type { Order, PaymentRecord } from '../orders.js';
import { withRecord } from '../records.js';
import { afterOutcome, type PaymentRefund, type RefundDraft } from './refund.js';

export function canRefund(
  { paymentMethods }: Pick<Context, 'paymentMethods'>,
  { attempt }: PaymentRecord,
): boolean {
  return (
    attempt?.state === 'paid' &&
    paymentMethods.some((method) => method.id === attempt.method && method.refund)
  );
}

/** Stores a refund as requested, for a caller that holds the order's lock. */
export async function addRefund<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  { amount, cause, ...draft }: RefundDraft,
): Promise<{ record: PaymentRecord<O>; refund: PaymentRefund }> {
  const { orders, clock } = context;
  const refund: PaymentRefund = {
    ...{ amount, cause },
    id: draft.id ?? randomId('refund'),
    orderId: record.order.id,
    state: 'requested',
    byHand: cause !== 'provider' && (draft.byHand === true || !canRefund(context, record)),
    terms: draft.terms ?? orders.termsOf(record, amount),
    reference: null,
    failure: null,
    pendingReports: 0,
    requestedAt: clock.now(),
  };
  await context.refunds.insert(refund, leaseEnd(context));
  const order = await orders.refundChanged(record, refund);
  return { refund, record: { ...record, order, refunds: [...record.refunds, refund] } };
}

/** The one step by which a refund's outcome reaches an order, whose lock the caller holds. It is safe to repeat. */
export async function settleRefund<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  refundId: string,
  outcome: RefundOutcome,
  { wasAskedAfterSuccess = false }: { readonly wasAskedAfterSuccess?: boolean } = {},
): Promise<PaymentRecord<O>> {
  const before = record.refunds.find(({ id }) => id === refundId);
  const refund = before && afterOutcome(before, outcome, wasAskedAfterSuccess);
  if (!refund) return record;
  await context.refunds.update(refund, context.clock.now());
  if (refund.failure !== null && !refund.byHand) {
    const facts = { sale: record.order.number, amount: refund.amount, cause: refund.failure };
    context.logger.error(facts, 'A refund failed.');
  }
  return {
    ...record,
    order: await context.orders.refundChanged(record, refund),
    refunds: record.refunds.map((one) => (one === before ? refund : one)),
  };
}

/** Sends a stored refund to the provider, or asks how it stands. With no answer, the reconciler asks again. */
export async function sendRefund<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  refund: PaymentRefund,
  { isRepeat = false }: { readonly isRepeat?: boolean } = {},
): Promise<PaymentRecord<O>> {
  const { attempt } = record;
  if (refund.byHand || !attempt?.reference) return record;
  const { id: refundId, amount, reference } = refund;
  const request = { refundId, amount, reference, paymentReference: attempt.reference };
  const outcome = await callMethod(context, attempt.method, async (method) =>
    method.refund?.(request),
  );
  if (!outcome) return record;
  if (outcome.status === 'failed' && outcome.mayExist && isRepeat) {
    // To call it failed would invite the merchant to pay a second time.
    const facts = { sale: record.order.number, cause: outcome.reason };
    context.logger.error(facts, 'A provider will not say how a refund stands.');
    return record;
  }
  const how = { wasAskedAfterSuccess: refund.state === 'succeeded' };
  return withRecord(context, refund.orderId, async (now) => {
    // A report of pending that came during the call may be newer than its answer. The reconciler asks again.
    const reports = now.refunds.find(({ id }) => id === refundId)?.pendingReports ?? 0;
    if (outcome.status === 'succeeded' && reports > refund.pendingReports) return now;
    await context.refunds.endCheck(refund);
    return settleRefund(context, now, refundId, outcome, how);
  });
}
