import { messageOf } from '@mortise/modules';
import type { Attempt } from './attempt.js';
import type { Context } from './needs.js';
import { giveUp, lookUp } from './pursue.js';

const AT_ONCE = 10;
const SOONEST_MS = 30_000;
const LATEST_MS = 3_600_000;

/** Follows up every attempt that is due a check. Returns how many there were. */
export async function reconcile(context: Context): Promise<number> {
  const began = context.clock.now();
  for (let checked = 0; ;) {
    const due = await context.attempts.toCheck(began, AT_ONCE);
    if (due.length === 0) return checked;
    await Promise.all(due.map((attempt) => check(context, attempt)));
    checked += due.length;
  }
}

async function check(context: Context, attempt: Attempt): Promise<void> {
  const { attempts, clock, logger, settings } = context;
  const now = clock.now();
  const age = now.getTime() - attempt.request.createdAt.getTime();
  const left = settings.paymentWindowSeconds * 1000 - age;
  // Checks thin out as the attempt ages, and one falls at the end of the window.
  const wait = Math.min(Math.max(age / 2, SOONEST_MS), LATEST_MS, left > 0 ? left : Infinity);
  if (!(await attempts.postpone(attempt, now, new Date(now.getTime() + wait)))) return;
  try {
    await (left > 0 ? lookUp : giveUp)(context, attempt);
  } catch (error) {
    const facts = { sale: attempt.request.saleNumber, cause: messageOf(error) };
    logger.error(facts, 'An open payment could not be checked. It will be tried again.');
  }
}
