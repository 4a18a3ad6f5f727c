import { regionsOf } from '@mortise/address';
import { anyPurchase, purchase, startFakePaypal } from '@mortise/fake-providers';
import { closeAfter, manualClock, recordingLogger, seed } from '@mortise/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shippingTo } from './address.js';
import { localeFor } from './locale.js';
import { createPaypal } from './provider.js';

const home = {
  name: 'Ada Shopper',
  line1: '1 Main St',
  city: 'San Jose',
  region: 'Calif.',
  postalCode: '95131',
  country: 'US',
};
const usd = (value) => ({ currency_code: 'USD', value });
const refusal = {
  status: 'failed',
  cause: 'declined',
  reason: expect.stringContaining('delivery address'),
};

async function open() {
  const clock = manualClock();
  const provider = closeAfter(await startFakePaypal(clock));
  const method = createPaypal({
    settings: { ...provider.settings, timeoutSeconds: 30 },
    clock,
    logger: recordingLogger(),
  });
  let attempts = 0;
  /** Starts a new attempt, and returns what was sent for it. */
  async function start(given) {
    const request = {
      attemptId: `pay_${++attempts}`,
      saleNumber: '1001',
      createdAt: clock.now(),
      returnUrl: 'https://shop.example/r',
      cancelUrl: 'https://shop.example/c',
      ...given,
    };
    const before = provider.exchanges.length;
    const outcome = await method.start(request);
    const calls = provider.exchanges.slice(before).filter(({ path }) => path.endsWith('/orders'));
    const {
      purchase_units: [unit],
      payment_source,
    } = JSON.parse(calls.at(-1).body);
    return { request, outcome, calls, unit, context: payment_source.paypal.experience_context };
  }
  return { provider, method, start };
}

describe('the lines', () => {
  it('are sent at their full prices, with discounts and part payments as one discount', async () => {
    const lines = [
      { off: 100, sku: 'MUG' },
      { name: 'Sticker', quantity: 1, price: 0 },
    ];
    const { unit, outcome } = await (
      await open()
    ).start(purchase({ lines, shipping: 500, fees: [150, 50], tax: 360, parts: 1000 }));
    expect(outcome.status).toBe('redirect');
    expect(unit.items).toEqual([
      { name: 'Mug', sku: 'MUG', quantity: '3', unit_amount: usd('10.00') },
      { name: 'Sticker', quantity: '1', unit_amount: usd('0.00') },
    ]);
    expect(unit.amount).toEqual({
      ...usd('29.60'),
      breakdown: {
        item_total: usd('30.00'),
        shipping: usd('5.00'),
        handling: usd('2.00'),
        tax_total: usd('3.60'),
        discount: usd('11.00'),
      },
    });
  });

  it('always add up to the amount, and are sent the same way again', async () => {
    const { start, provider } = await open();
    const property = fc.asyncProperty(anyPurchase({ USD: 1, EUR: 1, JPY: 1 }), async (given) => {
      const { request, outcome, calls, unit } = await start(given);
      expect([outcome.status, calls.length]).toEqual(['redirect', 1]);
      expect(unit.items).toHaveLength(Math.min(100, given.order.lines.length));
      expect(unit.items.every(({ name }) => name.isWellFormed())).toBe(true);
      expect(provider.payments.at(-1).amount).toBe(given.amount.amount);
      expect((await start(structuredClone(request))).calls[0].body).toBe(calls[0].body);
    });
    await fc.assert(property, { seed, numRuns: 100, endOnFailure: true });
  });

  it('are sent in whole forints, and left out if a figure is a fraction of one', async () => {
    const { start } = await open();
    const whole = await start(purchase({ currency: 'HUF', lines: [{ price: 50_000 }] }));
    expect(whole.unit.items[0].unit_amount.value).toBe('500');
    const split = await start(
      purchase({
        currency: 'HUF',
        lines: [{ price: 50_000, off: 50 }],
        tax: 150,
        shippingAddress: home,
      }),
    );
    expect([
      split.outcome.status,
      split.calls.length,
      split.unit.items,
      split.unit.amount.value,
    ]).toEqual(['redirect', 1, undefined, '1501']);
    expect(split.unit.shipping).toBeDefined();
  });

  it('are left out if they do not add up', async () => {
    const { unit, calls } = await (
      await open()
    ).start({ ...purchase(), amount: purchase({ tax: 1 }).amount });
    expect([unit.amount, unit.items, calls.length]).toEqual([usd('30.01'), undefined, 1]);
  });

  it('cost no sale if PayPal refuses them, also when the start is repeated', async () => {
    const { start, provider } = await open();
    provider.arrange('refuse-lines');
    const first = await start(purchase({ shippingAddress: home }));
    expect([first.outcome.status, first.unit.items, first.unit.shipping.name]).toEqual([
      'redirect',
      undefined,
      { full_name: 'Ada Shopper' },
    ]);
    provider.arrange('refuse-lines');
    expect((await start(first.request)).outcome).toEqual(first.outcome);
    expect(provider.books('pay_1').opened).toBe(1);
  });
});

