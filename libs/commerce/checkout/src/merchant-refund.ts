import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { MortiseError } from '@mortise/modules';
import { formatMoney, money } from '@mortise/money';
import type { Sale } from '@mortise/sale';
import type { Context } from './needs.js';
import { termsFor, type RefundExtent } from './refund-terms.js';
import { isUnfinished, refundable, type Refund } from './refund.js';
import { addRefund, applyRefund, canRefund, pursueRefund } from './settle-refund.js';
import { withStanding, type Standing } from './standing.js';

/** What a merchant asks to pay back. */
export interface RefundOrder extends RefundExtent {
  readonly saleId: string;
  /** Units to put back on sale. `true` is the refunded lines, or with an amount all that the sale still has. */
  readonly restock?: boolean | Refund['restock'] | undefined;
  /** A repeat with the same key is the same refund. */
  readonly key?: string | undefined;
}

export async function refundSale(
  context: Context,
  order: RefundOrder,
): Promise<{ standing: Standing; refund: Refund }> {
  const stored = await requestRefund(context, order);
  const standing = isUnfinished(stored.refund)
    ? await pursueRefund(context, stored.standing, stored.refund)
    : stored.standing;
  const refund = standing.refunds.find(({ id }) => id === stored.refund.id) ?? stored.refund;
  if (refund.state !== 'failed') return { standing, refund };
  throw new MortiseError(
    'conflict',
    'refund-refused',
    `The provider refused the refund: ${refund.failure}`,
  );
}

export function requestRefund(
  context: Context,
  order: RefundOrder,
): Promise<{ standing: Standing; refund: Refund }> {
  return withStanding(context, order.saleId, (standing) => store(context, standing, order));
}

async function store(
  context: Context,
  standing: Standing,
  order: RefundOrder,
): Promise<{ standing: Standing; refund: Refund }> {
  const { sale, attempt, refunds } = standing;
  const id = order.key === undefined ? undefined : idFor(sale.id, order.key);
  const earlier = refunds.find((refund) => refund.id === id);
  if (earlier && isSame(earlier, order)) return { standing, refund: earlier };
  if (earlier)
    throw new MortiseError(
      'conflict',
      'idempotency-key-reused',
      'This key was used for another refund.',
    );

  const terms = termsFor(standing, order);
  const left = refundable(sale, refunds);
  if (terms.amount.amount > Math.max(0, left)) {
    const message = `Only ${formatMoney(money(Math.max(0, left), sale.currency))} of sale ${sale.number} has been paid and not yet refunded.`;
    throw new MortiseError('conflict', 'refund-too-large', message, { refundable: left });
  }
  if (
    attempt?.state === 'paid' &&
    !context.paymentMethods.some((method) => method.id === attempt.method)
  ) {
    const message = `The sale was paid by "${attempt.method}", which this shop does not have now. Configure it again to refund.`;
    throw new MortiseError('unavailable', 'payment-unavailable', message);
  }

  const added = await addRefund(context, standing, {
    ...(id && { id }),
    ...terms,
    cause: 'merchant',
    restock: unitsToRestock(sale, order),
  });
  if (terms.amount.amount > 0 && canRefund(context, standing)) return added;
  // The merchant sends this money by hand, as it came, so there is only the record to make.
  const done = await applyRefund(context, added.standing, added.refund.id, {
    status: 'succeeded',
    reference: 'by hand',
  });
  return { standing: done, refund: { ...added.refund, state: 'succeeded' } };
}

function isSame(refund: Refund, { amount, lines = [], shipping = false }: RefundOrder): boolean {
  return (
    isDeepStrictEqual(refund.lines, lines) &&
    refund.shipping === shipping &&
    (amount ?? refund.amount.amount) === refund.amount.amount
  );
}

function unitsToRestock({ lines, number }: Sale, order: RefundOrder): Refund['restock'] {
  const { restock = false, amount, lines: refunded = [] } = order;
  const units = restock === true ? (amount === undefined ? refunded : lines) : restock || [];
  return units.map(({ variantId, quantity }) => {
    const sold = lines.find((line) => line.variantId === variantId)?.quantity ?? 0;
    if (Number.isInteger(quantity) && quantity >= 1 && quantity <= sold)
      return { variantId, quantity };
    const message = `Sale ${number} has ${sold} of variant "${variantId}", so ${quantity} cannot be restocked.`;
    throw new MortiseError('invalid', 'invalid-quantity', message);
  });
}

function idFor(saleId: string, key: string): string {
  return `refund_${createHash('sha256').update(`${saleId}\n${key}`).digest('hex').slice(0, 32)}`;
}
