import type { Logger } from '@mortise/modules';
import type { PaymentRequest } from '@mortise/payment-method';
import { translatorFor, type Translations } from '@mortise/web-core';
import type Stripe from 'stripe';
import { objectionTo, toStripe } from './amounts.js';
import { linesFor, type SessionLine } from './lines.js';
import { localeFor } from './locale.js';

/**
 * Longer than any payment window, since the shop expires the session itself. Being fixed from the
 * attempt's start, it also stops a repeat from opening a second session once Stripe has forgotten the key.
 */
const SESSION_SECONDS = 7 * 60 * 60;

interface SessionNeeds {
  readonly stripe: Stripe;
  readonly logger: Logger;
  readonly translations: readonly Translations[];
}

/** What is left out if Stripe refuses it, because a session can do without. */
interface Extras {
  readonly email?: string | undefined;
  readonly lines?: readonly SessionLine[] | undefined;
}

/** Opens the attempt's session, or finds the one that an earlier call opened. */
export async function openSession(
  { stripe, logger, translations }: SessionNeeds,
  request: PaymentRequest,
): Promise<Stripe.Checkout.Session> {
  const { order, amount, attemptId, saleNumber } = request;

  async function send(
    idempotencyKey: string,
    { email, lines }: Extras,
  ): Promise<Stripe.Checkout.Session> {
    const session = {
      ...sessionFor(request, lines),
      ...(email !== undefined && { customer_email: email }),
    };
    try {
      return await stripe.checkout.sessions.create(session, { idempotencyKey });
    } catch (error) {
      if (!(error instanceof stripe.errors.StripeInvalidRequestError)) throw error;
      const isAboutEmail = error.param === 'customer_email' || error.code === 'email_invalid';
      // Stripe takes fewer addresses than the shop does. Without one, its page asks the shopper.
      if (isAboutEmail && email !== undefined) return send(`${idempotencyKey}-no-email`, { lines });
      if (!lines || !error.param?.startsWith('line_items')) throw error;
      logger.warn(
        { sale: saleNumber, cause: error.message },
        'Stripe refused the lines of an order. It is sent again as one line.',
      );
      return send(`${idempotencyKey}-no-lines`, { email });
    }
  }

  const t = translatorFor(order?.locale ?? 'en', translations);
  const isExact = toStripe(amount) !== undefined;
  return send(attemptId, {
    email: request.email,
    lines: order && isExact ? linesFor(order, amount, t) : undefined,
  });
}

function lineItemOf({
  quantity,
  unitPrice,
  ...product_data
}: SessionLine): Stripe.Checkout.SessionCreateParams.LineItem {
  const unit_amount = toStripe(unitPrice);
  if (unit_amount === undefined) throw new RangeError(objectionTo(unitPrice));
  return {
    quantity,
    price_data: { currency: unitPrice.currency.toLowerCase(), unit_amount, product_data },
  };
}

function sessionFor(
  { attemptId, saleNumber, amount, order, createdAt, ...urls }: PaymentRequest,
  lines: readonly SessionLine[] | undefined,
): Stripe.Checkout.SessionCreateParams {
  const [name, metadata] = [`Order ${saleNumber}`, { mortise_attempt: attemptId }];
  const locale = localeFor(order?.locale);
  return {
    mode: 'payment',
    line_items: (lines ?? [{ name, quantity: 1, unitPrice: amount }]).map(lineItemOf),
    ...(locale && { locale }),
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