describe('the address', () => {
  it('is sent for goods that ship, and cannot be changed at PayPal', async () => {
    const { unit, context } = await (
      await open()
    ).start(purchase({ shippingAddress: { ...home, line2: 'Flat 2' }, locale: 'de' }));
    expect(context).toMatchObject({ shipping_preference: 'SET_PROVIDED_ADDRESS', locale: 'de-DE' });
    expect(unit.shipping).toEqual({
      type: 'SHIPPING',
      name: { full_name: 'Ada Shopper' },
      address: {
        address_line_1: '1 Main St',
        address_line_2: 'Flat 2',
        admin_area_2: 'San Jose',
        admin_area_1: 'CA',
        postal_code: '95131',
        country_code: 'US',
      },
    });
  });

  it.each([
    ['nothing ships', { lines: [{ requiresShipping: false }], shippingAddress: home }],
    ['the shopper has been erased', {}],
  ])('is not sent when %s', async (_, terms) => {
    const { unit, context, outcome } = await (await open()).start(purchase(terms));
    expect([outcome.status, unit.shipping, context.shipping_preference]).toEqual([
      'redirect',
      undefined,
      'NO_SHIPPING',
    ]);
  });

  it.each([
    ['US', undefined, '10001', 'NY'],
    ['US', 'Nevada', '95131', 'NV'],
    ['CA', 'Québec', 'H2X 1Y4', 'QC'],
    ['IT', 'Lombardia', '20121', 'MI'],
    ['MX', 'Nuevo León', '64000', 'NL'],
    ['JP', undefined, '100-0001', 'TOKYO-TO'],
    ['JP', '23', '460-0001', 'AICHI-KEN'],
    ['AR', 'X', 'X5000', 'CÓRDOBA'],
    ['IN', 'DL', '110001', 'Delhi (NCT)'],
    ['GB', 'Kent', 'CT1 1AA', 'Kent'],
    ['DE', undefined, '80331', undefined],
  ])('has for %s, %s, %s the region %s', (country, region, postalCode, sent) => {
    expect(shippingTo({ ...home, country, region, postalCode }).address.admin_area_1).toBe(sent);
  });

  it('is taken for every region that the address form offers where PayPal requires one', async () => {
    const { start } = await open();
    const refused = [];
    for (const country of ['AR', 'BR', 'CA', 'CN', 'IN', 'IT', 'JP', 'MX', 'TH', 'US'])
      for (const { code: region } of regionsOf(country)) {
        const { outcome } = await start(
          purchase({ shippingAddress: { ...home, country, region, postalCode: '-' } }),
        );
        if (outcome.status !== 'redirect') refused.push(`${country}-${region}`);
      }
    expect(refused).toEqual([]);
  });

  it("is cut to PayPal's lengths, and goes without a postal code where there is none", async () => {
    const shippingAddress = { ...home, country: 'HK', city: 'x'.repeat(200), postalCode: '' };
    const { unit, outcome } = await (await open()).start(purchase({ shippingAddress }));
    expect([
      outcome.status,
      unit.shipping.address.admin_area_2.length,
      unit.shipping.address.postal_code,
    ]).toEqual(['redirect', 120, undefined]);
  });

  it.each([
    { region: 'Narnia', postalCode: '00000' },
    { postalCode: '' },
    { city: '' },
    { country: 'usa' },
  ])('is named as the cause if PayPal refuses %o', async (fault) => {
    const { start, provider } = await open();
    expect((await start(purchase({ shippingAddress: { ...home, ...fault } }))).outcome).toEqual(
      refusal,
    );
    expect(provider.books().opened).toBe(0);
  });

  it('is named as the cause if PayPal refuses it only at the capture', async () => {
    const { start, provider, method } = await open();
    const { request, outcome } = await start(purchase({ shippingAddress: home }));
    provider.pay(outcome.url);
    provider.arrange('refuse-address');
    expect(await method.capture({ ...request, reference: outcome.reference })).toEqual(refusal);
    expect(provider.books().charged).toBe(0);
  });
});

