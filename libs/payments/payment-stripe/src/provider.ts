import { messageOf, type Clock, type Logger } from '@mortise/modules';
import type { PaymentMethod, PaymentOutcome } from '@mortise/payment-method';
import type { Translations } from '@mortise/web-core';
import { objectionTo, takes } from './amounts.js';
import { readNotice } from './notices.js';
import { outcomeOf } from './outcomes.js';
import { needing, permissions } from './permissions.js';
import { refund } from './refund.js';
import { openSession } from './session.js';
import type { StripeSettings } from './settings.js';

interface StripeNeeds {
  readonly settings: StripeSettings;
  readonly clock: Clock;
  readonly logger: Logger;
  readonly translations?: readonly Translations[];
}

export async function createStripe({
  settings,
  clock,
  logger,
  translations = [],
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
    outcomeOf(
      await needing(permissions.lookUp, sessions.retrieve(id, { expand: ['payment_intent'] })),
    );

  return {
    id: 'stripe',
    label: settings.label,
    isOfferedIn: ({ currency }) => takes(currency),
    objectionTo: ({ amount }) => objectionTo(amount),

    async start(request) {
      try {
        return outcomeOf(
          await needing(
            permissions.sessions,
            openSession({ stripe, logger, translations }, request),
          ),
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
      needing(permissions.sessions, sessions.expire(reference)).then(
        outcomeOf,
        async (error: unknown) => {
          // Only an open session can be expired. This one may just have been paid.
          const outcome = await lookUp(reference);
          if (outcome.status === 'redirect') throw error;
          return outcome;
        },
      ),

    readNotification: (notification) =>
      readNotice({ stripe, secret: settings.webhookSecret, clock, logger }, notification),
    refund: (request) => refund(stripe, request),
  };
}
