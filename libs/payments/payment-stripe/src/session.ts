import type { PaymentRequest } from '@mortise/payment-method';
import type Stripe from 'stripe';
import { objectionTo, toStripe } from './amounts.js';

/**
 * Longer than any payment window, since the shop expires the session itself. Being fixed from the
 * attempt's start, it also stops a repeat from opening a second session once Stripe has forgotten the key.
 */
const SESSION_SECONDS = 7 * 60 * 60;

/** Opens the attempt's session, or finds the one that an earlier call opened. */
export async function openSession(
  stripe: Stripe,
  request: PaymentRequest,
): Promise<Stripe.Checkout.Session> {
  const { sessions } = stripe.checkout;
  const session = sessionFor(request);
  try {
    return await sessions.create(
      { ...session, customer_email: request.email },
      { idempotencyKey: request.attemptId },
    );
  } catch (error) {
    const isAboutEmail =
      error instanceof stripe.errors.StripeInvalidRequestError &&
      (error.param === 'customer_email' || error.code === 'email_invalid');
    if (!isAboutEmail) throw error;
    // Stripe takes fewer addresses than the shop does. Without one, its page asks the shopper.
    return sessions.create(session, { idempotencyKey: `${request.attemptId}-no-email` });
  }
}

function sessionFor({
  attemptId,
  saleNumber,
  amount,
  createdAt,
  ...urls
}: PaymentRequest): Stripe.Checkout.SessionCreateParams {
  const unit_amount = toStripe(amount);
  if (unit_amount === undefined) throw new RangeError(objectionTo(amount));
  const [name, metadata] = [`Order ${saleNumber}`, { mortise_attempt: attemptId }];
  return {
    mode: 'payment',
    // We send the total as one line: Stripe allows 100 lines and no negative one, and must not do its own sums.
    line_items: [
      {
        quantity: 1,
        price_data: {
          currency: amount.currency.toLowerCase(),
          unit_amount,
          product_data: { name },
        },
      },
    ],
    adaptive_pricing: { enabled: false },
    // Some accounts have this on by default. Stripe would then be the seller, and add its own tax.
    managed_payments: { enabled: false },
    client_reference_id: saleNumber,
    metadata,
    payment_intent_data: { description: name, metadata },
    success_url: urls.returnUrl,
    cancel_url: urls.cancelUrl,
    expires_at: Math.floor(createdAt.getTime() / 1000) + SESSION_SECONDS,
  };
}
