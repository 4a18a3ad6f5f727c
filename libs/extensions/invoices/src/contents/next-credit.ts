import type { Purchase, Refund } from '@mortise/checkout';
import { fractionOf, money } from '@mortise/money';
import { shareOf, soldUnitsOf, unitAccountOf, unitsWithout, type SalePart } from '@mortise/sale';
import { totalOf, type Credit } from './document.js';

/**
 * The next thing for which an invoiced sale needs a credit note, after the `earlier` ones.
 *
 * A credit note stands even if its refund fails later, because the money is then owed. Whatever
 * pays that debt is a new refund with no new goods, and must not be credited again. So each refund
 * is credited only for goods that it is the first to name, and for what such debts do not explain.
 */
export function nextCredit(purchase: Purchase, earlier: readonly Credit[]): Credit | undefined {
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
  const inCurrency = (amount: number): Credit['amount'] => money(amount, sale.currency);
  const creditOf = (part: SalePart, amount: number): Credit => ({
    ...part,
    amount: inCurrency(amount),
    credit: inCurrency(0),
    tax: inCurrency(0),
    state: 'succeeded',
  });

  const refunds = purchase.refunds.filter(({ cause }) => cause !== 'unhonoured');
  const uncreditedOf = (refund: Refund): number =>
    valueOf(refund) -
    totalOf(earlier, ({ refundId, amount }) => (refundId === refund.id ? amount.amount : 0));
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

/** Money counts once it has gone. A refund that has reduced the invoice counts at once, so that its goods are on one note. */
function valueOf({ state, amount, credit }: Refund): number {
  const counts = state === 'succeeded' || (credit.amount > 0 && state !== 'failed');
  return credit.amount + (counts ? amount.amount : 0);
}
