import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startFakePaypal } from '@mortise/fake-providers';
import { money } from '@mortise/money';
import { conformanceChecks, methodOf } from '@mortise/payment-testkit';
import { closeAfter, manualClock, samples } from '@mortise/testing';
import { Ajv } from 'ajv';
import { describe, expect, it } from 'vitest';
import { objectionTo, toPaypal } from './amounts.js';
import { paymentPaypalModule } from './index.js';

const fakes = [];

async function open(clock) {
  const provider = await startFakePaypal(clock);
  fakes.push(provider);
  const paypal = { ...provider.settings, timeoutSeconds: 2 };
  return {
    provider,
    method: await methodOf(paymentPaypalModule, { paypal }, clock),
    unsupportedCurrency: 'ISK',
  };
}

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

it("writes amounts by PayPal's rules", () => {
  const written = [
    money(1099, 'EUR'),
    money(500, 'JPY'),
    money(50_000, 'HUF'),
    money(50_050, 'TWD'),
    money(5120, 'KWD'),
  ];
  expect(written.map((amount) => toPaypal(amount)?.value)).toEqual([
    '10.99',
    '500',
    '500',
    undefined,
    undefined,
  ]);
  expect(objectionTo(money(50_050, 'HUF'))).toContain('only whole amounts');
});

describe('against the fake', () => {
  async function started() {
    const clock = manualClock();
    const { provider, method } = await open(clock);
    closeAfter(provider);
    const request = {
      attemptId: 'pay_1',
      saleNumber: '1001',
      createdAt: clock.now(),
      amount: money(2500, 'USD'),
      returnUrl: 'https://shop.example/r',
      cancelUrl: 'https://shop.example/c',
    };
    const { url, reference } = await method.start(request);
    const tokens = () =>
      provider.exchanges.filter(({ path }) => path === '/v1/oauth2/token').length;
    return { clock, provider, method, url, tokens, payment: { ...request, reference } };
  }

  it('reuses its token, and renews it once for all callers when it expires', async () => {
    const { method, payment, tokens, clock } = await started();
    await method.lookUp(payment);
    expect(tokens()).toBe(1);
    clock.advance(31_349);
    await Promise.all([1, 2, 3].map(() => method.lookUp(payment)));
    expect(tokens()).toBe(2);
  });

  it('renews a token that is refused, and repeats the request under the same id', async () => {
    const { method, payment, provider, url } = await started();
    provider.pay(url);
    provider.revokeTokens();
    expect((await method.capture(payment)).status).toBe('paid');
    const captures = provider.exchanges.filter(({ path }) => path.endsWith('/capture'));
    expect(captures.map(({ status, headers }) => [status, headers['paypal-request-id']])).toEqual([
      [401, 'pay_1-capture'],
      [201, 'pay_1-capture'],
    ]);
  });

  it('takes no money on approval, nor by capturing before it', async () => {
    const { method, payment, provider, url } = await started();
    expect(await method.capture(payment)).toMatchObject({ status: 'redirect', url });
    provider.pay(url);
    expect([(await method.lookUp(payment)).status, provider.books('pay_1').charged]).toEqual([
      'approved',
      0,
    ]);
  });

  it('reports the existing capture of an order that is already captured', async () => {
    const { method, payment, provider, url, clock } = await started();
    provider.pay(url);
    const first = await method.capture(payment);
    clock.advance(7 * 3600);
    expect(await method.capture(payment)).toEqual(first);
    expect(provider.exchanges.at(-2).answer.details).toEqual([{ issue: 'ORDER_ALREADY_CAPTURED' }]);
  });

  it.each([
    ['succeeds', 'paid'],
    ['fails', 'failed'],
  ])('waits for a pending capture that %s', async (result, status) => {
    const { method, payment, provider, url } = await started();
    provider.arrange('delay');
    provider.pay(url);
    expect(await method.capture(payment)).toEqual({
      status: 'pending',
      reference: payment.reference,
    });
    provider.clear(result);
    expect((await method.lookUp(payment)).status).toBe(status);
    const notices = await Promise.all(provider.takeNotifications().map(method.readNotification));
    expect(notices.map(({ outcome }) => outcome.status)).toEqual(['approved', 'pending', status]);
  });

  it.each(['decline', 'ask-payer'])(
    'sends the shopper back after %s, and captures their second approval',
    async (mishap) => {
      const { method, payment, provider, url } = await started();
      provider.arrange(mishap);
      provider.pay(url);
      expect(await method.capture({ ...payment, redirectUrl: url })).toEqual({
        status: 'redirect',
        reference: payment.reference,
        url,
      });
      provider.pay(url);
      expect((await method.capture({ ...payment, timesSentBack: 1 })).status).toBe('paid');
      expect(provider.books()).toEqual({ opened: 1, charged: 2500, refunded: 0 });
    },
  );

  it('fails a capture that the shopper cannot mend', async () => {
    const { method, payment, provider, url } = await started();
    provider.arrange('refuse-capture');
    provider.pay(url);
    expect(await method.capture({ ...payment, redirectUrl: url })).toMatchObject({
      status: 'failed',
      cause: 'declined',
    });
  });

  it('follows a pending refund by its reference', async () => {
    const { method, payment, provider, url } = await started();
    provider.pay(url);
    const request = {
      refundId: 'refund_1',
      paymentReference: (await method.capture(payment)).reference,
      amount: money(500, 'USD'),
    };
    provider.arrange('delay');
    const { status, reference } = await method.refund({ ...request, reference: null });
    provider.clear('succeeds');
    expect([status, (await method.refund({ ...request, reference })).status]).toEqual([
      'pending',
      'succeeded',
    ]);
  });

  it('gives up an order that PayPal has forgotten, and opens no second one', async () => {
    const { method, payment, clock, provider } = await started();
    clock.advance(7 * 3600);
    expect((await method.lookUp(payment)).status).toBe('failed');
    expect([(await method.start(payment)).status, provider.books().opened]).toEqual(['failed', 1]);
  });
});

