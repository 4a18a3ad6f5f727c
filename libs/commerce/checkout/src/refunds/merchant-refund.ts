import { isDeepStrictEqual } from 'node:util';
import { randomId } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import { money } from '@mortise/money';
import type { PaymentRefund } from '@mortise/payment';
import { unitsMeantBy, unitsWithout } from '@mortise/sale';
import { cancelSale } from '../cancel.js';
import { setOff } from '../disputes/set-off.js';
import type { Context, SaleRecord } from '../needs.js';
import { linesToRefund } from './lines-meant.js';
import { refundRest } from './refund-of-rest.js';
import { movesOf, planOf, requireOneExtent, type RefundOrder } from './refund-order.js';
import { termsOfAmount } from './refund-terms.js';
import { refundOf, totalOf, unsentOf, waitingTransfersOf } from './refund.js';
import {
  byHandAs,
  confirmTransfer,
  refundIdFor,
  refusalOf,
  send,
  storeRefund,
  type StoredRefund,
} from './store-refund.js';

interface Requested extends StoredRefund {
  /** The debt that this call made with no unit moving. If the refund is refused at once, nothing has happened. */
  readonly goodwill?: number;
}

/** Stores a refund, and then sends it. */
export async function refundSale(context: Context, order: RefundOrder): Promise<StoredRefund> {
  const { sales, payments } = context;
  const { saleId } = order;
  requireOneExtent(order);
  if (order.rest && (await sales.get(saleId)).state.status !== 'completed')
    await cancelSale(context, saleId);

  const { goodwill = 0, ...stored } = await requestRefund(context, order);
  const sent = await send(context, stored);
  if (sent.refund.state !== 'failed') return sent;
  const owed = await payments.withRecord(saleId, async (record) => {
    const withdrawn = isUntouched(stored.record, record) ? goodwill : 0;
    if (record.disputes.length > 0) return unsentOf(await setOff(context, record, withdrawn));
    const lapsed = Math.min(withdrawn, unsentOf(record));
    if (lapsed > 0) await sales.addOwed(saleId, money(-lapsed, record.order.currency));
    return unsentOf(record) - lapsed;
  });
  throw refusalOf(sent.refund, owed);
}

/** A cancellation or a refund that came while the provider was answering has counted on the goodwill being paid. */
function isUntouched(before: SaleRecord, now: SaleRecord): boolean {
  const progressOf = ({ order, refunds }: SaleRecord): unknown[] => [
    order.state.status,
    order.released,
    refunds.length,
  ];
  return isDeepStrictEqual(progressOf(before), progressOf(now));
}

/** Stores a refund in one transaction, and calls no provider. */
export function requestRefund(context: Context, order: RefundOrder): Promise<Requested> {
  return context.payments.withRecord(order.saleId, async (record) => {
    requireOneExtent(order);
    const { key, sent = true } = order;
    const id = refundIdFor(order.saleId, key);
    const earlier =
      id && record.refunds.find((refund) => refund.id === id || refund.reference === byHandAs(id));
    if (earlier && isSame(record, earlier, order)) return { record, refund: earlier };
    if (earlier)
      throw new MortiseError(
        'conflict',
        'idempotency-key-reused',
        'This key was used for another refund.',
      );

    if (order.rest) {
      const rest = await refundRest(context, record, { id, sent });
      return { record: rest.record, refund: rest.refund ?? emptyRefund(context, rest.record) };
    }
    // A merchant who records the very amount that is waiting has made that transfer, and not another.
    const transfer =
      sent &&
      !order.restock &&
      waitingTransfersOf(record).find(({ amount }) => amount.amount === order.amount);
    if (transfer) return confirmTransfer(context, { record, refund: transfer }, id);

    const byLine = { ...order, lines: linesToRefund(record, order.lines ?? [], order.shipped) };
    const plan = planOf(record, byLine);
    const moves = movesOf(record, byLine, plan);
    const stored = await storeRefund(context, record, plan, { id, sent, ...moves });
    const isBareAmount = order.amount !== undefined && moves.units.length === 0;
    // A refund that has failed already is for a part whose method is switched off. That stays owed.
    const mayLapse = isBareAmount && stored.refund.state !== 'failed';
    return { ...stored, goodwill: mayLapse ? plan.newDebt : 0 };
  });
}

function isSame(
  { order: sale, refunds }: SaleRecord,
  earlier: PaymentRefund,
  order: RefundOrder,
): boolean {
  const { amount, lines = [], shipping = false, rest } = order;
  const refund = refundOf(earlier);
  if (rest) return true;
  const splitOff = totalOf(refunds.filter(({ splitFrom }) => splitFrom === earlier.id));
  // A request that confirmed a waiting transfer named that transfer alone.
  if (amount !== undefined) return [0, splitOff].includes(amount - refund.amount.amount);
  const meant = unitsMeantBy(sale, lines, [refund.lines]);
  const differences = [...unitsWithout(meant, refund.lines), ...unitsWithout(refund.lines, meant)];
  return differences.length === 0 && refund.shipping === shipping;
}

/** The answer when the rest of a sale comes to nothing. It is not stored. */
function emptyRefund({ clock }: Context, record: SaleRecord): PaymentRefund {
  const amount = money(0, record.order.currency);
  return {
    ...{
      id: randomId('refund'),
      orderId: record.order.id,
      amount,
      terms: termsOfAmount(record, amount),
    },
    ...{ state: 'succeeded', cause: 'merchant', byHand: true, reference: null, failure: null },
    pendingReports: 0,
    requestedAt: clock.now(),
  };
}
