import type { AuditCheck } from '@mortise/modules';
import { formatMoney, money } from '@mortise/money';
import { isOpen, isUnfinished, paidBy, shareIn } from '@mortise/payment';
import { owedOf, unitAccountOf, unitsWithout } from '@mortise/sale';
import { join } from './join.js';
import type { CheckoutNeeds, SaleRecord } from './needs.js';
import { liveRefundsOf, refundOf, refundableOf, totalOf, unsentOf } from './refunds/refund.js';

/** Holds sale's books against payment's. */
export function createMoneyAudit(needs: CheckoutNeeds): AuditCheck {
  const { sales, payments } = join(needs);
  return {
    name: 'money against attempts and refunds',
    async *discrepancies() {
      for await (const chunk of sales.allSales()) {
        const receipts = await payments.receiptsOf(chunk.map(({ id }) => id));
        for (const record of await payments.recordsOf(chunk)) {
          const received = totalOf(receipts.filter(({ orderId }) => orderId === record.order.id));
          const faults = [
            ...inReceipts(record, received),
            ...inParts(record),
            ...inRefunds(record, received),
            ...payments.overdueIn(record),
          ];
          yield* faults.map((fault) => `Sale ${record.order.number} ${fault}.`);
        }
      }
    },
  };
}

function* inReceipts(
  { order: sale, parts, attempt }: SaleRecord,
  received: number,
): Generator<string> {
  const { paid, state, totals } = sale;
  const shown = (amount: number): string => formatMoney(money(amount, sale.currency));
  const [total, payment] = [totals.total.amount, attempt?.state ?? 'missing'];

  if (paid.amount !== received)
    yield `counts ${shown(paid.amount)} as paid, but its receipts add up to ${shown(received)}`;
  const expected = paidBy(parts) + (payment === 'paid' ? total - totalOf(parts) : 0);
  if (payment === 'due' ? received > total : received !== expected)
    yield `has received ${shown(received)} of ${shown(total)}, with its payment ${payment}`;

  const isSettled = attempt ? payment === 'paid' || payment === 'due' : paidBy(parts) === total;
  const isWaiting = attempt !== undefined && isOpen(attempt);
  if (
    (state.status === 'completed' && !isSettled) ||
    (state.status === 'awaiting-payment' && !isWaiting)
  )
    yield `is ${state.status}, but its payment is ${payment}`;
}

function* inParts(record: SaleRecord): Generator<string> {
  const { order: sale, parts, attempt } = record;
  const shown = (amount: number): string => formatMoney(money(amount, sale.currency));
  const rest = sale.totals.total.amount - totalOf(parts);
  if (parts.length > 0 && attempt && attempt.request.amount.amount !== rest)
    yield `has asked ${attempt.method} for ${shown(attempt.request.amount.amount)}, but its parts left ${shown(rest)}`;

  const live = record.refunds.filter(({ state }) => state !== 'failed');
  for (const part of parts) {
    const [back, paid] = [shareIn(live, part), paidBy([part])];
    if (back > paid)
      yield `has refunded ${shown(back)} to ${part.label}, which paid ${shown(paid)}`;
    if (part.isReleased && sale.state.status !== 'cancelled')
      yield `is ${sale.state.status}, but ${part.label} has had its money back`;
  }
}

function* inRefunds(record: SaleRecord, received: number): Generator<string> {
  const { order: sale, refunds } = record;
  const shown = (amount: number): string => formatMoney(money(amount, sale.currency));
  const returned = totalOf(refunds.filter(({ state }) => state === 'succeeded'));
  const underWay = totalOf(refunds.filter(isUnfinished));
  const credits = refunds.reduce((all, refund) => all + refundOf(refund).credit.amount, 0);

  if (sale.refunded.amount !== returned)
    yield `counts ${shown(sale.refunded.amount)} as refunded, but its refunds add up to ${shown(returned)}`;
  if (sale.credited.amount !== credits)
    yield `counts ${shown(sale.credited.amount)} as credited, but its credits add up to ${shown(credits)}`;
  if (returned > received) yield `has refunded ${shown(returned)} of ${shown(received)}`;
  if (owedOf(sale) < underWay && refundableOf(record) >= 0)
    yield `counts ${shown(owedOf(sale))} as owed, but has refunds of ${shown(underWay)} under way`;

  const unsent = unsentOf(record);
  if (unsent > 0 && sale.state.status === 'cancelled')
    yield `is cancelled, and ${shown(unsent)} has not been refunded`;
  else if (unsent > 0) yield `owes its shopper ${shown(unsent)}, and no refund is on its way`;

  const refundedLines = liveRefundsOf(record).flatMap(({ lines }) => lines);
  const paidBack = unitAccountOf(sale).filter((units) => units.paidBack);
  for (const { variantId, quantity } of unitsWithout(refundedLines, paidBack))
    yield `has refunded ${quantity} of variant ${variantId} that it does not count as paid back`;
}
