import { money } from '@mortise/money';
import { methodShareOf, type PaymentRefund } from '@mortise/payment';
import type { Sale } from '@mortise/sale';
import { setOff } from '../disputes/set-off.js';
import type { Books, Context, SaleRecord } from '../needs.js';
import { RefundFailed, RefundDue, type RefundAlert } from './refund-events.js';
import { unsentOf } from './refund.js';

/** Enters a new or changed refund in its sale's books. Money stays owed until a refund of it succeeds. */
export async function bookRefund(
  context: Books,
  record: SaleRecord,
  refund: PaymentRefund,
): Promise<Sale> {
  const { sales, events } = context;
  const { amount, state, failure } = refund;
  const before = record.refunds.find(({ id }) => id === refund.id);
  let sale = record.order;

  // The merchant's own refunds are booked as owed when they are asked for. These come unannounced.
  const isUnannounced = before ? before.state === 'failed' : refund.cause !== 'merchant';
  const newDebt = isUnannounced ? amount.amount - unsentOf(record) : 0;
  if (newDebt > 0) sale = await sales.addOwed(sale.id, money(newDebt, amount.currency));

  if (state === 'succeeded' && amount.amount > 0)
    sale = await sales.addRefund(sale.id, amount, refund.id);
  if (before?.state === 'succeeded') sale = await sales.undoRefund(sale.id, amount);

  if (failure !== null && !refund.byHand)
    await events?.publish(RefundFailed, { ...alertOf(sale, refund), reason: failure });
  if (!before && refund.byHand && refund.cause !== 'merchant')
    await announceDue(context, sale, refund);
  const refunds = [...record.refunds.filter((one) => one !== before), refund];
  return (await setOff(context, { ...record, order: sale, refunds })).order;
}

export async function announceDue(
  { events }: Pick<Context, 'events'>,
  sale: Sale,
  refund: PaymentRefund,
): Promise<void> {
  await events?.publish(RefundDue, { ...alertOf(sale, refund), amount: methodShareOf(refund) });
}

function alertOf({ id, number }: Sale, refund: PaymentRefund): RefundAlert {
  return { sale: { id, number }, refundId: refund.id, ...refund.amount };
}
