import { money } from '@mortise/money';
import { chargedBackOf } from '@mortise/payment';
import { cancelUnderLock } from '../cancel.js';
import { setOff } from '../disputes/set-off.js';
import type { Context, SaleRecord } from '../needs.js';
import { notPaidBack, sumOf } from './lines.js';
import { planOfAmount, planOfPart, termsOfAmount, type RefundPlan } from './refund-terms.js';
import { liveRefundsOf, refundableOf, unsentOf } from './refund.js';
import { failedAndOwed } from './retries.js';
import { storeRefund, type StoredRefund } from './store-refund.js';

interface How {
  readonly id: string | undefined;
  readonly sent: boolean;
}

type Rest = StoredRefund | { readonly record: SaleRecord; readonly refund?: undefined };

/** Cancels what has not shipped, and stores one refund for that and for all that is owed. There is none if that comes to nothing. */
export async function refundRest(context: Context, before: SaleRecord, how: How): Promise<Rest> {
  // The part is priced first, because only a sale that still stands has an invoice to take it off.
  const priced = planOfRest(before);
  // A sale that is cancelled already owes all that it has to pay. The merchant has waived any more.
  const part = before.order.state.status === 'cancelled' ? { ...priced, newDebt: 0 } : priced;
  const record = await cancelUnderLock(context, before);
  if (chargedBackOf(record) > 0) return refundBeyondChargeback(context, record, part, how);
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

/** The part becomes a debt, towards which the chargeback counts first. Only what is left is sent. */
async function refundBeyondChargeback(
  context: Context,
  before: SaleRecord,
  { newLines: units, newDebt }: RefundPlan,
  how: How,
): Promise<Rest> {
  const { id, state, currency } = before.order;
  let record = before;
  // A cancelled sale owes all that was paid already.
  if (state.status === 'completed') {
    if (units.length > 0)
      await context.sales.refundUnits(id, { units, goods: 'leave', shipped: false });
    const order = await context.sales.addOwed(id, money(newDebt, currency));
    record = await setOff(context, { ...before, order });
  }
  const left = money(unsentOf(record), currency);
  return left.amount > 0
    ? storeRefund(context, record, planOfAmount(record, left), how)
    : { record };
}

function planOfRest(record: SaleRecord): RefundPlan {
  const { order: sale } = record;
  const retried = failedAndOwed(record);
  const lines = sumOf(
    notPaidBack(sale, 'to-ship', 'withdrawn'),
    ...retried.map((one) => one.lines),
  );
  const isShippingDue =
    sale.shipped.length === 0 && !liveRefundsOf(record).some((one) => one.shipping);
  const shipping = isShippingDue || retried.some((one) => one.shipping);
  return planOfPart(record, { lines, shipping }, retried);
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
