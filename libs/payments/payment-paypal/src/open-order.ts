import type { Logger } from '@mortise/modules';
import type { PaymentOutcome, PaymentRequest } from '@mortise/payment-method';
import { addressRefused, shippingTo } from './address.js';
import { objectionTo, toPaypal } from './amounts.js';
import type { Client } from './client.js';
import { itemise, type Itemised } from './items.js';
import { localeFor } from './locale.js';
import { ORDERS } from './order.js';
import { orderShape, outcomeOfOrder } from './outcomes.js';
import { isRefusal } from './paypal-error.js';

/** Opens the attempt's order, or finds the one that an earlier call opened. */
export async function openOrder(
  client: Client,
  logger: Logger,
  request: PaymentRequest,
): Promise<PaymentOutcome> {
  const { order, amount, attemptId, saleNumber } = request;

  async function send(requestId: string, itemised?: Itemised): Promise<PaymentOutcome> {
    try {
      const body = JSON.stringify(orderFor(request, itemised));
      return outcomeOfOrder(await client.post(ORDERS, orderShape, body, requestId));
    } catch (error) {
      if (!isRefusal(error) || error.isLockOut) throw error;
      const facts = { sale: saleNumber, cause: error.message };
      if (error.isAboutAddress) {
        logger.warn(facts, 'PayPal refused a delivery address.');
        return addressRefused;
      }
      if (!itemised) throw error;
      // The lines are only for show, and no reason to lose a sale.
      logger.warn(facts, 'PayPal refused an order with its lines. It is sent again without them.');
      return send(`${attemptId}-no-lines`);
    }
  }

  return send(attemptId, order && itemise(order, amount));
}

function orderFor(
  { attemptId, saleNumber, amount, order, returnUrl, cancelUrl }: PaymentRequest,
  itemised: Itemised | undefined,
): object {
  const total = toPaypal(amount);
  if (!total) throw new RangeError(objectionTo(amount));
  const isShipped = order?.lines.some(({ requiresShipping }) => requiresShipping);
  const address = isShipped ? order?.shippingAddress : undefined;
  const experience_context = {
    user_action: 'PAY_NOW',
    // The sale's address is frozen, and with neither of these does PayPal offer to change it.
    shipping_preference: address ? 'SET_PROVIDED_ADDRESS' : 'NO_SHIPPING',
    return_url: returnUrl,
    cancel_url: cancelUrl,
    locale: localeFor(order?.locale),
  };
  const unit = {
    custom_id: attemptId,
    description: `Order ${saleNumber}`,
    amount: { ...total, breakdown: itemised?.breakdown },
    items: itemised?.items,
    shipping: address && shippingTo(address),
  };
  return {
    intent: 'CAPTURE',
    purchase_units: [unit],
    payment_source: { paypal: { experience_context } },
  };
}
