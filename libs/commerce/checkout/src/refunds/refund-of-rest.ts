import { money } from '@mortise/money';
import { unitAccountOf, unitsWithout } from '@mortise/sale';
import { cancelUnderLock } from '../cancel.js';
import type { Context, SaleRecord } from '../needs.js';
import { failedAndOwed, planOfPart, termsOfAmount, type RefundPlan } from './refund-terms.js';
import { liveRefundsOf, refundableOf, unsentOf } from './refund.js';
import { storeRefund, type StoredRefund } from './store-refund.js';

/** Cancels what has not shipped, and stores one refund for that and for all that is owed. There is none if that comes to nothing. */
export async function refundRest(
  context: Context,
  before: SaleRecord,
  how: { readonly id: string | undefined; readonly sent: boolean },
): Promise<StoredRefund | { readonly record: SaleRecord; readonly refund?: undefined }> {
  // The part is priced first, because only a sale that still stands has an invoice to take it off.
  const part = planOfRest(before);
  const record = await cancelUnderLock(context.sales, before);
  const plan = withAmount(
    record,
    part,
    Math.min(part.newDebt + unsentOf(record), refundableOf(record)),
  );
  if (plan.amount.amount === 0 && plan.terms.credit.amount === 0) return { record };
  const units = [{ units: plan.newLines, goods: 'leave', shipped: false }] as const;
  return storeRefund(context, record, plan, {
    ...how,
    units: plan.newLines.length > 0 ? units : [],
  });
}

function planOfRest(record: SaleRecord): RefundPlan {
  const { order: sale } = record;
  const retried = failedAndOwed(record);
  const earlier = [...liveRefundsOf(record), ...retried];
  const unshipped = unitAccountOf(sale).filter(
    ({ state, paidBack }) => !paidBack && (state === 'to-ship' || state === 'withdrawn'),
  );
  return planOfPart(
    record,
    {
      lines: unitsWithout([...unshipped, ...retried.flatMap(({ lines }) => lines)], []),
      shipping:
        retried.some(({ shipping }) => shipping) ||
        (sale.shipped.length === 0 && !earlier.some(({ shipping }) => shipping)),
    },
    retried,
  );
}

/** Earlier refunds of bare amounts can leave more or less to pay than the units cost. */
function withAmount(record: SaleRecord, plan: RefundPlan, wanted: number): RefundPlan {
  const { amount, currency } = plan.amount;
  const toPay = Math.max(0, wanted);
  if (toPay === amount) return plan;
  const { discount, tax } = termsOfAmount(
    record,
    money(toPay + plan.terms.credit.amount, currency),
  );
  return {
    ...plan,
    amount: money(toPay, currency),
    terms: { ...plan.terms, discount, tax },
    newDebt: Math.max(0, toPay - unsentOf(record)),
  };
}
