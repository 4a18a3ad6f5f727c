import { money, type Money } from '@mortise/money';
import type { Context } from '../context.js';
import { chargedBackOf } from '../disputes/charged-back.js';
import type { Order, PaymentRecord } from '../orders.js';
import { releaseParts } from '../parts/release.js';
import { addRefund } from '../refunds/settle-refund.js';
import { afterAnswer, type Answer, type Attempt } from './attempt.js';

/** The one step by which an answer reaches an order, whose lock the caller holds. It is safe to repeat. */
export async function settle<O extends Order>(
  context: Context<O>,
  before: PaymentRecord<O>,
  answer: Answer,
): Promise<PaymentRecord<O>> {
  const { orders, attempts, clock, logger } = context;
  const { order } = before;
  if (!before.attempt) return before;
  const mismatch = mismatchOf(before.attempt, answer);
  if (mismatch !== undefined) {
    logger.error(
      { sale: order.number, asked: before.attempt.request.amount, reported: answer },
      mismatch,
    );
    return before;
  }

  const isAwaited = orders.statusOf(order) === 'awaiting-payment';
  const attempt = afterAnswer(before.attempt, answer, isAwaited);
  if (!attempt) return before;
  await attempts.update(attempt, clock.now());

  const record = { ...before, attempt };
  if (attempt.state === 'paid') return receive(context, record, attempt.request.amount);
  if (!isAwaited) return record;
  if (attempt.state === 'due') return { ...record, order: await orders.paymentDue(order) };
  const hasEnded = attempt.state === 'failed' || attempt.state === 'unresolved';
  if (!hasEnded) return record;
  return releaseParts(context, { ...record, order: await orders.paymentFailed(order) });
}

/** Stores a receipt. If the order cannot be honoured, its refund is stored too, so a crash loses neither. */
export async function receive<O extends Order>(
  context: Context<O>,
  before: PaymentRecord<O>,
  amount: Money,
): Promise<PaymentRecord<O>> {
  const { orders, receipts, clock, logger } = context;
  await receipts.add({ orderId: before.order.id, amount, at: clock.now() });
  const record = { ...before, order: await orders.paymentReceived(before, amount) };
  const kept = amount.amount - chargedBackOf(record);
  if (orders.statusOf(record.order) !== 'cancelled' || kept <= 0) return record;
  logger.warn(
    { sale: record.order.number },
    'A cancelled sale has been paid, and is being refunded.',
  );
  const draft = { amount: money(kept, amount.currency), cause: 'unhonoured' } as const;
  return (await addRefund(context, record, draft)).record;
}

function mismatchOf({ request, state, reference }: Attempt, answer: Answer): string | undefined {
  if (answer.status !== 'paid') return undefined;
  const { amount, currency } = request.amount;
  if (answer.amount.amount !== amount || answer.amount.currency !== currency)
    return 'A provider reported a payment of another amount or currency. It is not counted.';
  return state === 'paid' && answer.reference !== reference
    ? 'A provider reported a second payment for one attempt. Refund it in their dashboard.'
    : undefined;
}
