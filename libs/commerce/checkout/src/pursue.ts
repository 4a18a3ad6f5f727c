import { setTimeout } from 'node:timers/promises';
import type { PaymentMethod, StartedPayment } from '@mortise/payment-method';
import { ask, leaseEnd } from './ask.js';
import type { Attempt, Verdict } from './attempt.js';
import type { Context } from './needs.js';
import { pursueRefund } from './settle-refund.js';
import { apply, settle } from './settle.js';
import { standingOf, withStanding, type Standing } from './standing.js';

const POLL_MS = 25;

/** Calls `start` for an attempt whose lease the caller has. With no answer it stays `starting`. */
export async function start(context: Context, attempt: Attempt): Promise<Standing> {
  const outcome = await ask(context, attempt.method, (method) => method.start(attempt.request));
  if (!outcome) await context.attempts.endLease(attempt);
  const standing = await withStanding(context, attempt.saleId, (now) => {
    // A start that failed says nothing about a payment that another call has begun meanwhile.
    const isStale = outcome?.status === 'failed' && now.attempt?.state !== 'starting';
    return outcome && !isStale ? apply(context, now, outcome) : now;
  });
  return followUp(context, standing);
}

/** Waits for whoever is calling `start`, and calls it again with the same request if nobody is. */
export async function resume(context: Context, attempt: Attempt): Promise<Standing> {
  const { attempts, clock, settings } = context;
  const deadline = performance.now() + (settings.providerTimeoutSeconds + 2) * 1000;
  while (performance.now() < deadline) {
    if (await attempts.lease(attempt, clock.now(), leaseEnd(context)))
      return start(context, attempt);
    const [current] = await attempts.ofSales([attempt.saleId]);
    if (current?.state !== 'starting') break;
    await setTimeout(POLL_MS);
  }
  return standingOf(context, attempt.saleId);
}

/** Makes the calls that a settle step has stored the need for: a capture, or a refund of late money. */
export async function followUp(context: Context, given: Standing): Promise<Standing> {
  const { attempt } = given;
  const standing =
    attempt?.state === 'capturing'
      ? await askAndSettle(context, attempt, async (method, payment) => method.capture?.(payment))
      : given;
  const owed = standing.refunds.find(
    ({ cause, state }) => cause === 'unhonoured' && state === 'requested',
  );
  return owed ? pursueRefund(context, standing, owed) : standing;
}

/** Asks the provider where an attempt stands, and carries on from there. */
export async function lookUp(context: Context, standing: Standing): Promise<Standing> {
  const { attempt } = standing;
  if (attempt?.state === 'starting') return resume(context, attempt);
  const isAsked = attempt?.state === 'redirected' || attempt?.state === 'pending';
  return followUp(
    context,
    isAsked
      ? await askAndSettle(context, attempt, async (method, payment) => method.lookUp?.(payment))
      : standing,
  );
}

/**
 * Ends an attempt, at the provider first, so that the stock is not freed while the shopper can still
 * pay. It may turn out to be paid or on its way, and then the sale stands. If the provider does not
 * answer, `patient` keeps the stock held for another try.
 */
export async function giveUp(
  context: Context,
  given: Standing,
  { patient = false } = {},
): Promise<Standing> {
  const { standing, verdict } = await stopAtProvider(context, given);
  if (!verdict || (patient && verdict.status === 'unresolved')) return standing;
  return followUp(context, await settle(context, standing.sale.id, verdict));
}

/** The verdict that would end the attempt. There is none if it has ended, or if only the provider can end it. */
export async function stopAtProvider(
  context: Context,
  given: Standing,
): Promise<{ standing: Standing; verdict?: Verdict }> {
  const canStop = given.attempt?.state === 'redirected' || given.attempt?.state === 'unresolved';
  const standing = canStop ? given : await lookUp(context, given);
  const { attempt } = standing;
  if (!attempt || !['starting', 'redirected', 'unresolved'].includes(attempt.state))
    return { standing };
  const answer =
    attempt.reference === null
      ? undefined
      : await ask(context, attempt.method, (method) => stop(method, paymentOf(attempt)));
  return { standing, verdict: answer ?? { status: 'unresolved' } };
}

async function stop(method: PaymentMethod, payment: StartedPayment): Promise<Verdict> {
  const outcome = await (method.cancel ? method.cancel(payment) : method.lookUp?.(payment));
  // With no way to cancel, it is enough never to capture. Money that comes anyway counts as late.
  return !outcome || outcome.status === 'redirect' || outcome.status === 'approved'
    ? { status: 'closed' }
    : outcome;
}

async function askAndSettle(
  context: Context,
  attempt: Attempt,
  question: (method: PaymentMethod, payment: StartedPayment) => Promise<Verdict | undefined>,
): Promise<Standing> {
  const verdict = await ask(context, attempt.method, (method) =>
    question(method, paymentOf(attempt)),
  );
  return verdict ? settle(context, attempt.saleId, verdict) : standingOf(context, attempt.saleId);
}

function paymentOf({ request, reference }: Attempt): StartedPayment {
  return { ...request, reference: reference ?? '' };
}
