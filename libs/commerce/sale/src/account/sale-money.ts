import { money, type Money } from '@mortise/money';
import type { PaymentStatus } from '../sale-state.js';
import type { Sale } from '../sale.js';

export type Amounts = Pick<Sale, 'totals' | 'paid' | 'refunded' | 'credited' | 'owed'>;

/** What the shopper has still to pay, in minor units. */
export function outstandingOf({
  totals,
  paid,
  credited,
}: Pick<Sale, 'totals' | 'paid' | 'credited'>): number {
  return Math.max(0, totals.total.amount - credited.amount - paid.amount);
}

/** What the shop has still to pay back, in minor units. Refunds that are under way count until they succeed. */
export function owedOf({ owed }: Pick<Sale, 'owed'>): number {
  return owed?.amount ?? 0;
}

/** The debt after a change. A shop never owes less than nothing, nor more than it has kept. */
export function owedAfter(sale: Amounts, change: number): Money {
  const kept = sale.paid.amount - sale.refunded.amount;
  return money(Math.max(0, Math.min(owedOf(sale) + change, kept)), sale.paid.currency);
}

/** Whether the whole total has gone back to the shopper, or is promised to. */
export function isRefundedInFull(sale: Partial<Amounts>): boolean {
  const back = (sale.refunded?.amount ?? 0) + (sale.credited?.amount ?? 0) + owedOf(sale);
  return back > 0 && back >= (sale.totals?.total.amount ?? Infinity);
}

/** It is derived, so that it cannot disagree with the amounts. */
export function paymentStatusOf(sale: Amounts & Pick<Sale, 'state'>): PaymentStatus {
  const { state, totals, paid, refunded } = sale;
  if (refunded.amount > 0)
    return refunded.amount >= paid.amount ? 'refunded' : 'partially-refunded';
  if (state.status === 'awaiting-payment') return 'pending';
  if (state.status === 'cancelled' && paid.amount === 0 && totals.total.amount > 0) return 'failed';
  return outstandingOf(sale) === 0 ? 'paid' : 'due';
}
