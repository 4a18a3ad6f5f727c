import { fractionOf, money } from '@mortise/money';
import { shareOf, unitAccountOf, unitsWithout, type SalePart } from '@mortise/sale';
import type { SaleRecord } from '../needs.js';
import { notPaidBack, overlapOf, sumOf, type Lines } from './lines.js';
import { liveRefundsOf, refundOf, unsentOf, type Refund } from './refund.js';

/** What is left of each failed refund after later refunds have taken their part, newest first. */
export function failedAndOwed(record: SaleRecord): Refund[] {
  const live = liveRefundsOf(record);
  const paidBack = unitAccountOf(record.order).filter((units) => units.paidBack);
  let units = unitsWithout(paidBack, sumOf(...live.map(({ lines }) => lines)));
  let isShippingFree = !live.some(({ shipping }) => shipping);
  let unsent = unsentOf(record);

  const owed: Refund[] = [];
  for (const refund of record.refunds.map(refundOf).toReversed()) {
    if (refund.state !== 'failed' || unsent === 0) continue;
    const part = {
      lines: overlapOf(refund.lines, units),
      shipping: refund.shipping && isShippingFree,
    };
    if (isEmpty(part) && !isEmpty(refund)) continue;
    const left = portionOf(record, refund, part, unsent);
    owed.push(left);
    unsent -= left.amount.amount;
    units = unitsWithout(units, part.lines);
    isShippingFree &&= !part.shipping;
  }
  return owed;
}

/** The failed refunds that a part names again. Units that were given up and never refunded come before them. */
export function retriedBy(
  record: SaleRecord,
  named: SalePart,
  shipped: boolean | undefined,
): Refund[] {
  const states =
    shipped === undefined
      ? (['withdrawn', 'returned'] as const)
      : ([shipped ? 'returned' : 'withdrawn'] as const);
  let lines = unitsWithout(named.lines, notPaidBack(record.order, ...states));
  return failedAndOwed(record).flatMap((refund) => {
    const part = {
      lines: overlapOf(linesOnSide(refund, shipped), lines),
      shipping: refund.shipping && named.shipping,
    };
    lines = unitsWithout(lines, part.lines);
    if (isEmpty(part)) return [];
    return {
      ...portionOf(record, refund, part, refund.amount.amount),
      ...(shipped && { unshipped: [] }),
    };
  });
}

/** An order for shipped units is no retry of a refund of unshipped ones, nor the other way round. */
export function linesOnSide({ lines, unshipped }: Refund, shipped: boolean | undefined): Lines {
  if (shipped === undefined || unshipped === undefined) return lines;
  return shipped ? unitsWithout(lines, unshipped) : overlapOf(lines, unshipped);
}

/** A refund cut down to a part of it, and to at most an amount. */
function portionOf(
  { order: sale }: SaleRecord,
  refund: Refund,
  part: SalePart,
  most: number,
): Refund {
  const whole = refund.amount.amount;
  const isAll =
    unitsWithout(refund.lines, part.lines).length === 0 && part.shipping === refund.shipping;
  const amount = Math.min(whole, most, isAll ? whole : shareOf(sale, part, []).amount.amount);
  if (isAll && amount === whole) return refund;
  return {
    ...refund,
    ...part,
    amount: money(amount, sale.currency),
    discount: fractionOf(refund.discount, amount, whole),
    tax: fractionOf(refund.tax, amount, whole),
  };
}

function isEmpty({ lines, shipping }: SalePart): boolean {
  return lines.length === 0 && !shipping;
}