it('sends a request that has no order exactly as release 0.1.0 did', async () => {
  const { calls } = await (await open()).start({ amount: purchase().amount });
  const experience_context = {
    user_action: 'PAY_NOW',
    shipping_preference: 'NO_SHIPPING',
    return_url: 'https://shop.example/r',
    cancel_url: 'https://shop.example/c',
  };
  expect(calls[0].body).toBe(
    JSON.stringify({
      intent: 'CAPTURE',
      purchase_units: [{ custom_id: 'pay_1', description: 'Order 1001', amount: usd('30.00') }],
      payment_source: { paypal: { experience_context } },
    }),
  );
});

it("chooses PayPal's nearest locale, or none", () => {
  expect(['de-CH', 'en', 'en-GB', 'nb', 'zh-Hant', 'pt', 'cy', undefined].map(localeFor)).toEqual([
    ...['de-DE', 'en-US', 'en-GB', 'no-NO', 'zh-TW', 'pt-BR'],
    undefined,
    undefined,
  ]);
});

it.each([
  ['ITEM_TOTAL_MISMATCH', (unit) => (unit.items[0].quantity = '2')],
  ['ITEM_TOTAL_REQUIRED', (unit) => delete unit.amount.breakdown],
  ['AMOUNT_MISMATCH', (unit) => (unit.amount.value = '30.01')],
  ['TAX_TOTAL_MISMATCH', (unit) => (unit.items[0].tax = usd('0.33'))],
  ['CANNOT_BE_NEGATIVE', (unit) => (unit.items[0].unit_amount.value = '-1.00')],
  ['DECIMAL_PRECISION', (unit) => (unit.items[0].unit_amount.value = '10.001')],
  ['INVALID_STRING_LENGTH', (unit) => (unit.items[0].name = 'x'.repeat(128))],
  ['MISSING_SHIPPING_ADDRESS', (unit) => delete unit.shipping],
  ['SHIPPING_ADDRESS_INVALID', (unit) => (unit.shipping.address.admin_area_1 = 'California')],
])('is tested against a fake that answers %s', async (issue, spoil) => {
  const { start, provider } = await open();
  const {
    calls: [{ path, body, headers }],
  } = await start(purchase({ tax: 100, shippingAddress: home }));
  const order = JSON.parse(body);
  spoil(order.purchase_units[0]);
  const answer = await fetch(provider.url + path, {
    method: 'POST',
    headers: { authorization: headers.authorization },
    body: JSON.stringify(order),
  });
  expect((await answer.json()).details[0].issue).toBe(issue);
});
