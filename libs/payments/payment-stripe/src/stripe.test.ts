import { money } from '@mortise/money';
import { conformanceChecks } from '@mortise/payment-testkit';
import { describe, expect, it } from 'vitest';
import { fromStripe, objectionTo, toStripe } from './amounts.js';
import { open, started } from './stripe.fixture.js';

it.each(await conformanceChecks(() => open()))('$name', ({ run }) => run());

it('takes a payment in yen and refunds it, and is not offered in a currency that it cannot take', async () => {
  const checks = await conformanceChecks(async () => ({ ...(await open()), currency: 'JPY' }));
  await checks.find(({ name }) => name.includes('refunds in parts')).run();
  const { method, provider, unsupportedCurrency } = await open();
  await provider.close();
  expect(['JPY', unsupportedCurrency].map((currency) => method.isOfferedIn({ currency }))).toEqual([
    true,
    false,
  ]);
});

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
    [399, 'HKD', '4.00 or more'],
    [199, 'AED', '2.00 or more'],
    [199, 'MYR', '2.00 or more'],
    [49, 'SGD', '0.50 or more'],
    [999, 'THB', '10.00 or more'],
    [199, 'RON', '2.00 or more'],
    [49, 'NZD', '0.50 or more'],
    [49, 'KRW', '50 or more'],
    [100_000_000, 'USD', 'too large'],
  ])('objects to %i minor units of %s', (amount, currency, reason) => {
    expect(objectionTo(money(amount, currency))).toContain(reason);
  });
});

describe('against the fake', () => {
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

  it('takes every amount that is offered, and no smaller one', async () => {
    const { method, payment } = await started();
    const currencies =
      'AED AUD BGN BRL CAD CHF CZK DKK EUR GBP HKD HUF INR JPY MXN MYR NOK NZD PLN RON SEK SGD THB USD';
    for (const currency of currencies.split(' ')) {
      let least = 1;
      while (objectionTo(money(least, currency))) least++;
      const start = async (amount) =>
        (
          await method.start({
            ...payment,
            attemptId: currency + amount,
            amount: money(amount, currency),
          })
        ).status;
      expect([currency, await start(least - 1), await start(least)]).toEqual([
        currency,
        'failed',
        'redirect',
      ]);
    }
  });

  it('lets Stripe ask for an e-mail address in place of one that it refuses', async () => {
    const { method, payment, provider } = await started();
    const request = { ...payment, attemptId: 'pay_2', email: 'jörg@example.com' };
    const first = await method.start(request);
    expect([first.status, await method.start(request)]).toEqual(['redirect', first]);
    expect(provider.books('pay_2').opened).toBe(1);
  });

  it('does not claim to have cancelled while Stripe is down', async () => {
    const { provider, method, payment } = await started();
    provider.health = 'down';
    await expect(method.cancel(payment)).rejects.toThrow();
  });
});
