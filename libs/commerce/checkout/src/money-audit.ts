import type { AuditCheck } from '@mortise/modules';
import { formatMoney, money } from '@mortise/money';
import { isOpen } from './attempt.js';
import { contextOf, type CheckoutNeeds, type Context } from './needs.js';
import { isUnfinished, refundable } from './refund.js';
import { standingsOf, type Standing } from './standing.js';

const HOUR_MS = 60 * 60 * 1000;
/** Bank debits and their refunds can take this long with nothing wrong. */
const PENDING_MS = 14 * 24 * HOUR_MS;

export function createMoneyAudit(needs: CheckoutNeeds): AuditCheck {
  const context = contextOf(needs);
  return {
    name: 'money against attempts and refunds',
    async *discrepancies() {
      for await (const sales of context.sales.allSales()) {
        const received = await context.attempts.receivedFor(sales.map(({ id }) => id));
        for (const standing of await standingsOf(context, sales)) {
          const { id, number } = standing.sale;
          const faults = [
            ...inBooks(standing, received.get(id) ?? 0),
            ...overdue(context, standing),
          ];
          yield* faults.map((fault) => `Sale ${number} ${fault}.`);
        }
      }
    },
  };
}

function* inBooks({ sale, attempt, refunds }: Standing, received: number): Generator<string> {
  const { paid, refunded, state, totals } = sale;
  const shown = (amount: number): string => formatMoney(money(amount, sale.currency));
  const returned = refunds.reduce(
    (all, refund) => all + (refund.state === 'succeeded' ? refund.amount.amount : 0),
    0,
  );
  const total = totals.total.amount;

  if (paid.amount !== received)
    yield `counts ${shown(paid.amount)} as paid, but its receipts add up to ${shown(received)}`;
  if (refunded.amount !== returned)
    yield `counts ${shown(refunded.amount)} as refunded, but its refunds add up to ${shown(returned)}`;
  const credits = refunds.reduce((all, { credit }) => all + credit.amount, 0);
  if (sale.credited.amount !== credits)
    yield `counts ${shown(sale.credited.amount)} as credited, but its credits add up to ${shown(credits)}`;
  if (returned > received) yield `has refunded ${shown(returned)} of ${shown(received)}`;
  const expected = attempt?.state === 'paid' ? total : 0;
  if (attempt?.state === 'due' ? received > total : received !== expected) {
    yield `has received ${shown(received)} of ${shown(total)}, with its payment ${attempt?.state ?? 'missing'}`;
  }

  const isSettled = attempt ? attempt.state === 'paid' || attempt.state === 'due' : total === 0;
  const isWaiting = attempt !== undefined && isOpen(attempt);
  if (
    (state.status === 'completed' && !isSettled) ||
    (state.status === 'awaiting-payment' && !isWaiting)
  ) {
    yield `is ${state.status}, but its payment is ${attempt?.state ?? 'missing'}`;
  }
  const kept = refundable(sale, refunds);
  if (state.status === 'cancelled' && kept > 0)
    yield `is cancelled, and ${shown(kept)} has not been refunded`;
}

function* overdue({ clock, settings }: Context, { attempt, refunds }: Standing): Generator<string> {
  const isOlder = (since: Date, limit: number): boolean =>
    clock.now().getTime() - since.getTime() > limit;
  if (attempt) {
    const { state, method, request } = attempt;
    const limit = state === 'pending' ? PENDING_MS : settings.paymentWindowSeconds * 2000 + HOUR_MS;
    if ((isOpen(attempt) || state === 'unresolved') && isOlder(request.createdAt, limit)) {
      yield `has a payment by ${method} that is still ${state} (attempt ${request.attemptId}, begun ${request.createdAt.toISOString()})`;
    }
  }
  for (const { state, amount, requestedAt } of refunds.filter(isUnfinished)) {
    if (isOlder(requestedAt, state === 'pending' ? PENDING_MS : HOUR_MS)) {
      yield `has a refund of ${formatMoney(amount)} that has been ${state} since ${requestedAt.toISOString()}`;
    }
  }
}
