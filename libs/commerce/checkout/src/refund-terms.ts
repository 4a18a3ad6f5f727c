import { MortiseError } from '@mortise/modules';
import { fractionOf, money, subtract, sum, type Money } from '@mortise/money';
import { outstandingOf, shareOf, type SalePart } from '@mortise/sale';
import { requireAmount } from './amount.js';
import type { Refund } from './refund.js';
import type { Standing } from './standing.js';

export type RefundTerms = Pick<
  Refund,
  'amount' | 'credit' | 'discount' | 'tax' | 'lines' | 'shipping'
>;

/** What is to be paid back: an amount, or a part of the sale at what it cost. */
export interface RefundExtent {
  /** In minor units. */
  readonly amount?: number | undefined;
  readonly lines?: SalePart['lines'] | undefined;
  readonly shipping?: boolean | undefined;
}

export function termsFor(
  standing: Standing,
  { amount, lines = [], shipping = false }: RefundExtent,
): RefundTerms {
  if ((amount === undefined) !== (lines.length > 0 || shipping)) {
    throw new MortiseError(
      'invalid',
      'invalid-request',
      'Give either an amount, or the lines and shipping to refund.',
    );
  }
  const { sale } = standing;
  if (amount !== undefined) {
    requireAmount('A refund', amount);
    return termsOfAmount(standing, money(amount, sale.currency));
  }
  if (sale.state.status === 'awaiting-payment') {
    throw new MortiseError(
      'conflict',
      'wrong-sale-state',
      `Sale ${sale.number} is still awaiting its payment.`,
    );
  }
  const share = shareOf(sale, { lines, shipping }, standingRefunds(standing));
  // Goods that have not been paid for yet come off the invoice.
  const owed = sale.state.status === 'completed' ? outstandingOf(sale) : 0;
  const credit = money(Math.min(share.amount.amount, owed), sale.currency);
  const capped = (part: 'discount' | 'tax'): Money =>
    money(Math.min(share[part].amount, leftOf(standing, part).amount), sale.currency);
  return {
    lines,
    shipping,
    credit,
    amount: subtract(share.amount, credit),
    discount: capped('discount'),
    tax: capped('tax'),
  };
}

/** A bare amount takes its part of the discount and tax that are left, so the last refund takes all of them. */
export function termsOfAmount(standing: Standing, amount: Money): RefundTerms {
  const { total } = standing.sale.totals;
  const left = standingRefunds(standing).reduce(
    (rest, one) => rest - one.amount.amount - one.credit.amount,
    total.amount,
  );
  const partOf = (part: 'discount' | 'tax'): Money =>
    fractionOf(leftOf(standing, part), Math.max(0, Math.min(amount.amount, left)), left);
  return {
    amount,
    lines: [],
    shipping: false,
    credit: money(0, amount.currency),
    discount: partOf('discount'),
    tax: partOf('tax'),
  };
}

function standingRefunds({ refunds }: Standing): Refund[] {
  return refunds.filter(({ state }) => state !== 'failed');
}

function leftOf(standing: Standing, part: 'discount' | 'tax'): Money {
  const { totals, currency } = standing.sale;
  return subtract(
    totals[part],
    sum(
      standingRefunds(standing).map((refund) => refund[part]),
      currency,
    ),
  );
}
