import { messageOf } from '@mortise/modules';
import type { Attempt } from './attempts/attempt.js';
import { giveUp, refresh } from './attempts/provider-calls.js';
import type { Context } from './context.js';
import type { Order } from './orders.js';
import { currentRecord } from './records.js';
import type { PaymentRefund } from './refunds/refund.js';
import { sendRefund } from './refunds/settle-refund.js';

const AT_ONCE = 25;
const SOONEST_MS = 30_000;
const LATEST_MS = 3_600_000;

/** Follows up every attempt and refund that is due a check. Returns how many there were. */
export async function reconcile<O extends Order>(context: Context<O>): Promise<number> {
  const began = context.clock.now();
  for (let checked = 0; ;) {
    const attempts = await context.attempts.toCheck(began, AT_ONCE);
    const refunds = await context.refunds.toCheck(began, AT_ONCE);
    const results = await Promise.allSettled([
      ...attempts.map((attempt) => checkAttempt(context, attempt)),
      ...refunds.map((refund) => checkRefund(context, refund)),
    ]);
    checked += results.length;
    const failures = results.filter((result) => result.status === 'rejected');
    for (const { reason } of failures) {
      context.logger.error(
        { cause: messageOf(reason) },
        'An open payment could not be checked. It will be tried again.',
      );
    }
    if (failures.length === results.length) return checked;
  }
}

async function checkAttempt<O extends Order>(context: Context<O>, attempt: Attempt): Promise<void> {
  const now = context.clock.now();
  const window = context.settings.paymentWindowSeconds * 1000;
  const age = now.getTime() - attempt.request.createdAt.getTime();
  // One check falls exactly at the end of the window.
  const wait = Math.min(waitAt(age), age < window ? window - age : Infinity);
  if (!(await context.attempts.postpone(attempt, now, new Date(now.getTime() + wait)))) return;

  const record = await refresh(context, await currentRecord(context, attempt.orderId));
  const state = record.attempt?.state;
  const isOver = age >= window && (state === 'starting' || state === 'redirected');
  // A provider that is down gets a second window. After that the order is given up.
  if (isOver || state === 'unresolved')
    await giveUp(context, record, { patient: age < 2 * window });
}

async function checkRefund<O extends Order>(
  context: Context<O>,
  refund: PaymentRefund,
): Promise<void> {
  const now = context.clock.now();
  const wait = waitAt(now.getTime() - refund.requestedAt.getTime());
  if (!(await context.refunds.postpone(refund, now, new Date(now.getTime() + wait)))) return;
  await sendRefund(context, await currentRecord(context, refund.orderId), refund);
}

/** The older a payment or refund is, the less often it is checked. */
function waitAt(age: number): number {
  return Math.ceil(Math.min(Math.max(age / 4, SOONEST_MS), LATEST_MS));
}
