import { setTimeout } from 'node:timers/promises';
import type { PaymentOutcome } from '@mortise/payment-method';
import { ask } from './ask.js';
import { isOpen, type Attempt } from './attempt.js';
import type { Context } from './needs.js';
import type { Standing } from './purchase.js';
import { lockStanding, settle } from './settle.js';

const POLL_MS = 25;
const CANCELLED: PaymentOutcome = { status: 'failed', cause: 'cancelled' };

/** A second longer than the call it covers, for storing the answer. */
export function leaseEnd({ clock, settings }: Context): Date {
  return new Date(clock.now().getTime() + (settings.providerTimeoutSeconds + 1) * 1000);
}

export function standingOf(context: Context, saleId: string): Promise<Standing> {
  return context.database.transaction(() => lockStanding(context, saleId));
}

/** Calls `start` for an attempt whose lease the caller has. With no answer it stays `starting`. */
export async function start(context: Context, attempt: Attempt): Promise<Standing> {
  const outcome = await ask(context, attempt.method, (method) => method.start(attempt.request));
  if (outcome) return settle(context, attempt.saleId, outcome);
  await context.attempts.endLease(attempt);
  return standingOf(context, attempt.saleId);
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

/** Asks the provider where an open attempt stands. */
export async function lookUp(context: Context, attempt: Attempt): Promise<Standing> {
  if (attempt.state === 'starting') return resume(context, attempt);
  const payment = { ...attempt.request, reference: attempt.reference ?? '' };
  const outcome = await ask(context, attempt.method, async (method) => method.lookUp?.(payment));
  return outcome ? settle(context, attempt.saleId, outcome) : standingOf(context, attempt.saleId);
}

/**
 * Ends an open attempt, at the provider first, so that the stock is not freed while the shopper can
 * still pay. The attempt may turn out to be paid, or pending, and then the sale stands.
 */
export async function giveUp(context: Context, given: Attempt): Promise<Standing> {
  const standing = await lookUp(context, given);
  const { attempt } = standing;
  if (!attempt || !isOpen(attempt) || attempt.state === 'pending') return standing;
  if (attempt.reference === null) return settle(context, attempt.saleId, { status: 'unresolved' });

  const payment = { ...attempt.request, reference: attempt.reference };
  const outcome = await ask(context, attempt.method, async (method) =>
    method.cancel ? method.cancel(payment) : CANCELLED,
  );
  return settle(context, attempt.saleId, outcome ?? { status: 'unresolved' });
}
