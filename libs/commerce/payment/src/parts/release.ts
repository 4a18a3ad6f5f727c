import { money } from '@mortise/money';
import type { Context } from '../context.js';
import type { Order, PaymentRecord } from '../orders.js';
import { addRefund } from '../refunds/settle-refund.js';
import { giveBack, keeperOf } from './balances.js';
import { paidBy } from './part.js';

/** Gives the parts of an order that was cancelled unpaid their money back, as if they had never paid. */
export async function releaseParts<O extends Order>(
  context: Context<O>,
  before: PaymentRecord<O>,
): Promise<PaymentRecord<O>> {
  const taken = before.parts.filter(({ isReleased }) => !isReleased);
  if (!taken[0]) return before;
  const { currency } = taken[0].amount;
  const free = taken.filter((part) => keeperOf(context, part));
  await giveBack(
    context,
    before.order,
    free.map((part) => ({ part, amount: part.amount })),
    'unpaid',
  );
  for (const part of free) await context.parts.markReleased(part);
  const record = {
    ...before,
    order: await context.orders.partsReleased(before.order, money(paidBy(free), currency)),
    parts: before.parts.map((part) => (free.includes(part) ? { ...part, isReleased: true } : part)),
  };
  // What cannot go back now becomes a refund that fails, so it stays owed and the merchant is told.
  const amount = money(paidBy(record.parts), currency);
  if (amount.amount === 0) return record;
  return (await addRefund(context, record, { amount, cause: 'unhonoured' })).record;
}
