import { money } from '@mortise/money';
import type { Context } from '../context.js';
import type { Order, PaymentRecord } from '../orders.js';
import { giveBack, keeperOf } from '../parts/balances.js';
import { totalOfShares, type PaymentRefund } from './refund.js';
import { splitOff } from './shares.js';

/** Stores a refund's new state and tells its order. If it has succeeded, its parts get their shares in the same transaction. */
export async function enterOutcome<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  refund: PaymentRefund,
): Promise<PaymentRecord<O>> {
  const before = record.refunds.find(({ id }) => id === refund.id);
  if (refund.state !== 'succeeded' || !before?.shares) return store(context, record, refund);
  const returns = before.shares.flatMap((share) => {
    const part = record.parts.find(({ id }) => id === share.partId);
    const amount = money(share.amount, refund.amount.currency);
    return part && !share.byHand ? [{ part, share, amount }] : [];
  });
  const stuck = returns.filter(({ part }) => !keeperOf(context, part));
  await giveBack(
    context,
    record.order,
    returns.filter((one) => !stuck.includes(one)),
    'refund',
  );
  if (!stuck[0]) return store(context, record, refund);

  // A share whose method is switched off fails by itself, and so stays owed.
  const failure = `It was paid by "${stuck[0].part.method}", which this shop does not have now.`;
  const shares = stuck.map(({ share }) => share);
  if (totalOfShares(shares) === refund.amount.amount)
    return store(context, record, { ...before, state: 'failed', failure });
  const { record: split, kept, moved } = await splitOff(context, record, before, shares);
  const paid = await store(context, split, {
    ...kept,
    state: 'succeeded',
    reference: refund.reference,
    failure: null,
  });
  return store(context, paid, { ...moved, state: 'failed', failure });
}

async function store<O extends Order>(
  context: Context<O>,
  record: PaymentRecord<O>,
  changed: PaymentRefund,
): Promise<PaymentRecord<O>> {
  const now = context.clock.now();
  const refund = changed.state === 'succeeded' ? { succeededAt: now, ...changed } : changed;
  await context.refunds.update(refund, now);
  if (refund.failure !== null && !refund.byHand) {
    const facts = { sale: record.order.number, amount: refund.amount, cause: refund.failure };
    context.logger.error(facts, 'A refund failed.');
  }
  return {
    ...record,
    order: await context.orders.refundChanged(record, refund),
    refunds: record.refunds.map((one) => (one.id === refund.id ? refund : one)),
  };
}
