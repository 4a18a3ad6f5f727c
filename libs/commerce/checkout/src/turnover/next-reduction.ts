import { fractionOf, money } from '@mortise/money';
import type { RefundToSplit } from '@mortise/pricing';
import { shareOf, soldUnitsOf, unitAccountOf, unitsWithout, type SalePart } from '@mortise/sale';
import type { Purchase } from '../purchase.js';
import type { Refund } from '../refunds/refund.js';

/** Turnover that comes off a completed sale. */
export interface Reduction extends RefundToSplit {
  /** Absent for the rest of a cancelled sale. */
  readonly refundId?: string;
}

/** The next thing to come off a completed sale's turnover, after the `earlier` ones. */
export function nextReduction(
  purchase: Purchase,
  earlier: readonly Reduction[],
): Reduction | undefined {
  const { sale } = purchase;
  const { total } = sale.totals;
  const isCancelled = sale.state.status === 'cancelled';
  const left = total.amount - totalOf(earlier, ({ amount }) => amount.amount);
  if (left <= 0) return undefined;

  const creditedUnits = earlier.flatMap(({ lines }) => lines);
  // Release 0.1.0 did not mark units as paid back, so those that refunds name count too.
  const paidBack = unitAccountOf(sale).filter((units) => units.paidBack);
  const named = purchase.refunds.flatMap(({ state, lines }) => (state === 'failed' ? [] : lines));
  const givenUp = [...paidBack, ...unitsWithout(named, paidBack)];
  const rest = {
    lines: unitsWithout(soldUnitsOf(sale), creditedUnits),
    shipping: !earlier.some(({ shipping }) => shipping),
  };
  const inCurrency = (amount: number): Reduction['amount'] => money(amount, sale.currency);
  const creditOf = (part: SalePart, amount: number): Reduction => ({
    ...part,
    amount: inCurrency(amount),
    credit: inCurrency(0),
    tax: inCurrency(0),
    state: 'succeeded',
  });

  const refunds = purchase.refunds.filter(({ cause }) => cause !== 'unhonoured');
  const uncreditedOf = (refund: Refund): number =>
    valueOf(refund, earlier) -
    totalOf(earlier, ({ refundId, amount }) => (refundId === refund.id ? amount.amount : 0));
  // A reduction stands even if its refund fails later, because the money is then owed. Whatever pays
  // that debt is a new refund with no new goods, and must not count again. So each refund counts only
  // for goods that it is the first to name, and for what such debts do not explain.
  const overpaid = Math.max(0, sale.paid.amount + sale.credited.amount - total.amount);
  let explained = overpaid + totalOf(refunds, (refund) => Math.max(0, -uncreditedOf(refund)));

  for (const refund of refunds) {
    const uncredited = uncreditedOf(refund);
    if (uncredited <= 0) continue;
    // Of three mugs one may be credited and owed, and a retry names "a mug" just as a new refund does.
    const uncreditedUnits = unitsWithout(givenUp, creditedUnits);
    const part = {
      lines: unitsWithout(refund.lines, unitsWithout(refund.lines, uncreditedUnits)),
      shipping: refund.shipping && rest.shipping,
    };
    const isBare = part.lines.length === 0 && !part.shipping;
    const ofNewGoods = isBare ? 0 : shareOf(sale, part, earlier).amount.amount;
    const repaid = Math.min(explained, Math.max(0, uncredited - ofNewGoods));
    explained -= repaid;
    if (uncredited === repaid) continue;
    const amount = Math.min(uncredited - repaid, left);
    const tax = fractionOf(refund.tax, amount, refund.amount.amount + refund.credit.amount);
    const paysOffCancellation = isCancelled && amount === left;
    return { ...creditOf(paysOffCancellation ? rest : part, amount), tax, refundId: refund.id };
  }
  return isCancelled ? creditOf(rest, left) : undefined;
}

/** Money counts once it has gone. A refund that has lowered what is to pay counts at once, so that its goods stay together. */
function valueOf({ id, state, amount, credit }: Refund, earlier: readonly Reduction[]): number {
  const isDebt = state === 'failed' && earlier.some(({ refundId }) => refundId === id);
  const counts = state === 'succeeded' || (credit.amount > 0 && !isDebt);
  return credit.amount + (counts ? amount.amount : 0);
}

function totalOf<T>(entries: readonly T[], figure: (entry: T) => number): number {
  return entries.reduce((total, entry) => total + figure(entry), 0);
}
