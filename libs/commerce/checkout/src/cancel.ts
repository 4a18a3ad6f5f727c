import { MortiseError } from '@mortise/modules';
import { money } from '@mortise/money';
import { outstandingOf } from '@mortise/sale';
import { setOff } from './disputes/set-off.js';
import type { Context, SaleRecord } from './needs.js';
import { notPaidBack } from './refunds/lines.js';
import { planOfPart } from './refunds/refund-terms.js';
import { refundableOf } from './refunds/refund.js';
import { storeRefund } from './refunds/store-refund.js';

/** Cancels first and stops the payment second, so that money which arrives in between is refunded. */
export async function cancelSale(context: Context, saleId: string): Promise<SaleRecord> {
  const { payments } = context;
  const asked = await payments.current(saleId);
  // A capture cannot be stopped, so its outcome must be known first.
  if (asked.attempt?.state === 'capturing') await payments.refresh(asked);

  const cancelled = await payments.withRecord(saleId, async (before) => {
    const record = await cancelUnderLock(context, before);
    const { currency, state } = record.order;
    if (state.status === 'completed') return creditWithdrawn(context, record);
    const wasPaidMeanwhile =
      asked.attempt?.state !== 'paid' &&
      before.attempt?.state === 'paid' &&
      before.refunds.length === 0;
    if (!wasPaidMeanwhile || state.status !== 'cancelled' || refundableOf(record) <= 0)
      return record;
    const amount = money(refundableOf(record), currency);
    return (await payments.addRefund(record, { amount, cause: 'unhonoured' })).record;
  });
  return payments.close(cancelled);
}

/** Nobody is asked to pay for goods that will not be sent. What they have paid towards those waits for the merchant. */
async function creditWithdrawn(context: Context, record: SaleRecord): Promise<SaleRecord> {
  const lines = notPaidBack(record.order, 'withdrawn');
  if (lines.length === 0 || outstandingOf(record.order) === 0) return record;
  const plan = planOfPart(record, { lines, shipping: false }, []);
  const units = [{ units: lines, goods: 'leave', shipped: false }] as const;
  return (await storeRefund(context, record, plan, { units, byHand: true, sent: false })).record;
}

export async function cancelUnderLock(context: Context, record: SaleRecord): Promise<SaleRecord> {
  if (record.attempt?.state === 'capturing') {
    const message =
      'The payment is being taken, and the provider has not answered. Try again in a moment.';
    throw new MortiseError('conflict', 'payment-in-progress', message);
  }
  const cancelled = { ...record, order: await context.sales.cancel(record.order.id) };
  const wasAwaited = record.order.state.status === 'awaiting-payment';
  return setOff(context, wasAwaited ? await context.payments.releaseParts(cancelled) : cancelled);
}
