import { createHash } from 'node:crypto';
import { MortiseError } from '@mortise/modules';
import { formatMoney, money, type Money } from '@mortise/money';
import { chargedBackOf, isUnfinished, methodShareOf, type PaymentRefund } from '@mortise/payment';
import { outstandingOf, unitsWithout, type Sale, type UnitRefund } from '@mortise/sale';
import type { Context, SaleRecord } from '../needs.js';
import { announceDue } from './book-refund.js';
import { notPaidBack, overlapOf, sumOf, type Lines } from './lines.js';
import type { RefundPlan } from './refund-terms.js';
import { refundableOf } from './refund.js';

export interface StoredRefund {
  readonly record: SaleRecord;
  readonly refund: PaymentRefund;
}

interface How {
  readonly id?: string | undefined;
  readonly units?: readonly UnitRefund[];
  /** Units that go back on sale and are not paid for by this refund. */
  readonly alsoRestock?: Lines;
  /** The merchant sends the money, even if the method could. */
  readonly byHand?: boolean;
  /** Whether money that goes by hand has been sent already. With `byHand`, that has covered the parts' shares too. */
  readonly sent: boolean;
}

/** Stores a refund with all that it decides, under the sale's lock: its units move and its money is owed from now on. */
export async function storeRefund(
  context: Context,
  before: SaleRecord,
  { amount, terms, newDebt }: RefundPlan,
  { id, units = [], alsoRestock = [], byHand = false, sent }: How,
): Promise<StoredRefund> {
  const { sales, payments } = context;
  requireRefundable(before, amount.amount);
  if (!byHand && amount.amount > 0) await requireMethod(context, before, amount);

  let sale = before.order;
  for (const one of units) sale = await sales.refundUnits(sale.id, one);
  if (alsoRestock.length > 0) sale = await sales.restock(sale.id, alsoRestock);
  // The debt goes first, because a credit announces the sale as paid unless all its money is going back.
  if (newDebt > 0) sale = await sales.addOwed(sale.id, money(newDebt, sale.currency));
  if (terms.credit.amount > 0) sale = await sales.addCredit(sale.id, terms.credit);

  const restock = sumOf(
    terms.restock,
    alsoRestock,
    ...units.map((one) => (one.goods === 'restock' ? one.units : [])),
  );
  const unshipped = overlapOf(
    terms.lines,
    sumOf(terms.unshipped ?? [], newlyPaidUnshipped(before.order, sale)),
  );
  const isOnlyCredit = amount.amount === 0;
  const stored = await payments.addRefund(
    { ...before, order: sale },
    {
      ...(id && { id }),
      amount,
      cause: 'merchant',
      terms: { ...terms, restock, unshipped },
      byHand: byHand || isOnlyCredit,
      isSent: sent,
    },
  );
  if (!stored.refund.byHand) return stored;
  if (sent || isOnlyCredit) return confirmTransfer(context, stored);
  await announceDue(context, sale, stored.refund);
  return stored;
}

function newlyPaidUnshipped(before: Sale, after: Sale): Lines {
  return unitsWithout(
    notPaidBack(before, 'to-ship', 'withdrawn'),
    notPaidBack(after, 'to-ship', 'withdrawn'),
  );
}

/** `keyedId` is the id of a keyed request that confirms it, kept so that a repeat of that request finds it. */
export async function confirmTransfer(
  { payments }: Context,
  { record, refund }: StoredRefund,
  keyedId?: string,
): Promise<StoredRefund> {
  const outcome = { status: 'succeeded', reference: byHandAs(keyedId) } as const;
  return latest(await payments.settleRefund(record, refund.id, outcome), refund);
}

export function byHandAs(keyedId: string | undefined): string {
  return keyedId === undefined ? 'by hand' : `by hand as ${keyedId}`;
}

/** Sends a stored refund that is not finished, outside any transaction. */
export async function send(
  { payments }: Context,
  { record, refund }: StoredRefund,
): Promise<StoredRefund> {
  return isUnfinished(refund)
    ? latest(await payments.sendRefund(record, refund), refund)
    : { record, refund };
}

/** A request with a key always makes the same id, so its repeat finds the refund. */
export function refundIdFor(saleId: string, key: string | undefined): string | undefined {
  if (key === undefined) return undefined;
  return `refund_${createHash('sha256').update(`${saleId}\n${key}`).digest('hex').slice(0, 32)}`;
}

export function refusalOf(refund: PaymentRefund, owed: number): MortiseError {
  const { amount, failure } = refund;
  const how = methodShareOf(refund) > 0 ? 'The provider refused the refund' : 'The refund failed';
  const debt =
    owed > 0 ? ` The shopper is still owed ${formatMoney(money(owed, amount.currency))}.` : '';
  const message = `${how}: ${failure?.replace(/\.?$/, '.')}${debt}`;
  return new MortiseError('conflict', 'refund-refused', message, { owed });
}

function latest(record: SaleRecord, refund: PaymentRefund): StoredRefund {
  return { record, refund: record.refunds.find(({ id }) => id === refund.id) ?? refund };
}

function requireRefundable(record: SaleRecord, amount: number): void {
  const { number, currency, state } = record.order;
  if (state.status === 'awaiting-payment' && record.parts.length > 0) {
    const message = `Sale ${number} is still awaiting its payment. Cancel it to give its parts their money back.`;
    throw new MortiseError('conflict', 'wrong-sale-state', message);
  }
  const refundable = Math.max(0, refundableOf(record));
  if (amount <= refundable) return;
  const left = `Only ${formatMoney(money(refundable, currency))} of sale ${number} has been paid and not yet refunded`;
  const message = chargedBackOf(record) > 0 ? `${left} or charged back in a dispute.` : `${left}.`;
  const isUnpaid = state.status === 'completed' && outstandingOf(record.order) > 0;
  const advice = isUnpaid ? ' To reduce an unpaid invoice, refund "lines" or "shipping".' : '';
  throw new MortiseError('conflict', 'refund-too-large', message + advice, { refundable });
}

async function requireMethod(
  { paymentMethods, payments }: Context,
  record: SaleRecord,
  amount: Money,
): Promise<void> {
  const { attempt } = record;
  if (attempt?.state !== 'paid' || paymentMethods.some(({ id }) => id === attempt.method)) return;
  const shares = await payments.sharesFor(record, amount);
  if (shares.reduce((all, share) => all + share.amount, 0) === amount.amount) return;
  const message = `The sale was paid by "${attempt.method}", which this shop does not have now. Configure it again to refund.`;
  throw new MortiseError('unavailable', 'payment-unavailable', message);
}
