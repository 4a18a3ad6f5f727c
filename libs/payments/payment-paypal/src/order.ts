import type { Logger } from '@mortise/modules';
import type { PaymentOutcome, StartedPayment } from '@mortise/payment-method';
import { addressRefused } from './address.js';
import type { Client } from './client.js';
import { approvalUrlIn, gone, orderShape, outcomeOfOrder } from './outcomes.js';
import { isRefusal, unlessUnknown } from './paypal-error.js';

export const ORDERS = '/v2/checkout/orders';

/** The refusals of a capture that the shopper can mend on PayPal's page. */
const MENDABLE = [
  'INSTRUMENT_DECLINED',
  'ORDER_NOT_APPROVED',
  'PAYER_ACTION_REQUIRED',
  'REDIRECT_PAYER_FOR_ALTERNATE_FUNDING',
];

export async function lookUp(client: Client, orderId: string): Promise<PaymentOutcome> {
  const order = await unlessUnknown(
    client.get(`${ORDERS}/${encodeURIComponent(orderId)}`, orderShape),
  );
  // PayPal forgets an order that was not captured in time.
  return order ? outcomeOfOrder(order) : gone;
}

export async function capture(
  client: Client,
  logger: Logger,
  { reference, attemptId, saleNumber, redirectUrl, timesSentBack }: StartedPayment,
): Promise<PaymentOutcome> {
  // The old id might replay the refusal. A new one is safe, since an order is captured only once.
  const requestId = `${attemptId}-capture${timesSentBack ? `-${timesSentBack}` : ''}`;
  try {
    return outcomeOfOrder(
      await client.post(`${ORDERS}/${reference}/capture`, orderShape, '{}', requestId),
    );
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // Whatever the refusal says, ORDER_ALREADY_CAPTURED above all, the order knows whether money moved.
    const outcome = await lookUp(client, reference);
    if (outcome.status !== 'approved' && outcome.status !== 'redirect') return outcome;
    if (/ALREADY|IN_PROGRESS/.test(error.issue)) throw error;
    const facts = { sale: saleNumber, cause: error.message };
    logger[error.isLockOut ? 'error' : 'warn'](facts, 'PayPal refused a capture.');
    if (error.isLockOut) return { status: 'failed', cause: 'unavailable' };
    if (error.isAboutAddress) return addressRefused;

    const url =
      approvalUrlIn(error.links) ?? (outcome.status === 'redirect' ? outcome.url : redirectUrl);
    if (url && MENDABLE.includes(error.issue)) return { status: 'redirect', reference, url };
    return {
      status: 'failed',
      cause: 'declined',
      reason: 'PayPal could not complete the payment.',
    };
  }
}
