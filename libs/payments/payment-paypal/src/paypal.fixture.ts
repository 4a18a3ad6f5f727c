import { startFakePaypal } from '@mortise/fake-providers';
import { money } from '@mortise/money';
import { closeAfter, manualClock, recordingLogger } from '@mortise/testing';
import { createPaypal } from './provider.js';

/** A payment of 25.00 that its shopper has approved. */
export async function approved() {
  const [clock, logger] = [manualClock(), recordingLogger()];
  const provider = closeAfter(await startFakePaypal(clock));
  const method = createPaypal({
    settings: { ...provider.settings, timeoutSeconds: 30 },
    clock,
    logger,
  });
  const request = {
    ...{
      attemptId: 'pay_1',
      saleNumber: '1001',
      amount: money(2500, 'USD'),
      createdAt: clock.now(),
    },
    ...{ returnUrl: 'https://shop.example/r', cancelUrl: 'https://shop.example/c' },
  };
  const { url, reference } = await method.start(request);
  provider.pay(url);
  provider.takeEvents();
  return {
    ...{ clock, logger, provider, method },
    payment: { ...request, reference, redirectUrl: url },
    notices: () => Promise.all(provider.takeNotifications().map(method.readNotification)),
    read: (event_type, resource) =>
      method.readNotification(provider.signed(JSON.stringify({ event_type, resource }))),
  };
}

/** The same, once it is captured. */
export async function captured() {
  const shop = await approved();
  const outcome = await shop.method.capture(shop.payment);
  shop.provider.takeEvents();
  return { ...shop, outcome };
}
