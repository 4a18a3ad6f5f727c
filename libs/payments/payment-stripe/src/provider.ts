import { messageOf, type Clock, type Logger } from '@mortise/modules';
import { formatMoney } from '@mortise/money';
import type {
  PaymentMethod,
  PaymentOutcome,
  PaymentRequest,
  RefundOutcome,
  RefundRequest,
} from '@mortise/payment-method';
import type Stripe from 'stripe';
import { objectionTo, toStripe } from './amounts.js';
import { readNotice } from './notices.js';
import { outcomeOf, refundOutcomeOf } from './outcomes.js';
import type { StripeSettings } from './settings.js';

/**
 * Longer than any payment window, since the shop expires the session itself. Being fixed from the
 * attempt's start, it also stops a repeat from opening a second session once Stripe has forgotten the key.
 */
const SESSION_SECONDS = 7 * 60 * 60;

interface StripeNeeds {
  readonly settings: StripeSettings;
  readonly clock: Clock;
  readonly logger: Logger;
}

export async function createStripe({
  settings,
  clock,
  logger,
}: StripeNeeds): Promise<PaymentMethod> {
  // The SDK is large, and most shops that have this module wired never configure it.
  const { default: Sdk } = await import('stripe');
  const { hostname, port, protocol } = new URL(settings.baseUrl);
  const stripe = new Sdk(settings.secretKey, {
    host: hostname,
    port: port || (protocol === 'http:' ? 80 : 443),
    protocol: protocol === 'http:' ? 'http' : 'https',
    timeout: settings.timeoutSeconds * 1000,
    maxNetworkRetries: settings.retries,
    telemetry: false,
  });
  const { sessions } = stripe.checkout;
  const lookUp = async (id: string): Promise<PaymentOutcome> =>
    outcomeOf(await sessions.retrieve(id, { expand: ['payment_intent'] }));

  return {
    id: 'stripe',
    label: settings.label,
    objectionTo: ({ amount }) => objectionTo(amount),

    async start(request) {
      try {
        return outcomeOf(
          await sessions.create(sessionFor(request), { idempotencyKey: request.attemptId }),
        );
      } catch (error) {
        // Even if a session was made, nobody has its address, so nobody can pay it.
        logger.error(
          { sale: request.saleNumber, cause: messageOf(error) },
          'Stripe did not open a session.',
        );
        return { status: 'failed', cause: 'unavailable' };
      }
    },

    lookUp: ({ reference }) => lookUp(reference),

    cancel: ({ reference }) =>
      sessions.expire(reference).then(outcomeOf, async (error: unknown) => {
        // Only an open session can be expired. This one may just have been paid.
        const outcome = await lookUp(reference);
        if (outcome.status === 'redirect') throw error;
        return outcome;
      }),

    readNotification: (notification) =>
      readNotice(stripe, settings.webhookSecret, notification, clock.now()),
    refund: (request) => refund(stripe, request),
  };
}

function sessionFor({
  attemptId,
  saleNumber,
  amount,
  email,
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
    client_reference_id: saleNumber,
    customer_email: email,
    metadata,
    payment_intent_data: { description: name, metadata },
    success_url: urls.returnUrl,
    cancel_url: urls.cancelUrl,
    expires_at: Math.floor(createdAt.getTime() / 1000) + SESSION_SECONDS,
  };
}

async function refund(
  stripe: Stripe,
  { refundId, paymentReference, reference, amount }: RefundRequest,
): Promise<RefundOutcome> {
  if (reference !== null) return refundOutcomeOf(await stripe.refunds.retrieve(reference));
  const units = toStripe(amount);
  if (units === undefined)
    return { status: 'failed', reason: `Stripe cannot refund exactly ${formatMoney(amount)}.` };
  // A key is forgotten after a day, and until then replays the first answer and not today's. So look first.
  for await (const earlier of stripe.refunds.list({
    payment_intent: paymentReference,
    limit: 100,
  })) {
    if (earlier.metadata?.mortise_refund === refundId) return refundOutcomeOf(earlier);
  }
  try {
    const parameters = {
      payment_intent: paymentReference,
      amount: units,
      metadata: { mortise_refund: refundId },
    };
    return refundOutcomeOf(await stripe.refunds.create(parameters, { idempotencyKey: refundId }));
  } catch (error) {
    const isRefusal =
      error instanceof stripe.errors.StripeInvalidRequestError ||
      error instanceof stripe.errors.StripeCardError;
    if (isRefusal) return { status: 'failed', reason: error.message };
    throw error;
  }
}
