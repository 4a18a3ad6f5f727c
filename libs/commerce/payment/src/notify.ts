import { MortiseError } from '@mortise/modules';
import type { Notice, Notification, ReportedRefund } from '@mortise/payment-method';
import { captureOrRefund } from './attempts/provider-calls.js';
import { settle } from './attempts/settle.js';
import { callMethod, leaseEnd } from './call-method.js';
import type { Context } from './context.js';
import { settleDispute } from './disputes/settle-dispute.js';
import type { Order, PaymentRecord } from './orders.js';
import { withRecord } from './records.js';
import type { PaymentRefund } from './refunds/refund.js';
import { addRefund, canRefund, sendRefund, settleRefund } from './refunds/settle-refund.js';

/** Resolves once what the notification says is stored. Any error makes the provider send it again. */
export async function notify<O extends Order>(
  context: Context<O>,
  methodId: string,
  notification: Notification,
): Promise<void> {
  const news = await read(context, methodId, notification);
  if (!news) return;
  // Attempts are stored before a provider hears of them, so an unknown one is another shop's.
  const attempt = await context.attempts.find(news.attemptId);
  if (attempt?.method !== methodId) {
    const message = 'A notification is about a payment that this shop did not start.';
    return context.logger.warn({ method: methodId }, message);
  }
  const { record, doubted } = await withRecord(context, attempt.orderId, async (before) => {
    // The dispute goes first, so that a payment which comes with it is neither shipped nor refunded.
    const known = news.dispute ? await settleDispute(context, before, news.dispute) : before;
    const settled = await settle(context, known, news.outcome);
    return news.refund
      ? recordRefund(context, settled, news.refund)
      : { record: settled, doubted: undefined };
  });
  if (doubted) await sendRefund(context, record, doubted);
  await captureOrRefund(context, record);
}

async function read<O extends Order>(
  context: Context<O>,
  methodId: string,
  notification: Notification,
): Promise<Extract<Notice, { kind: 'news' }> | undefined> {
  if (!context.paymentMethods.some((method) => method.id === methodId && method.readNotification)) {
    const message = `No payment method "${methodId}" takes notifications.`;
    throw new MortiseError('not-found', 'unknown-payment-method', message);
  }
  const notice = await callMethod(context, methodId, async (method) =>
    method.readNotification?.(notification),
  );
  if (!notice) {
    const message = 'The notification could not be checked. Send it again.';
    throw new MortiseError('unavailable', 'payment-unavailable', message);
  }
  if (notice.kind === 'rejected') {
    context.logger.warn({ method: methodId, cause: notice.reason }, 'A notification was rejected.');
    throw new MortiseError(
      'invalid',
      'invalid-notification',
      'The notification could not be verified.',
    );
  }
  return notice.kind === 'news' ? notice : undefined;
}

/** A `doubted` refund is left as it is, for the caller to look up at the provider. */
async function recordRefund<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  reported: ReportedRefund,
): Promise<{ record: PaymentRecord<O>; doubted?: PaymentRefund }> {
  const { order, attempt, refunds } = record;
  const known = refunds.find(
    ({ id, reference }) => id === reported.refundId || reference === reported.reference,
  );
  if (known && canRefund(context, record) && mayBeOutOfOrder(known, reported)) {
    await context.refunds.beginCheck(known, leaseEnd(context));
    return { record, doubted: await counted(context, known, reported) };
  }
  if (known) {
    await counted(context, known, reported);
    return { record: await settleRefund(context, record, known.id, reported) };
  }

  if (attempt?.state !== 'paid' || reported.amount.currency !== attempt.request.amount.currency) {
    const message = 'A provider reported a refund of money that was not counted.';
    context.logger.error({ sale: order.number, reported }, message);
    return { record };
  }
  const added = await addRefund(context, record, { amount: reported.amount, cause: 'provider' });
  await counted(context, added.refund, reported);
  return { record: await settleRefund(context, added.record, added.refund.id, reported) };
}

/** A refund can go from succeeded to pending and back, so either report may be new or merely late. */
function mayBeOutOfOrder(
  { state, pendingReports }: PaymentRefund,
  { status }: ReportedRefund,
): boolean {
  if (status === 'pending') return state === 'succeeded';
  return status === 'succeeded' && state === 'pending' && pendingReports > 0;
}

async function counted(
  { refunds }: Pick<Context, 'refunds'>,
  refund: PaymentRefund,
  { status }: ReportedRefund,
): Promise<PaymentRefund> {
  if (status !== 'pending') return refund;
  await refunds.countPendingReport(refund.id);
  return { ...refund, pendingReports: refund.pendingReports + 1 };
}
