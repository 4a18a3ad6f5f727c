import type { Purchase, Refund } from '@mortise/checkout';
import { money, type Money } from '@mortise/money';
import { refundsByRate, taxByRate, type TaxPart } from '@mortise/pricing';

export interface Receipt {
  readonly amount: Money;
  readonly at: Date;
}

/** Something that a sale puts in the books: turnover by rate, or a movement of money. */
export type Entry = { readonly at: Date; readonly refund?: Refund } & (
  | {
      readonly type: 'sale' | 'refund' | 'credit' | 'cancellation';
      readonly parts: readonly TaxPart[];
    }
  | { readonly type: 'payment' | 'repayment'; readonly amount: Money }
);

/** All of a purchase's entries, oldest first. No amount is negative, since the type gives the direction. */
export function entriesOf(purchase: Purchase, receipts: readonly Receipt[]): Entry[] {
  const repaid = purchase.refunds.filter(({ state }) => state === 'succeeded');
  const moved = [
    ...receipts.map(({ at, amount }) => ({ type: 'payment' as const, at, amount })),
    ...repaid.map((refund) => ({
      type: 'repayment' as const,
      at: refund.requestedAt,
      amount: refund.amount,
      refund,
    })),
  ].filter(({ amount }) => amount.amount > 0);
  return [...(wasCompleted(purchase) ? turnoverOf(purchase) : []), ...moved].sort(
    (a, b) => a.at.getTime() - b.at.getTime(),
  );
}

function turnoverOf(purchase: Purchase): Entry[] {
  const { sale, refunds } = purchase;
  const none = money(0, sale.currency);
  // Cancelling waives what was still to pay. What had been paid leaves the books with its refund.
  const cancelledAt = sale.state.status === 'cancelled' ? sale.state.cancelledAt : undefined;
  const unpaid = sale.totals.total.amount - sale.credited.amount - earnedBy(purchase);
  const waived = {
    ...{ amount: none, tax: none, lines: [], shipping: false, state: 'succeeded' },
    credit: money(cancelledAt ? Math.max(0, unpaid) : 0, sale.currency),
  };
  const split = refundsByRate(sale, [...refunds, waived]).refunds;
  return [
    { type: 'sale', at: sale.placedAt, parts: taxByRate(sale) },
    ...refunds.map((refund, index): Entry => ({
      type: refund.state === 'failed' || refund.amount.amount === 0 ? 'credit' : 'refund',
      ...{ at: refund.requestedAt, refund, parts: split[index] ?? [] },
    })),
    ...(cancelledAt
      ? [{ type: 'cancellation' as const, at: cancelledAt, parts: split.at(-1) ?? [] }]
      : []),
  ];
}

/** A cancelled sale does not say whether it had been completed. It had if its money was due, or had all come in time. */
function wasCompleted(purchase: Purchase): boolean {
  const { sale, payment } = purchase;
  if (sale.state.status !== 'cancelled') return sale.state.status === 'completed';
  if (sale.state.cause === 'unpaid') return false;
  return (
    payment?.state === 'due' ||
    Boolean(payment?.dueAt ?? payment?.instructions) ||
    earnedBy(purchase) + sale.credited.amount >= sale.totals.total.amount
  );
}

/** What was paid, less what came too late and must go back. */
function earnedBy({ sale, refunds }: Purchase): number {
  return refunds
    .filter(({ cause }) => cause === 'unhonoured')
    .reduce((left, { amount }) => Math.max(0, left - amount.amount), sale.paid.amount);
}
