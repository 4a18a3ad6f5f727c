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

/**
 * Makes the function that follows up every attempt and refund that is due a check, and returns how
 * many there were. Each method is worked through by itself, and one that an earlier call is still
 * working through is left to that call. So a provider that hangs delays only its own payments.
 */
export function createReconciler<O extends Order>(
  context: Context<O>,
): (signal?: AbortSignal) => Promise<number> {
  const busy = new Set<string>();
  return async (signal) => {
    const began = context.clock.now();
    const methods = new Set([
      ...(await context.attempts.methodsToCheck(began)),
      ...(await context.refunds.methodsToCheck(began)),
    ]);
    const runs = [...methods]
      .filter((method) => !busy.has(method))
      .map((method) => {
        busy.add(method);
        return reconcileMethod(context, method, began, signal).finally(() => busy.delete(method));
      });
    // A failure is passed on only when no other method is at work any more.
    await Promise.allSettled(runs);
    return (await Promise.all(runs)).reduce((all, checked) => all + checked, 0);
  };
}

async function reconcileMethod<O extends Order>(
  context: Context<O>,
  method: string,
  began: Date,
  signal: AbortSignal | undefined,
): Promise<number> {
  for (let checked = 0; ;) {
    const attempts = await context.attempts.toCheck(method, began, AT_ONCE);
    const refunds = await context.refunds.toCheck(method, began, AT_ONCE);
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
    if (failures.length === results.length || signal?.aborted) return checked;
  }
}

async function checkAttempt<O extends Order>(context: Context<O>, attempt: Attempt): Promise<void> {
  const now = context.clock.now();
  const window = context.settings.paymentWindowSeconds * 1000;
  const age = now.getTime() - attempt.request.createdAt.getTime();
  // One check falls exactly at the end of the window.
  const wait = Math.min(waitAt(age), age < window ? window - age : Infinity);
  if (!(await context.attempts.postpone(attempt, now, new Date(now.getTime() + wait)))) return;
  // A refused approval still looks approved, and providers allow few captures. The shopper's return
  // or a notification brings the next one, or else the end of the window does.
  if (attempt.state === 'redirected' && attempt.timesSentBack > 0 && age < window) return;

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
  const record = await currentRecord(context, refund.orderId);
  await sendRefund(context, record, refund, { isRepeat: true });
}

/** The older a payment or refund is, the less often it is checked. */
function waitAt(age: number): number {
  return Math.ceil(Math.min(Math.max(age / 4, SOONEST_MS), LATEST_MS));
}
