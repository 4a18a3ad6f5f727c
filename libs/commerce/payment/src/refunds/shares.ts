import { randomId } from '@mortise/database';
import { money, type Money } from '@mortise/money';
import type { Context } from '../context.js';
import { chargedBackOf } from '../disputes/charged-back.js';
import type { Order, PaymentRecord } from '../orders.js';
import { paidBy, shareIn } from '../parts/part.js';
import { methodShareOf, totalOfShares, type PaymentRefund, type RefundShare } from './refund.js';

/** What a new refund owes to parts. The other method comes first, then the parts from last to first, each up to what it has paid and not had back. */
export async function sharesFor(
  { receipts }: Pick<Context, 'receipts'>,
  record: PaymentRecord,
  { amount }: Money,
): Promise<RefundShare[]> {
  if (paidBy(record.parts) === 0) return [];
  const live = record.refunds.filter(({ state }) => state !== 'failed');
  const received = (await receipts.ofOrders([record.order.id])).reduce(
    (all, one) => all + one.amount.amount,
    0,
  );
  const gone = live.reduce((all, refund) => all + methodShareOf(refund), chargedBackOf(record));

  let left = amount - Math.max(0, received - gone);
  const shares: RefundShare[] = [];
  for (const part of record.parts.toReversed()) {
    const share = Math.min(left, paidBy([part]) - shareIn(live, part));
    if (share <= 0) continue;
    shares.push({ partId: part.id, amount: share });
    left -= share;
  }
  return shares;
}

/** A refund that has become two. */
export interface Split<O extends Order> {
  readonly record: PaymentRecord<O>;
  readonly kept: PaymentRefund;
  readonly moved: PaymentRefund;
}

/** A refund has one state. Shares whose fate is to differ from the rest's move to a refund of their own, and no book changes. */
export async function splitOff<O extends Order>(
  { orders, refunds, clock }: Context<O>,
  record: PaymentRecord<O>,
  refund: PaymentRefund,
  shares: readonly RefundShare[],
): Promise<Split<O>> {
  const amount = money(totalOfShares(shares), refund.amount.currency);
  const terms = orders.splitTerms(refund, amount);
  const kept: PaymentRefund = {
    ...refund,
    amount: money(refund.amount.amount - amount.amount, amount.currency),
    shares: refund.shares?.filter((share) => !shares.includes(share)) ?? [],
    terms: terms.kept,
  };
  const moved: PaymentRefund = {
    ...refund,
    ...{ id: randomId('refund'), splitFrom: refund.splitFrom ?? refund.id, amount, shares },
    ...{ terms: terms.moved, byHand: false, reference: null, pendingReports: 0 },
    // No provider has it, so it cannot be pending.
    state: refund.state === 'pending' ? 'requested' : refund.state,
  };
  await refunds.resize(kept);
  await refunds.insert(moved, clock.now());
  const all = [...record.refunds.map((one) => (one.id === refund.id ? kept : one)), moved];
  return { record: { ...record, refunds: all }, kept, moved };
}
