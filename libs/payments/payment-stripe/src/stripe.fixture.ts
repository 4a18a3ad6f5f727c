import { startFakeStripe } from '@mortise/fake-providers';
import { money } from '@mortise/money';
import { methodOf } from '@mortise/payment-testkit';
import { closeAfter, manualClock, recordingLogger } from '@mortise/testing';
import { paymentStripeModule } from './index.js';
import { createStripe } from './provider.js';

export async function open() {
  const provider = await startFakeStripe();
  const stripe = { ...provider.settings, timeoutSeconds: 2 };
  const method = await methodOf(paymentStripeModule, { stripe });
  return { provider, method, unsupportedCurrency: 'UGX' };
}

/** A payment of 25.00 whose shopper is on Stripe's page. */
export async function started() {
  const [clock, logger] = [manualClock(), recordingLogger()];
  const provider = closeAfter(await startFakeStripe(clock));
  const settings = { ...provider.settings, timeoutSeconds: 30, retries: 0 };
  const method = await createStripe({ settings, clock, logger });
  const request = {
    ...{ attemptId: 'pay_1', saleNumber: '1001', amount: money(2500, 'USD') },
    ...{ email: 'a@example.com', createdAt: clock.now() },
    ...{ returnUrl: 'https://shop.example/r', cancelUrl: 'https://shop.example/c' },
  };
  const { url, reference } = await method.start(request);
  const payment = { ...request, reference };
  return {
    ...{ clock, logger, provider, method, url, payment },
    notices: () => Promise.all(provider.takeNotifications().map(method.readNotification)),
    async refundOf(amount) {
      const paymentReference = (await method.lookUp(payment)).reference;
      const refund = { refundId: 'refund_1', paymentReference, amount: money(amount, 'USD') };
      return (more) => method.refund({ ...refund, reference: null, ...more });
    },
  };
}
