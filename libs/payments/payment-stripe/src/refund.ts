import { formatMoney } from '@mortise/money';
import type { RefundOutcome, RefundRequest } from '@mortise/payment-method';
import type Stripe from 'stripe';
import { toStripe } from './amounts.js';
import { refundOutcomeOf } from './outcomes.js';
import { KeyRefused, needing, permissions } from './permissions.js';

export async function refund(stripe: Stripe, request: RefundRequest): Promise<RefundOutcome> {
  const { refundId, paymentReference, reference, amount } = request;
  if (reference !== null)
    return refundOutcomeOf(await needing(permissions.refunds, stripe.refunds.retrieve(reference)));
  const units = toStripe(amount);
  if (units === undefined)
    return { status: 'failed', reason: `Stripe cannot refund exactly ${formatMoney(amount)}.` };

  // A key is forgotten after a day, and until then replays the first answer and not today's. So look first.
  try {
    const earlier = await needing(permissions.refunds, findEarlier(stripe, request));
    if (earlier) return refundOutcomeOf(earlier);
  } catch (error) {
    return { ...refusalFor(stripe, error), mayExist: true };
  }

  const parameters = {
    payment_intent: paymentReference,
    amount: units,
    metadata: { mortise_refund: refundId },
  };
  const made = stripe.refunds.create(parameters, { idempotencyKey: refundId });
  return needing(permissions.refunds, made).then(refundOutcomeOf, (error: unknown) =>
    refusalFor(stripe, error),
  );
}

async function findEarlier(
  stripe: Stripe,
  { refundId, paymentReference }: RefundRequest,
): Promise<Stripe.Refund | undefined> {
  for await (const one of stripe.refunds.list({ payment_intent: paymentReference, limit: 100 }))
    if (one.metadata?.mortise_refund === refundId) return one;
  return undefined;
}

/** Throws any error that is not a final no, so that the shop asks again. */
function refusalFor(
  { errors }: Stripe,
  error: unknown,
): Extract<RefundOutcome, { status: 'failed' }> {
  const isRefusal =
    error instanceof KeyRefused ||
    error instanceof errors.StripeInvalidRequestError ||
    error instanceof errors.StripeCardError;
  if (isRefusal) return { status: 'failed', reason: error.message };
  throw error;
}
