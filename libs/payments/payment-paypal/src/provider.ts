import { messageOf, type Clock, type Logger } from '@mortise/modules';
import type { PaymentMethod, RefundOutcome, RefundRequest } from '@mortise/payment-method';
import { objectionTo, takes, toPaypal } from './amounts.js';
import { createClient, type Client } from './client.js';
import { readNotice } from './notices.js';
import { openOrder } from './open-order.js';
import { capture, lookUp } from './order.js';
import { gone, outcomeOfRefund, refundShape } from './outcomes.js';
import { isRefusal } from './paypal-error.js';
import type { PaypalSettings } from './settings.js';

/** PayPal forgets a request id after six hours, and a repeat would then open a second order. */
const REPEATABLE_MS = 5 * 60 * 60 * 1000;

interface PaypalNeeds {
  readonly settings: PaypalSettings;
  readonly clock: Clock;
  readonly logger: Logger;
}

/** PayPal has no call to cancel an order, and needs none: an order that is never captured takes no money. */
export function createPaypal({ settings, clock, logger }: PaypalNeeds): PaymentMethod {
  const client = createClient(settings, clock);

  return {
    id: 'paypal',
    label: 'PayPal',
    isOfferedIn: ({ currency }) => takes(currency),
    objectionTo: ({ amount }) => objectionTo(amount),

    async start(request) {
      if (clock.now().getTime() - request.createdAt.getTime() > REPEATABLE_MS) return gone;
      try {
        return await openOrder(client, logger, request);
      } catch (error) {
        logger.error(
          { sale: request.saleNumber, cause: messageOf(error) },
          'PayPal did not open an order.',
        );
        return { status: 'failed', cause: 'unavailable' };
      }
    },

    lookUp: ({ reference }) => lookUp(client, reference),
    capture: (payment) => capture(client, logger, payment),
    readNotification: (notification) => readNotice(client, settings.webhookId, notification),
    refund: (request) => refund(client, request),
  };
}

async function refund(
  client: Client,
  { refundId, paymentReference, reference, amount }: RefundRequest,
): Promise<RefundOutcome> {
  if (reference !== null)
    return outcomeOfRefund(await client.get(`/v2/payments/refunds/${reference}`, refundShape));
  // With no amount PayPal would refund everything.
  const part = toPaypal(amount);
  if (!part) return { status: 'failed', reason: objectionTo(amount) ?? '' };
  try {
    const body = JSON.stringify({ amount: part, custom_id: refundId });
    return outcomeOfRefund(
      await client.post(
        `/v2/payments/captures/${paymentReference}/refund`,
        refundShape,
        body,
        refundId,
      ),
    );
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (error.isLockOut) return { status: 'failed', reason: error.message, mayExist: true };
    return { status: 'failed', reason: error.issue || error.message };
  }
}