it.runIf(samples)(
  "sent only what PayPal's specifications allow, and was answered so, in all of the above",
  () => {
    const ajv = new Ajv({
      strict: false,
      validateFormats: false,
      unicodeRegExp: false,
      validateSchema: false,
    });
    const operations = [
      'checkout_orders_v2',
      'payments_payment_v2',
      'notifications_webhooks_v1',
    ].flatMap((name) => {
      const spec = JSON.parse(
        readFileSync(join(samples, `provider-specs/paypal_${name}.json`), 'utf8'),
      );
      ajv.addSchema(spec, name);
      return Object.entries(spec.paths).flatMap(([template, methods]) =>
        Object.entries(methods).map(([method, operation]) => ({
          ...operation,
          matches: new RegExp(`^${method} ${template.replace(/\{\w+\}/g, '[^/]+')}$`, 'i'),
          at: `${name}#/paths/${encodeURIComponent(template.replaceAll('/', '~1'))}/${method}`,
        })),
      );
    });
    const faultsIn = (value, at) =>
      ajv.validate({ $ref: `${at}/content/application~1json/schema` }, value)
        ? []
        : [`${at}: ${ajv.errorsText()}`];

    const used = new Set();
    // The token route is in none of the specifications, and a 5xx here is an outage that a test arranged.
    const exchanges = fakes
      .flatMap((fake) => fake.exchanges)
      .filter(({ path, status }) => !path.includes('oauth2') && status < 500);
    const faults = exchanges.flatMap(({ method, path, body, status, answer }) => {
      const { at, operationId, requestBody, responses } = operations.find(({ matches }) =>
        matches.test(`${method} ${path}`),
      );
      used.add(operationId);
      // A replayed refund is answered 200, which only the specification of orders lists.
      const listed = responses[status] ? status : 201;
      return [
        ...(requestBody ? faultsIn(JSON.parse(body), `${at}/requestBody`) : []),
        ...faultsIn(answer, `${at}/responses/${listed}`),
      ];
    });
    expect([...new Set(faults)]).toEqual([]);
    expect(used.size).toBe(7);
    expect(
      faultsIn(
        { intent: 'CAPTURE' },
        `${operations.find(({ operationId }) => operationId === 'orders.create').at}/requestBody`,
      ),
    ).toHaveLength(1);
  },
);
