import { randomId } from '@mortise/database';
import type { RefundOutcome } from '@mortise/payment-method';
import { ask, leaseEnd } from './ask.js';
import type { Context } from './needs.js';
import { termsOfAmount, type RefundTerms } from './refund-terms.js';
import { afterOutcome, type Refund } from './refund.js';
import { withStanding, type Standing } from './standing.js';

export function canRefund({ paymentMethods }: Context, { attempt }: Standing): boolean {
  return (
    attempt?.state === 'paid' &&
    paymentMethods.some((method) => method.id === attempt.method && method.refund)
  );
}

/** Stores a refund as requested, for a caller that holds the sale's lock. */
export async function addRefund(
  context: Context,
  standing: Standing,
  terms: Pick<Refund, 'amount' | 'cause'> & Partial<RefundTerms & Pick<Refund, 'id' | 'restock'>>,
): Promise<{ standing: Standing; refund: Refund }> {
  const refund: Refund = {
    id: randomId('refund'),
    saleId: standing.sale.id,
    state: 'requested',
    ...termsOfAmount(standing, terms.amount),
    restock: [],
    reference: null,
    failure: null,
    requestedAt: context.clock.now(),
    ...terms,
  };
  await context.refunds.insert(refund, leaseEnd(context));
  return { refund, standing: { ...standing, refunds: [...standing.refunds, refund] } };
}

/** The one step by which a refund's outcome reaches a sale, for a caller that holds its lock. It is safe to repeat. */
export async function applyRefund(
  context: Context,
  standing: Standing,
  refundId: string,
  outcome: RefundOutcome,
): Promise<Standing> {
  const { sales, logger } = context;
  const before = standing.refunds.find(({ id }) => id === refundId);
  const refund = before && afterOutcome(before, outcome);
  if (!refund) return standing;
  await context.refunds.update(refund);

  let { sale } = standing;
  if (refund.state === 'succeeded') {
    if (refund.restock.length > 0) sale = await sales.restock(sale.id, refund.restock);
    if (refund.credit.amount > 0) sale = await sales.addCredit(sale.id, refund.credit);
    if (refund.amount.amount > 0) sale = await sales.addRefund(sale.id, refund.amount);
  } else if (refund.state === 'failed') {
    if (before.state === 'succeeded') sale = await sales.undoRefund(sale.id, refund.amount);
    logger.error(
      { sale: sale.number, amount: refund.amount, cause: refund.failure },
      'A refund failed.',
    );
  }
  return {
    ...standing,
    sale,
    refunds: standing.refunds.map((one) => (one === before ? refund : one)),
  };
}

/** Sends a stored refund to the provider, or asks how it is doing. With no answer, the reconciler asks again. */
export async function pursueRefund(
  context: Context,
  standing: Standing,
  refund: Refund,
): Promise<Standing> {
  const { attempt } = standing;
  if (!attempt?.reference) return standing;
  const { id: refundId, amount, reference } = refund;
  const request = { refundId, amount, reference, paymentReference: attempt.reference };
  const outcome = await ask(context, attempt.method, async (method) => method.refund?.(request));
  return outcome
    ? withStanding(context, refund.saleId, (now) => applyRefund(context, now, refundId, outcome))
    : standing;
}
