import { randomId } from '@mortise/database';
import type { Money } from '@mortise/money';
import type { ReportedDispute } from '@mortise/payment-method';
import type { Context } from '../context.js';
import type { Order, PaymentRecord } from '../orders.js';
import { isUnfinished } from '../refunds/refund.js';
import { settleRefund } from '../refunds/settle-refund.js';
import { chargedBackOf } from './charged-back.js';
import { afterReport, disputeFor, stageOf, type Dispute } from './dispute.js';
import { isSuperseded, replacementIn } from './replacement.js';

/** The one step by which news of a dispute reaches an order, whose lock the caller holds. It is safe to repeat. */
export async function settleDispute<O extends Order>(
  context: Context<O>,
  before: PaymentRecord<O>,
  given: ReportedDispute,
): Promise<PaymentRecord<O>> {
  if (!before.attempt || isSuperseded(before.disputes, given.reference)) return before;
  const [now, refunds] = [context.clock.now(), before.refunds.length];
  const payment = before.attempt.request.amount;
  const reported = { ...given, amount: partOf(payment, given.amount) };
  const known = disputeFor(before.disputes, reported);
  const earlier = known ?? newDispute(reported.amount, now, refunds);
  const later = afterReport(earlier, reported, { now, refunds, isFirst: !known });
  const dispute = { ...later, amount: partOf(payment, later.amount) };
  await context.disputes.save(before.order.id, dispute);
  if (!before.attempt.isDisputed) await context.attempts.markDisputed(before.attempt);

  const record = {
    ...before,
    attempt: { ...before.attempt, isDisputed: true },
    disputes: known
      ? before.disputes.map((one) => (one === known ? dispute : one))
      : [...before.disputes, dispute],
  };
  const isReversedAgain =
    earlier.trail.reversals.length > 0 && chargedBackOf(record) > chargedBackOf(before);
  const hasMoved = !known || stageOf(known) !== stageOf(dispute) || isReversedAgain;

  const replacement = replacementIn(record.disputes);
  if (replacement) {
    const { replaced, successor } = replacement;
    await context.disputes.remove(replaced.id);
    await context.disputes.save(before.order.id, successor);
    const disputes = record.disputes
      .filter((one) => one !== replaced)
      .map((one) => (one.id === successor.id ? successor : one));
    // A win takes effect only now, if the replaced case stood in its way.
    const isNews = successor.id === dispute.id ? hasMoved : successor.status === 'won';
    return tell(context, { ...record, disputes }, successor, isNews);
  }
  const isSame =
    earlier.amount.amount === dispute.amount.amount &&
    chargedBackOf(before) === chargedBackOf(record);
  return !hasMoved && isSame ? record : tell(context, record, dispute, hasMoved);
}

async function tell<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  dispute: Dispute,
  hasMoved: boolean,
): Promise<PaymentRecord<O>> {
  const order = await context.orders.disputeChanged(record, dispute, hasMoved);
  return withoutTransfers(context, { ...record, order });
}

/** Exchange rates can make a dispute larger than its payment. One that cannot be compared counts as all of it. */
function partOf(payment: Money, disputed: Money): Money {
  const isPart =
    disputed.currency === payment.currency &&
    disputed.amount > 0 &&
    disputed.amount < payment.amount;
  return isPart ? disputed : payment;
}

/** The earliest that a dispute can be, so that any report is news to it. */
function newDispute(amount: Money, openedAt: Date, refundsBefore: number): Dispute {
  return {
    ...{ id: randomId('dispute'), status: 'open', inquiry: true, amount, openedAt },
    ...{ reference: null, reason: null, respondBy: null, asOf: null, closedAt: null },
    trail: { reversals: [], replaces: [], refundsBefore },
  };
}

/** A provider refuses to refund what is charged back. Nobody would stop the merchant's own transfer. */
async function withoutTransfers<O extends Order>(
  context: Context<O>,
  before: PaymentRecord<O>,
): Promise<PaymentRecord<O>> {
  if (chargedBackOf(before) === 0) return before;
  const outcome = { status: 'failed', reason: 'The payment has been charged back.' } as const;
  let record = before;
  for (const { id } of before.refunds.filter((refund) => refund.byHand && isUnfinished(refund)))
    record = await settleRefund(context, record, id, outcome);
  return record;
}
