import { anyPurchase, purchase, startFakeStripe } from '@mortise/fake-providers';
import { closeAfter, manualClock, recordingLogger, seed } from '@mortise/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { german } from './german.js';
import { localeFor } from './locale.js';
import { createStripe } from './provider.js';

const translations = [{ language: 'de', messages: { ...german, Tax: 'Steuer' } }];

async function open() {
  const clock = manualClock();
  const provider = closeAfter(await startFakeStripe(clock));
  const settings = { ...provider.settings, timeoutSeconds: 30, retries: 0 };
  const method = await createStripe({ settings, clock, logger: recordingLogger(), translations });
  let attempts = 0;
  /** Starts a new attempt, and returns what was sent for it. A line is its quantity, unit amount, name and description. */
  async function start(given) {
    const request = {
      attemptId: `pay_${++attempts}`,
      saleNumber: '1001',
      email: 'a@example.com',
      createdAt: clock.now(),
      returnUrl: 'https://shop.example/r',
      cancelUrl: 'https://shop.example/c',
      ...given,
    };
    const before = provider.exchanges.length;
    const outcome = await method.start(request);
    const calls = provider.exchanges.slice(before);
    const form = new Map(new URLSearchParams(calls.at(-1).body));
    const lines = [];
    for (let at = 0; form.has(`line_items[${at}][quantity]`); at++) {
      const [quantity, amount, ...words] = [
        '[quantity]',
        '[price_data][unit_amount]',
        '[price_data][product_data][name]',
        '[price_data][product_data][description]',
      ].map((part) => form.get(`line_items[${at}]${part}`));
      lines.push([Number(quantity), Number(amount), ...words.filter(Boolean)]);
    }
    return { request, outcome, calls, form, lines };
  }
  return { provider, method, start };
}

it('sends the goods after their discounts, then delivery, fees and tax', async () => {
  const goods = [
    { off: 300 },
    { name: 'Jug', off: 100 },
    { name: 'Sticker', quantity: 2, price: 0 },
  ];
  const { lines } = await (
    await open()
  ).start(purchase({ lines: goods, shipping: 500, fees: [150], tax: 360 }));
  expect(lines).toEqual([
    [3, 900, 'Mug'],
    [1, 2900, '3 × Jug'],
    [2, 0, 'Sticker'],
    [1, 500, 'Delivery'],
    [1, 150, 'Handling'],
    [1, 360, 'Tax'],
  ]);
});

it('has no line for tax that the prices contain', async () => {
  expect((await (await open()).start(purchase({ tax: 479, taxIncluded: true }))).lines).toEqual([
    [3, 1000, 'Mug'],
  ]);
});

it("takes part payments off the goods first, and says so in the shopper's language", async () => {
  const { start } = await open();
  const { lines, form } = await start(purchase({ tax: 300, parts: 600, locale: 'de-DE' }));
  expect(lines).toEqual([
    [3, 800, 'Mug', 'Abzüglich bereits bezahlter 6,00\u00a0$.'],
    [1, 300, 'Steuer'],
  ]);
  expect(form.get('locale')).toBe('de');
  expect((await start(purchase({ shipping: 500, parts: 3100 }))).lines).toEqual([
    [3, 0, 'Mug', 'Less $30.00 already paid.'],
    [1, 400, 'Delivery', 'Less $1.00 already paid.'],
  ]);
});

it('moves the odd fils between lines, since Stripe counts dinars in tens', async () => {
  const { lines } = await (
    await open()
  ).start(purchase({ currency: 'KWD', lines: [{ quantity: 1, price: 5124 }], tax: 256 }));
  expect(lines).toEqual([
    [1, 5120, 'Mug'],
    [1, 260, 'Tax'],
  ]);
});

it('puts into the name a quantity that Stripe would refuse', async () => {
  expect(
    (await (await open()).start(purchase({ lines: [{ quantity: 1_000_000, price: 1 }] }))).lines,
  ).toEqual([[1, 1_000_000, '1000000 × Mug']]);
});

it('always charges exactly the amount, and sends a repeat the same way', async () => {
  const { start, provider, method } = await open();
  const property = fc.asyncProperty(
    anyPurchase({ USD: 1, JPY: 1, KWD: 10, MGA: 100 }),
    async (given) => {
      const { request, outcome, calls, lines } = await start(given);
      expect([outcome.status, calls.length]).toEqual(['redirect', 1]);
      expect(lines.length).toBeGreaterThanOrEqual(Math.min(100, given.order.lines.length));
      expect(lines[0][2]).not.toBe('Order 1001');
      expect((await start(structuredClone(request))).calls[0].body).toBe(calls[0].body);
      provider.pay(outcome.url);
      expect((await method.lookUp(outcome)).amount).toEqual(given.amount);
    },
  );
  await fc.assert(property, { seed, numRuns: 100, endOnFailure: true });
});

it('sends one line for a request with no order, or one that does not add up', async () => {
  const { start } = await open();
  const { amount } = purchase({ tax: 1 });
  for (const given of [{ amount }, { ...purchase(), amount }]) {
    const { lines, form } = await start(given);
    expect([lines, form.has('locale')]).toEqual([[[1, 3001, 'Order 1001']], false]);
  }
});

it('loses no sale if Stripe refuses both the lines and the e-mail address, also in a repeat', async () => {
  const { start, provider } = await open();
  provider.arrange('refuse-lines');
  const first = await start({ ...purchase({ tax: 100 }), email: 'jörg@example.com' });
  expect([first.outcome.status, first.lines]).toEqual(['redirect', [[1, 3100, 'Order 1001']]]);
  provider.arrange('refuse-lines');
  expect((await start(first.request)).outcome).toEqual(first.outcome);
  expect(provider.books('pay_1').opened).toBe(1);
});

it("chooses Stripe's nearest locale, or none", () => {
  expect(
    ['de-CH', 'en-US', 'en-GB', 'no', 'zh-Hant', 'hi', 'cy', undefined].map(localeFor),
  ).toEqual([...['de', 'en', 'en-GB', 'nb', 'zh-TW', 'hi-IN'], undefined, undefined]);
});

it.each([
  ['line_items[0][price_data][unit_amount]', '-10'],
  ['line_items[0][price_data][unit_amount]', '1005'],
  ['line_items[0][quantity]', '0'],
  ['line_items[0][price_data][product_data][name]', 'x'.repeat(251)],
  ['locale', 'de-DE'],
])('is tested against a fake that refuses a bad %s', async (name, value) => {
  const { start, provider } = await open();
  const {
    form,
    calls: [{ path, headers }],
  } = await start(purchase({ currency: 'KWD', lines: [{ quantity: 2 }, {}] }));
  const post = () =>
    fetch(provider.url + path, {
      method: 'POST',
      headers: { authorization: headers.authorization },
      body: new URLSearchParams([...form]),
    });
  expect((await post()).status).toBe(200);
  form.set(name, value);
  expect((await post()).status).toBe(400);
});
