import { MortiseError } from '@mortise/modules';
import type { Notification, ReportedRefund } from '@mortise/payment-method';
import { ask } from './ask.js';
import type { Context } from './needs.js';
import { followUp } from './pursue.js';
import { addRefund, applyRefund } from './settle-refund.js';
import { apply } from './settle.js';
import { withStanding, type Standing } from './standing.js';

/** Resolves once what the notification says is stored. Any error makes the provider send it again. */
export async function notify(
  context: Context,
  methodId: string,
  notification: Notification,
): Promise<void> {
  const { paymentMethods, attempts, logger } = context;
  if (!paymentMethods.some((method) => method.id === methodId && method.readNotification)) {
    throw new MortiseError(
      'not-found',
      'unknown-payment-method',
      `No payment method "${methodId}" takes notifications.`,
    );
  }
  const notice = await ask(context, methodId, async (method) =>
    method.readNotification?.(notification),
  );
  if (!notice)
    throw new MortiseError(
      'unavailable',
      'payment-unavailable',
      'The notification could not be checked. Send it again.',
    );
  if (notice.kind === 'ignored') return;
  if (notice.kind === 'rejected') {
    logger.warn({ method: methodId, cause: notice.reason }, 'A notification was rejected.');
    throw new MortiseError(
      'invalid',
      'invalid-notification',
      'The notification could not be verified.',
    );
  }

  // Attempts are stored before a provider hears of them, so an unknown one is another shop's.
  const attempt = await attempts.find(notice.attemptId);
  if (attempt?.method !== methodId) {
    return logger.warn(
      { method: methodId },
      'A notification is about a payment that this shop did not start.',
    );
  }
  const standing = await withStanding(context, attempt.saleId, async (before) => {
    const settled = await apply(context, before, notice.outcome);
    return notice.refund ? record(context, settled, notice.refund) : settled;
  });
  await followUp(context, standing);
}

async function record(
  context: Context,
  standing: Standing,
  reported: ReportedRefund,
): Promise<Standing> {
  const { sale, attempt, refunds } = standing;
  const known = refunds.find(
    ({ id, reference }) => id === reported.refundId || reference === reported.reference,
  );
  if (known) return applyRefund(context, standing, known.id, reported);
  if (attempt?.state !== 'paid' || reported.amount.currency !== sale.currency) {
    context.logger.error(
      { sale: sale.number, reported },
      'A provider reported a refund of money that was not counted.',
    );
    return standing;
  }
  const added = await addRefund(context, standing, { amount: reported.amount, cause: 'provider' });
  return applyRefund(context, added.standing, added.refund.id, reported);
}
