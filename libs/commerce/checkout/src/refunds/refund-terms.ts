import { fractionOf, money, subtract, sum, type Money } from '@mortise/money';
import { outstandingOf, shareOf, unitsWithout, type SalePart } from '@mortise/sale';
import type { SaleRecord } from '../needs.js';
import { overlapOf, sumOf, type Lines } from './lines.js';
import { liveRefundsOf, totalOf, unsentOf, type Refund, type RefundTerms } from './refund.js';
import { failedAndOwed } from './retries.js';

/** A refund that is worked out and not yet stored. */
export interface RefundPlan {
  readonly amount: Money;
  readonly terms: RefundTerms;
  /** The part of the amount that the sale does not owe already. */
  readonly newDebt: number;
  /** The lines that it pays back for the first time. A retry has none. */
  readonly newLines: Lines;
}

/** An amount counts first towards what the sale owes already. */
export function planOfAmount(record: SaleRecord, amount: Money): RefundPlan {
  const retried = failedAndOwed(record).find((refund) => refund.amount.amount === amount.amount);
  if (retried) return planOfPart(record, retried, [retried]);
  const newDebt = Math.max(0, amount.amount - unsentOf(record));
  return { amount, terms: termsOfAmount(record, amount), newDebt, newLines: [] };
}

/** A part is refunded at what it cost. The `retried` refunds are among it, and keep their amounts. */
export function planOfPart(
  record: SaleRecord,
  { lines, shipping }: SalePart,
  retried: readonly Refund[],
): RefundPlan {
  const { order: sale } = record;
  const inCurrency = (amount: number): Money => money(amount, sale.currency);
  const newLines = unitsWithout(
    lines,
    retried.flatMap((refund) => refund.lines),
  );
  const earlier = [...liveRefundsOf(record), ...failedAndOwed(record)];
  const isOnlyRetry = newLines.length === 0 && !shipping;
  const shares = isOnlyRetry ? [] : [shareOf(sale, { lines: newLines, shipping }, earlier)];

  // Goods that have not been paid for yet come off the invoice.
  const unpaid = sale.state.status === 'completed' ? outstandingOf(sale) : 0;
  const credit = Math.min(totalOf(shares), unpaid);
  const partOf = (part: 'discount' | 'tax'): Money => {
    const wanted = sum(
      [...shares, ...retried].map((one) => one[part]),
      sale.currency,
    );
    return inCurrency(Math.min(wanted.amount, leftOf(record, part).amount));
  };
  return {
    amount: inCurrency(totalOf([...shares, ...retried]) - credit),
    terms: {
      lines,
      shipping,
      credit: inCurrency(credit),
      discount: partOf('discount'),
      tax: partOf('tax'),
      restock: sumOf(...retried.map(({ restock }) => restock)),
      unshipped: sumOf(...retried.map((one) => overlapOf(one.lines, one.unshipped ?? one.lines))),
    },
    newDebt: totalOf(shares) - credit,
    newLines,
  };
}

/** A bare amount takes its part of the discount and tax that are left, so the last refund takes all of them. */
export function termsOfAmount(record: SaleRecord, { amount, currency }: Money): RefundTerms {
  const { totals, credited } = record.order;
  const left = totals.total.amount - credited.amount - totalOf(liveRefundsOf(record));
  const partOf = (part: 'discount' | 'tax'): Money =>
    fractionOf(leftOf(record, part), Math.max(0, Math.min(amount, left)), left);
  return {
    lines: [],
    shipping: false,
    credit: money(0, currency),
    discount: partOf('discount'),
    tax: partOf('tax'),
    restock: [],
  };
}

function leftOf(record: SaleRecord, part: 'discount' | 'tax'): Money {
  const { totals, currency } = record.order;
  return subtract(
    totals[part],
    sum(
      liveRefundsOf(record).map((refund) => refund[part]),
      currency,
    ),
  );
}
