import { nextReduction, type Purchase, type Reduction, type Refund } from '@mortise/checkout';
import { money } from '@mortise/money';

type Dated = Reduction & { readonly at: Date };

/** All that has come off a completed sale, oldest first. It asks at each moment at which something could have. */
export function reductionsOf(purchase: Purchase): Dated[] {
  const { state } = purchase.sale;
  const moments = [
    ...purchase.refunds.flatMap((refund) => [refund.requestedAt, successOf(refund)]),
    state.status === 'cancelled' ? state.cancelledAt : undefined,
  ].flatMap((at) => at?.getTime() ?? []);

  const reductions: Dated[] = [];
  for (const moment of new Set(moments.sort((a, b) => a - b))) {
    const then = asAt(purchase, moment);
    for (let next; (next = nextReduction(then, reductions));)
      reductions.push({ ...next, at: new Date(moment) });
  }
  return reductions;
}

/** A checkout of a shop's own need not say when a refund succeeded. */
function successOf({ succeededAt, state, requestedAt }: Refund): Date | undefined {
  return succeededAt ?? (state === 'succeeded' ? requestedAt : undefined);
}

/** The time of a failure is not kept, so it is taken to have followed the success at once. */
function asAt(purchase: Purchase, moment: number): Purchase {
  const refunds = purchase.refunds
    .filter(({ requestedAt }) => requestedAt.getTime() <= moment)
    .map((refund): Refund => {
      const success = successOf(refund)?.getTime();
      if (success === undefined || success < moment) return refund;
      return { ...refund, state: success === moment ? 'succeeded' : 'pending' };
    });
  const { sale } = purchase;
  const { state, totals, credited, currency } = sale;
  if (state.status !== 'cancelled' || state.cancelledAt.getTime() <= moment)
    return { ...purchase, refunds };
  // Money that came after the cancellation must not look like an overpayment before it.
  const paid = money(Math.min(sale.paid.amount, totals.total.amount - credited.amount), currency);
  const completed = {
    status: 'completed',
    completedAt: state.completedAt ?? sale.placedAt,
  } as const;
  return { ...purchase, refunds, sale: { ...sale, paid, state: completed } };
}
