import { randomId } from '@mortise/database';
import { money } from '@mortise/money';
import type { RefundOutcome } from '@mortise/payment-method';
import { callMethod, leaseEnd } from '../call-method.js';
import type { Context } from '../context.js';
import type { Order, PaymentRecord } from '../orders.js';
import { withRecord } from '../records.js';
import { enterOutcome } from './enter-outcome.js';
import {
  afterOutcome,
  isUnfinished,
  methodShareOf,
  totalOfShares,
  type PaymentRefund,
  type RefundDraft,
} from './refund.js';
import { sharesFor, splitOff } from './shares.js';

export function canRefund(
  { paymentMethods }: Pick<Context, 'paymentMethods'>,
  { attempt }: PaymentRecord,
): boolean {
  return (
    attempt?.state === 'paid' &&
    paymentMethods.some((method) => method.id === attempt.method && method.refund)
  );
}

/** Stores a refund, for a caller that holds the order's lock. It is `requested`, unless it all goes to parts and so ends at once. */
export async function addRefund<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  { amount, cause, ...draft }: RefundDraft,
): Promise<{ record: PaymentRecord<O>; refund: PaymentRefund }> {
  const { orders, clock } = context;
  const due = cause === 'provider' ? [] : await sharesFor(context, record, amount);
  const isAllByHand = draft.byHand === true && draft.isSent === true;
  const shares = isAllByHand ? due.map((share) => ({ ...share, byHand: true as const })) : due;
  const isOnlyParts = !isAllByHand && shares.length > 0 && totalOfShares(shares) === amount.amount;
  const refund: PaymentRefund = {
    ...{ amount, cause },
    ...(shares.length > 0 && { shares }),
    id: draft.id ?? randomId('refund'),
    orderId: record.order.id,
    state: 'requested',
    byHand:
      cause !== 'provider' &&
      !isOnlyParts &&
      (draft.byHand === true || !canRefund(context, record)),
    terms: draft.terms ?? orders.termsOf(record, amount),
    reference: null,
    failure: null,
    pendingReports: 0,
    requestedAt: clock.now(),
  };
  await context.refunds.insert(refund, leaseEnd(context));
  const order = await orders.refundChanged(record, refund);
  let now: PaymentRecord<O> = { ...record, order, refunds: [...record.refunds, refund] };
  if (isOnlyParts) now = await payParts(context, now, refund);
  else if (shares.length > 0 && refund.byHand && !draft.isSent) {
    // What waits for the merchant must be just what they have to transfer.
    const split = await splitOff(context, now, refund, shares);
    now = await payParts(context, split.record, split.moved);
  }
  return { record: now, refund: now.refunds.find(({ id }) => id === refund.id) ?? refund };
}

function payParts<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  refund: PaymentRefund,
): Promise<PaymentRecord<O>> {
  return enterOutcome(context, record, { ...refund, state: 'succeeded' });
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
  if (isUnfinished(before) || !before.shares?.length) return enterOutcome(context, record, refund);
  // The provider has changed its word about its own share. The parts have had theirs, or a retry may have paid them.
  if (methodShareOf(before) === 0) return record;
  const { record: now, kept } = await splitOff(context, record, before, before.shares);
  const { state, reference, failure } = refund;
  return enterOutcome(context, now, { ...kept, state, reference, failure });
}

/** Sends a stored refund to the provider, or asks how it stands. With no answer, the reconciler asks again. */
export async function sendRefund<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  refund: PaymentRefund,
  { isRepeat = false }: { readonly isRepeat?: boolean } = {},
): Promise<PaymentRecord<O>> {
  const { attempt } = record;
  if (refund.byHand || !attempt?.reference || methodShareOf(refund) === 0) return record;
  const { id: refundId, reference } = refund;
  const amount = money(methodShareOf(refund), refund.amount.currency);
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
