import { messageOf } from '@mortise/modules';
import type { PaymentMethod } from '@mortise/payment-method';
import type { Context } from './needs.js';

/** One call to a payment method. `undefined` means that there was no answer, so anything may have happened. */
export async function ask<Answer>(
  { database, logger, paymentMethods, settings }: Context,
  methodId: string,
  question: (method: PaymentMethod) => Promise<Answer>,
): Promise<Answer | undefined> {
  if (database.inTransaction()) {
    throw new Error('A payment method must not be called inside a transaction.');
  }
  let timer: NodeJS.Timeout | undefined;
  try {
    const method = paymentMethods.find(({ id }) => id === methodId);
    if (!method) throw new Error('the method is no longer wired');
    const seconds = settings.providerTimeoutSeconds;
    const timeout = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer in ${seconds} s`)), seconds * 1000);
    });
    return await Promise.race([question(method), timeout]);
  } catch (error) {
    logger.warn({ method: methodId, cause: messageOf(error) }, 'A payment method did not answer.');
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}
