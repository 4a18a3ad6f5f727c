import { messageOf, type Clock, type Logger } from '@mortise/modules';
import type { Notice, Notification } from '@mortise/payment-method';
import type Stripe from 'stripe';
import { fromStripe } from './amounts.js';
import { disputeOf } from './dispute.js';
import { declined, idOf, outcomeOf, refundOutcomeOf } from './outcomes.js';
import { needing, permissions, statusOf } from './permissions.js';

const TOLERANCE_SECONDS = 300;
const THIN = /"object"\s*:\s*"v2\.core\.event"/;
const CURE =
  'Give the event destination the payload style Snapshot, and set its signing secret as stripe.webhookSecret.';

const ignored: Notice = { kind: 'ignored' };

interface Reader {
  readonly stripe: Stripe;
  readonly secret: string;
  readonly clock: Clock;
  readonly logger: Logger;
}

export async function readNotice(
  { stripe, secret, clock, logger }: Reader,
  { body, headers }: Notification,
): Promise<Notice> {
  let event: Stripe.Event;
  try {
    const [signature, now] = [headers['stripe-signature'] ?? '', clock.now().getTime()];
    event = stripe.webhooks.constructEvent(
      body,
      signature,
      secret,
      TOLERANCE_SECONDS,
      undefined,
      now,
    );
  } catch (error) {
    const reason = messageOf(error).split(/[.\n]/)[0] ?? '';
    if (!THIN.test(new TextDecoder().decode(body))) return { kind: 'rejected', reason };
    // A thin destination has a secret of its own, so its events often fail here first.
    if (error instanceof stripe.errors.StripeSignatureVerificationError)
      return { kind: 'rejected', reason: `${reason}. It is a thin event. ${CURE}` };
    // Stripe would send it again for three days, to no avail.
    logger.error({ method: 'stripe' }, `Stripe sent a thin event, which is not read. ${CURE}`);
    return ignored;
  }
  return noticeOf(stripe, event);
}

async function noticeOf(stripe: Stripe, event: Stripe.Event): Promise<Notice> {
  const { object } = event.data;
  if (!('object' in object)) return ignored;
  if (object.object === 'checkout.session') {
    const attemptId = object.metadata?.mortise_attempt;
    if (!attemptId) return ignored;
    const hasFailed = event.type === 'checkout.session.async_payment_failed';
    return { kind: 'news', attemptId, outcome: hasFailed ? declined : outcomeOf(object) };
  }
  // `charge.refunded` tells of the same refunds as these events, so it is not read.
  if (object.object === 'refund') {
    const news = await newsOfPayment(stripe, object.payment_intent);
    if (!news) return ignored;
    const refundId = object.metadata?.mortise_refund;
    const amount = fromStripe(object.amount, object.currency);
    return { ...news, refund: { ...refundOutcomeOf(object), refundId, amount } };
  }
  if (object.object === 'dispute') {
    const news = await newsOfPayment(stripe, object.payment_intent);
    return news ? { ...news, dispute: disputeOf(object, event) } : ignored;
  }
  return ignored;
}

/** A dispute, or a refund made in the dashboard, carries nothing of ours. Its payment does. */
async function newsOfPayment(
  stripe: Stripe,
  payment: string | Stripe.PaymentIntent | null,
): Promise<Extract<Notice, { kind: 'news' }> | undefined> {
  if (!payment) return undefined;
  const intent = await needing(
    permissions.payments,
    stripe.paymentIntents.retrieve(idOf(payment)),
  ).catch((error: unknown) => {
    if (statusOf(error) === 404) return undefined;
    throw error;
  });
  const attemptId = intent?.metadata.mortise_attempt;
  if (!intent || !attemptId) return undefined;
  const amount = fromStripe(intent.amount_received, intent.currency);
  return { kind: 'news', attemptId, outcome: { status: 'paid', reference: intent.id, amount } };
}
