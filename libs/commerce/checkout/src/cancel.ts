import { MortiseError } from '@mortise/modules';
import type { Context, SaleRecord } from './needs.js';

/** Cancels first and stops the payment second, so that money which arrives in between is refunded. */
export async function cancelSale(
  { sales, payments }: Context,
  saleId: string,
): Promise<SaleRecord> {
  const asked = await payments.current(saleId);
  // A capture cannot be stopped, so its outcome must be known first.
  if (asked.attempt?.state === 'capturing') await payments.refresh(asked);

  const cancelled = await payments.withRecord(saleId, async (before) => {
    const record = await cancelUnderLock(sales, before);
    const { paid, state } = record.order;
    const wasPaidMeanwhile =
      asked.order.paid.amount === 0 &&
      before.attempt?.state === 'paid' &&
      before.refunds.length === 0;
    if (!wasPaidMeanwhile || state.status !== 'cancelled') return record;
    return (await payments.addRefund(record, { amount: paid, cause: 'unhonoured' })).record;
  });
  return payments.close(cancelled);
}

export async function cancelUnderLock(
  sales: Context['sales'],
  record: SaleRecord,
): Promise<SaleRecord> {
  if (record.attempt?.state === 'capturing') {
    const message =
      'The payment is being taken, and the provider has not answered. Try again in a moment.';
    throw new MortiseError('conflict', 'payment-in-progress', message);
  }
  return { ...record, order: await sales.cancel(record.order.id) };
}
