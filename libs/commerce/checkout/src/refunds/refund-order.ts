import { MortiseError } from '@mortise/modules';
import { money } from '@mortise/money';
import { unitAccountOf, unitsWithout, type SalePart, type UnitRefund } from '@mortise/sale';
import { requireAmount } from '../amount.js';
import type { SaleRecord } from '../needs.js';
import { linesToRestock, restockedWithAmounts } from './lines-meant.js';
import { nameOf, overlapOf, sumOf, type Lines } from './lines.js';
import { planOfAmount, planOfPart, type RefundPlan } from './refund-terms.js';
import { refundOf, type Refund } from './refund.js';
import { retriedBy } from './retries.js';

/** What is to be paid back: an amount, or a part of the sale at what it cost. */
export interface RefundExtent {
  /** In minor units. */
  readonly amount?: number | undefined;
  readonly lines?: SalePart['lines'] | undefined;
  readonly shipping?: boolean | undefined;
}

/** What a merchant asks to pay back. */
export interface RefundOrder extends RefundExtent {
  readonly saleId: string;
  /** In place of an amount or lines: cancels what has not shipped, and pays back that and all that is owed. */
  readonly rest?: boolean | undefined;
  /** Units to put back on sale. `true` is the refunded lines. With an amount it is what is left to ship, or else what has shipped. */
  readonly restock?: boolean | Refund['restock'] | undefined;
  /** Whether the units are ones that have shipped. If left out, unshipped ones are taken first. */
  readonly shipped?: boolean | undefined;
  /** For a method that cannot refund: `false` leaves the transfer on the merchant's to-do list. Otherwise it counts as made. */
  readonly sent?: boolean | undefined;
  /** A repeat with the same key is the same refund. */
  readonly key?: string | undefined;
}

export function requireOneExtent({
  amount,
  lines = [],
  shipping = false,
  rest = false,
}: RefundOrder): void {
  if ([amount !== undefined, lines.length > 0 || shipping, rest].filter(Boolean).length === 1)
    return;
  const message = 'Give either an amount, or the lines and shipping to refund.';
  throw new MortiseError('invalid', 'invalid-request', message);
}

/** What an order comes to in money, or throws if it makes no sense for this sale. */
export function planOf(record: SaleRecord, order: RefundOrder): RefundPlan {
  const { order: sale } = record;
  const { amount, lines = [], shipping = false } = order;
  if (amount !== undefined) {
    requireAmount('A refund', amount);
    return planOfAmount(record, money(amount, sale.currency));
  }
  if (sale.state.status === 'awaiting-payment') {
    const message = `Sale ${sale.number} is still awaiting its payment.`;
    throw new MortiseError('conflict', 'wrong-sale-state', message);
  }
  if (!lines.every(({ quantity }) => Number.isSafeInteger(quantity) && quantity > 0))
    throw new MortiseError(
      'invalid',
      'invalid-quantity',
      'A quantity must be a whole number from 1.',
    );
  const part = { lines, shipping };
  const plan = planOfPart(record, part, retriedBy(record, part, order.shipped));
  requireNotPaidBack(record, plan.newLines);
  return plan;
}

/** A line is paid back once, even if its refund failed and the debt was settled in another way. */
function requireNotPaidBack(record: SaleRecord, lines: Lines): void {
  const waiting = unitAccountOf(record.order).filter(({ paidBack }) => !paidBack);
  const [excess] = unitsWithout(lines, [...waiting, ...restockedWithAmounts(record)]);
  if (!excess) return;
  const message = `${excess.quantity} of ${nameOf(excess)} cannot be refunded: a refund has been made, is owed or was waived. Refund an amount instead.`;
  throw new MortiseError('conflict', 'units-unavailable', message);
}

/** What an order does to the sale's units. */
export function movesOf(
  record: SaleRecord,
  order: RefundOrder,
  { newLines }: RefundPlan,
): { units: UnitRefund[]; alsoRestock: Lines } {
  const { shipped, amount, lines = [] } = order;
  const restock = unitsToRestock(record, order);
  const stillSold = unitAccountOf(record.order).filter(({ restocked }) => restocked === null);
  const others = overlapOf(unitsWithout(restock, lines), stillSold);
  // An amount stands for the units that it restocks. Lines pay for themselves alone.
  const [withAmount, alsoRestock] = amount === undefined ? [[], others] : [others, []];
  if (alsoRestock.length > 0 && shipped !== undefined) {
    const message = 'With "shipped", restock only units that are among the refunded lines.';
    throw new MortiseError('invalid', 'invalid-request', message);
  }
  const refunds: UnitRefund[] = [
    { units: overlapOf(newLines, restock), goods: 'restock', shipped },
    { units: unitsWithout(newLines, restock), goods: 'write-off', shipped },
    { units: withAmount, goods: 'restock', shipped, ofAmount: true },
  ];
  return { units: refunds.filter(({ units }) => units.length > 0), alsoRestock };
}

function unitsToRestock(
  record: SaleRecord,
  { restock = false, amount, lines = [], shipped }: RefundOrder,
): Lines {
  const { order: sale } = record;
  if (restock === false) return [];
  if (restock !== true) return linesToRestock(record, restock, lines, shipped);
  if (amount === undefined) return lines;

  // Shipped units come back only if the order says so, or if it can mean no others.
  const isFirst = record.refunds.every((refund) => refundOf(refund).restock.length === 0);
  const takesShipped = shipped ?? (sale.deliveryStatus === 'shipped' && isFirst);
  return sumOf(
    unitAccountOf(sale).filter(({ state }) =>
      state === 'to-ship' ? shipped !== true : state === 'shipped' && takesShipped,
    ),
  );
}
