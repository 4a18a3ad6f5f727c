import { formatMoney } from '@mortise/money';
import { isOpen } from './attempts/attempt.js';
import type { Context } from './context.js';
import type { PaymentRecord } from './orders.js';
import { isReopened, isUnfinished, type PaymentRefund } from './refunds/refund.js';

const HOUR_MS = 60 * 60 * 1000;
/** Bank debits and their refunds can take this long with nothing wrong. */
const PENDING_MS = 14 * 24 * HOUR_MS;
/** A merchant has this long to make a transfer. */
const BY_HAND_MS = 7 * 24 * HOUR_MS;

/** What should have finished by now. Each entry completes "The order ...". */
export function overdueIn(
  { clock, settings }: Pick<Context, 'clock' | 'settings'>,
  { attempt, refunds }: PaymentRecord,
): string[] {
  const isOlder = (since: Date, limit: number): boolean =>
    clock.now().getTime() - since.getTime() > limit;
  const faults: string[] = [];
  if (attempt && (isOpen(attempt) || attempt.state === 'unresolved')) {
    const { state, method, request } = attempt;
    const limit = state === 'pending' ? PENDING_MS : settings.paymentWindowSeconds * 2000 + HOUR_MS;
    if (isOlder(request.createdAt, limit))
      faults.push(
        `has a payment by ${method} that is still ${state} (attempt ${request.attemptId}, begun ${request.createdAt.toISOString()})`,
      );
  }
  for (const refund of refunds.filter(isUnfinished)) {
    const amount = formatMoney(refund.amount);
    if (isReopened(refund)) {
      faults.push(`still owes ${amount}, because the provider has reopened its refund`);
    } else if (isOlder(refund.requestedAt, patienceFor(refund))) {
      const state = refund.byHand ? 'waiting for your transfer' : refund.state;
      faults.push(
        `has a refund of ${amount} that has been ${state} since ${refund.requestedAt.toISOString()}`,
      );
    }
  }
  return faults;
}

function patienceFor({ byHand, state }: PaymentRefund): number {
  if (byHand) return BY_HAND_MS;
  return state === 'pending' ? PENDING_MS : HOUR_MS;
}
