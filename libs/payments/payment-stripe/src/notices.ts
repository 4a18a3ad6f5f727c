import { messageOf } from '@mortise/modules';
import type { Notice, Notification } from '@mortise/payment-method';
import type Stripe from 'stripe';
import { fromStripe } from './amounts.js';
import { declined, idOf, outcomeOf, refundOutcomeOf } from './outcomes.js';

const TOLERANCE_SECONDS = 300;

export async function readNotice(
  stripe: Stripe,
  secret: string,
  { body, headers }: Notification,
  now: Date,
): Promise<Notice> {
  let event: Stripe.Event;
  try {
    const signature = headers['stripe-signature'] ?? '';
    event = stripe.webhooks.constructEvent(
      body,
      signature,
      secret,
      TOLERANCE_SECONDS,
      undefined,
      now.getTime(),
    );
  } catch (error) {
    return { kind: 'rejected', reason: messageOf(error).split(/[.\n]/)[0] ?? '' };
  }

  const { object } = event.data;
  if (
    event.type.startsWith('checkout.session.') &&
    'object' in object &&
    object.object === 'checkout.session'
  ) {
    const attemptId = object.metadata?.mortise_attempt;
    const outcome =
      event.type === 'checkout.session.async_payment_failed' ? declined : outcomeOf(object);
    return attemptId ? { kind: 'news', attemptId, outcome } : { kind: 'ignored' };
  }
  // `charge.refunded` tells of the same refunds as these events, so it is not read.
  return 'object' in object && object.object === 'refund'
    ? refundNotice(stripe, object)
    : { kind: 'ignored' };
}

/** A refund made in the dashboard carries nothing of ours, but its payment does. */
async function refundNotice(stripe: Stripe, refund: Stripe.Refund): Promise<Notice> {
  const intent =
    refund.payment_intent && (await stripe.paymentIntents.retrieve(idOf(refund.payment_intent)));
  const attemptId = intent ? intent.metadata.mortise_attempt : undefined;
  if (!intent || !attemptId) return { kind: 'ignored' };
  return {
    kind: 'news',
    attemptId,
    outcome: {
      status: 'paid',
      reference: intent.id,
      amount: fromStripe(intent.amount_received, intent.currency),
    },
    refund: {
      ...refundOutcomeOf(refund),
      refundId: refund.metadata?.mortise_refund,
      amount: fromStripe(refund.amount, refund.currency),
    },
  };
}
