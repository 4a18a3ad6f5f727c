import { messageOf, withinSeconds } from '@mortise/modules';
import type { PaymentInputValues, PaymentMethod } from '@mortise/payment-method';
import { withoutSecrets } from './attempts/secrets.js';
import type { Context } from './context.js';

/** One call to a payment method. `undefined` means that there was no answer, so anything may have happened. */
export async function callMethod<Answer>(
  { database, logger, paymentMethods, settings }: Omit<Context, 'orders'>,
  methodId: string,
  call: (method: PaymentMethod) => Promise<Answer>,
  secrets?: PaymentInputValues,
): Promise<Answer | undefined> {
  if (database.inTransaction()) {
    throw new Error('A payment method must not be called inside a transaction.');
  }
  try {
    const method = paymentMethods.find(({ id }) => id === methodId);
    if (!method) throw new Error('the method is no longer wired');
    return await withinSeconds(settings.providerTimeoutSeconds, call(method));
  } catch (error) {
    const cause = withoutSecrets(messageOf(error), secrets);
    logger.warn({ method: methodId, cause }, 'A payment method did not answer.');
    return undefined;
  }
}

/** When a call that starts now is certainly over, with a second more for storing its answer. */
export function leaseEnd({ clock, settings }: Pick<Context, 'clock' | 'settings'>): Date {
  return new Date(clock.now().getTime() + (settings.providerTimeoutSeconds + 1) * 1000);
}
