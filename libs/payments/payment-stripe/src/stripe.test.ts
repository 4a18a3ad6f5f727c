import { startFakeStripe } from '@mortise/fake-providers';
import { money } from '@mortise/money';
import { conformanceChecks, methodOf } from '@mortise/payment-testkit';
import { closeAfter, manualClock } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { fromStripe, objectionTo, toStripe } from './amounts.js';
import { paymentStripeModule } from './index.js';

async function open(clock, settings) {
  const provider = await startFakeStripe(clock);
  const stripe = { ...provider.settings, timeoutSeconds: 2, ...settings };
  return {
    provider,
    method: await methodOf(paymentStripeModule, { stripe }, clock),
    unsupportedCurrency: 'UGX',
  };
}

it.each(await conformanceChecks(() => open()))('$name', ({ run }) => run());

describe('amounts', () => {
  it.each([
    [1099, 'EUR', 1099],
    [500, 'JPY', 500],
    [50_000, 'HUF', 50_000],
    [5, 'ISK', 500],
    [5120, 'KWD', 5120],
    [70_000, 'MGA', 700],
  ])('sends %i minor units of %s as %i, and reads them back', (amount, currency, units) => {
    expect(toStripe(money(amount, currency))).toBe(units);
    expect(fromStripe(units, currency.toLowerCase())).toEqual(money(amount, currency));
  });

  it.each([
    [5121, 'KWD', 'exactly'],
    [70_050, 'MGA', 'exactly'],
    [500, 'UGX', 'exactly'],
    [5000, 'IQD', 'exactly'],
    [49, 'USD', '$0.50 or more'],
    [17_499, 'HUF', '175.00 or more'],
    [100_000_000, 'USD', 'too large'],
  ])('objects to %i minor units of %s', (amount, currency, reason) => {
    expect(objectionTo(money(amount, currency))).toContain(reason);
  });
});

describe('against the fake', () => {
  async function started() {
    const clock = manualClock();
    const { provider, method } = await open(clock, { retries: 0 });
    closeAfter(provider);
    const urls = { returnUrl: 'https://shop.example/r', cancelUrl: 'https://shop.example/c' };
    const request = {
      attemptId: 'pay_1',
      saleNumber: '1001',
      amount: money(2500, 'USD'),
      email: 'a@example.com',
      createdAt: clock.now(),
      ...urls,
    };
    const { url, reference } = await method.start(request);
    const refundOf = async (amount) => {
      const paymentReference = (await method.lookUp({ ...request, reference })).reference;
      return () =>
        method.refund({
          refundId: 'refund_1',
          paymentReference,
          reference: null,
          amount: money(amount, 'USD'),
        });
    };
    return { clock, provider, method, url, refundOf, payment: { ...request, reference } };
  }

  it.each([
    ['succeeds', 'paid'],
    ['fails', 'failed'],
  ])('waits for a delayed payment that %s', async (result, status) => {
    const { provider, method, url, payment } = await started();
    provider.arrange('delay');
    provider.pay(url);
    expect((await method.cancel(payment)).status).toBe('pending');
    provider.clear(result);
    expect((await method.lookUp(payment)).status).toBe(status);
    const notices = await Promise.all(provider.takeNotifications().map(method.readNotification));
    expect(notices.map(({ outcome }) => outcome.status)).toEqual(['pending', status]);
  });

  it('rejects a genuine notification that is replayed after five minutes', async () => {
    const { provider, method, url, clock } = await started();
    provider.pay(url);
    const [notification] = provider.takeNotifications();
    clock.advance(301);
    expect(await method.readNotification(notification)).toMatchObject({
      kind: 'rejected',
      reason: expect.stringContaining('tolerance'),
    });
  });

  it('opens no second session and makes no second refund once Stripe has forgotten the keys', async () => {
    const { provider, method, url, clock, payment, refundOf } = await started();
    provider.pay(url);
    const refund = await refundOf(500);
    await refund();
    clock.advance(25 * 3600);
    await method.start(payment);
    expect((await refund()).status).toBe('succeeded');
    expect(provider.books('pay_1')).toEqual({ opened: 1, charged: 2500, refunded: 500 });
  });

  it("gives a pending refund's status of today, and not the replayed first one", async () => {
    const { provider, url, refundOf } = await started();
    provider.pay(url);
    const refund = await refundOf(500);
    provider.arrange('delay');
    expect((await refund()).status).toBe('pending');
    provider.clear('fails');
    expect((await refund()).status).toBe('failed');
  });

  it('does not claim to have cancelled while Stripe is down', async () => {
    const { provider, method, payment } = await started();
    provider.health = 'down';
    await expect(method.cancel(payment)).rejects.toThrow();
  });
});
