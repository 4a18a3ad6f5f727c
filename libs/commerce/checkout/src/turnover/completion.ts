import type { Purchase } from '../purchase.js';

/** When a sale completed, if it ever did, though it may have been cancelled since. */
export function completionOf(purchase: Purchase): Date | undefined {
  const { state, placedAt } = purchase.sale;
  if (state.status === 'awaiting-payment') return undefined;
  if (state.status === 'completed' || state.completedAt !== undefined)
    return state.completedAt ?? undefined;
  return state.cause === 'merchant' && wasAccepted(purchase) ? placedAt : undefined;
}

/** An earlier release did not record it. The sale had completed if its money was due, or had all come in time. */
function wasAccepted({ sale, payment, refunds }: Purchase): boolean {
  if (payment?.state === 'due' || payment?.dueAt || payment?.instructions) return true;
  const inTime = refunds
    .filter(({ cause }) => cause === 'unhonoured')
    .reduce((left, { amount }) => Math.max(0, left - amount.amount), sale.paid.amount);
  return inTime + sale.credited.amount >= sale.totals.total.amount;
}
