import { setTimeout } from 'node:timers/promises';
import type { PaymentInputValues, PaymentMethod, StartedPayment } from '@mortise/payment-method';
import { callMethod, leaseEnd } from '../call-method.js';
import type { Context } from '../context.js';
import type { Order, PaymentRecord } from '../orders.js';
import { currentRecord, withRecord } from '../records.js';
import { sendRefund } from '../refunds/settle-refund.js';
import type { Answer, Attempt } from './attempt.js';
import { discreet } from './secrets.js';
import { settle } from './settle.js';

/** Waiters ask less and less often, so that a provider which hangs does not keep the database busy. */
const [FIRST_POLL_MS, LONGEST_POLL_MS] = [25, 1000];

/** Calls `start` for an attempt whose lease the caller has. With no answer it stays `starting`. */
export async function start<O extends Order>(
  context: Context<O>,
  attempt: Attempt,
  secrets?: PaymentInputValues,
): Promise<PaymentRecord<O>> {
  const stored = attempt.request;
  const request = secrets ? { ...stored, input: { ...stored.input, ...secrets } } : stored;
  const outcome = await callMethod(
    context,
    attempt.method,
    async (method) => discreet(await method.start(request), secrets),
    secrets,
  );
  if (!outcome) await context.attempts.endLease(attempt);
  const record = await withRecord(context, attempt.orderId, (now) => {
    // This call may have failed while a repeat of it began the payment. Then the failure is old news.
    const isStale = outcome?.status === 'failed' && now.attempt?.state !== 'starting';
    return outcome && !isStale ? settle(context, now, outcome) : now;
  });
  return captureOrRefund(context, record);
}

/** Waits for whoever is calling `start`, and calls it again with the same request if nobody is. */
async function resume<O extends Order>(
  context: Context<O>,
  attempt: Attempt,
  secrets: PaymentInputValues | undefined,
): Promise<PaymentRecord<O>> {
  const { attempts, clock, settings } = context;
  const deadline = performance.now() + (settings.providerTimeoutSeconds + 2) * 1000;
  for (let pause = FIRST_POLL_MS; performance.now() < deadline; pause *= 1.5) {
    if (await attempts.lease(attempt, clock.now(), leaseEnd(context)))
      return start(context, attempt, secrets);
    const [current] = await attempts.ofOrders([attempt.orderId]);
    if (current?.state !== 'starting') break;
    await setTimeout(Math.min(pause, LONGEST_POLL_MS));
  }
  return currentRecord(context, attempt.orderId);
}

/** Asks the provider where an open attempt stands, and carries on from there. */
export async function refresh<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  secrets?: PaymentInputValues,
): Promise<PaymentRecord<O>> {
  const { attempt } = record;
  if (attempt?.state === 'starting') return resume(context, attempt, secrets);
  const isAtProvider = attempt?.state === 'redirected' || attempt?.state === 'pending';
  return captureOrRefund(context, isAtProvider ? await lookUp(context, attempt) : record);
}

/** Makes the calls that a settle step leaves to be made: a capture, or the refund of late money. */
export async function captureOrRefund<O extends Order>(
  context: Context<O>,
  given: PaymentRecord<O>,
): Promise<PaymentRecord<O>> {
  const { attempt } = given;
  const record = attempt?.state === 'capturing' ? await capture(context, attempt) : given;
  const late = record.refunds.find(
    ({ cause, state }) => cause === 'unhonoured' && state === 'requested',
  );
  return late ? sendRefund(context, record, late) : record;
}

/**
 * Ends an attempt, at the provider first, so that the order is not given up while the shopper can
 * still pay. If it turns out to be paid or on its way, that counts. If the provider is silent, the
 * attempt becomes `unresolved`, unless the caller is `patient` and will try again.
 */
export async function giveUp<O extends Order>(
  context: Context<O>,
  given: PaymentRecord<O>,
  { patient = false }: { readonly patient?: boolean } = {},
): Promise<PaymentRecord<O>> {
  const canStop = given.attempt?.state === 'redirected' || given.attempt?.state === 'unresolved';
  const record = canStop ? given : await refresh(context, given);
  const { attempt } = record;
  if (!attempt || !['starting', 'redirected', 'unresolved'].includes(attempt.state)) return record;

  const answer =
    attempt.reference === null
      ? undefined
      : await callMethod(context, attempt.method, (method) => stop(method, paymentOf(attempt)));
  if (!answer && patient) return record;
  const settled = await withRecord(context, attempt.orderId, (now) =>
    settle(context, now, answer ?? { status: 'unresolved' }),
  );
  return captureOrRefund(context, settled);
}

/** As `giveUp`, for an order that is cancelled already. */
export function close<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
): Promise<PaymentRecord<O>> {
  const { attempt, order } = record;
  // With no reference there is nobody to ask, so the cancellation is taken as word that no money came.
  return attempt?.state === 'unresolved' && attempt.reference === null
    ? withRecord(context, order.id, (now) => settle(context, now, { status: 'closed' }))
    : giveUp(context, record);
}

async function stop(method: PaymentMethod, payment: StartedPayment): Promise<Answer> {
  const outcome = await (method.cancel ? method.cancel(payment) : method.lookUp?.(payment));
  // With no way to cancel, it is enough never to capture. Money that comes anyway counts as late.
  const isUnpaid = !outcome || outcome.status === 'redirect' || outcome.status === 'approved';
  return isUnpaid ? { status: 'closed' } : outcome;
}

async function lookUp<O extends Order>(
  context: Context<O>,
  attempt: Attempt,
): Promise<PaymentRecord<O>> {
  const answer = await callMethod(context, attempt.method, async (method) =>
    method.lookUp?.(paymentOf(attempt)),
  );
  return withRecord(context, attempt.orderId, (now) =>
    answer ? settle(context, now, answer) : now,
  );
}

async function capture<O extends Order>(
  context: Context<O>,
  attempt: Attempt,
): Promise<PaymentRecord<O>> {
  const answer = await callMethod(context, attempt.method, async (method) =>
    method.capture?.(paymentOf(attempt)),
  );
  return withRecord(context, attempt.orderId, (now) => {
    if (answer?.status !== 'redirect') return answer ? settle(context, now, answer) : now;
    // A refusal of an earlier capture says nothing of the one that is under way now.
    const isStale = now.attempt?.timesSentBack !== attempt.timesSentBack;
    return isStale ? now : settle(context, now, { ...answer, status: 'sent-back' });
  });
}

function paymentOf({ request, reference, outcome, timesSentBack }: Attempt): StartedPayment {
  return {
    ...request,
    reference: reference ?? '',
    ...(outcome?.status === 'redirect' && { redirectUrl: outcome.url }),
    ...(timesSentBack > 0 && { timesSentBack }),
  };
}
