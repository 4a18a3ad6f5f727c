import { completionOf, type Purchase, type Refund } from '@mortise/checkout';
import type { Money } from '@mortise/money';
import { refundsByRate, taxByRate, type TaxPart } from '@mortise/pricing';
import { reductionsOf } from './reductions.js';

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
      at: refund.succeededAt ?? refund.requestedAt,
      amount: refund.amount,
      refund,
    })),
  ].filter(({ amount }) => amount.amount > 0);
  return [...turnoverOf(purchase), ...moved].sort((a, b) => a.at.getTime() - b.at.getTime());
}

function turnoverOf(purchase: Purchase): Entry[] {
  const { sale, refunds } = purchase;
  const completedAt = completionOf(purchase);
  if (!completedAt) return [];
  const reductions = reductionsOf(purchase);
  const split = refundsByRate(sale, reductions).refunds;
  return [
    { type: 'sale', at: completedAt, parts: taxByRate(sale) },
    ...reductions.map(({ at, refundId }, index): Entry => {
      const refund = refunds.find(({ id }) => id === refundId);
      const parts = split[index] ?? [];
      if (!refund) return { type: 'cancellation', at, parts };
      return { type: refund.amount.amount === 0 ? 'credit' : 'refund', at, refund, parts };
    }),
  ];
}
