import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { startFakePaypal, startFakeStripe } from '@mortise/fake-providers';
import { closeAfter, databases, receiveHttp, receiveMail } from '@mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { checkOut, openShop, settingsFor } from './shop.fixture.js';

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });
const fakes = { stripe: startFakeStripe, paypal: startFakePaypal };
const cases = databases.flatMap((database) =>
  Object.keys(fakes).map((method) => ({ ...database, method })),
);

describe.each(cases)('server processes with $method on $name', ({ newUrl, method }) => {
  it('take one payment, survive kill -9 in the middle of it, and refund no more than it', async () => {
    const provider = closeAfter(await fakes[method]());
    const settings = {
      nodes: 2,
      MORTISE_CHECKOUT_PROVIDER_TIMEOUT_SECONDS: '5',
      ...settingsFor(method, provider),
    };
    const { node, api, admin, servers, lines, serve, stockOf, mortise } = await openShop(
      await newUrl(),
      { mug: 100 },
      settings,
    );
    const open = async () => (await api.post('/api/baskets', lines(['mug', 5]))).body;
    const notify = (url, { body, headers }) =>
      fetch(`${url}/api/payments/${method}/notifications`, { method: 'POST', body, headers });

    // Ten submits make one sale. A forged notification is refused, and a repeated one counts once.
    const basket = await open();
    const answers = await Promise.all(
      Array.from({ length: 10 }, (_, n) => checkOut(node(n), basket, { paymentMethod: method })),
    );
    const [{ body: sale }] = answers;
    expect(answers.map(({ body }) => body)).toEqual(Array(10).fill(sale));
    provider.pay(sale.redirectUrl);
    const [notification] = provider.takeNotifications();
    expect((await notify(servers[0].url, { ...notification, body: '{}' })).status).toBe(400);
    const delivered = await Promise.all(
      [...servers, ...servers].map(({ url }) => notify(url, notification)),
    );
    expect(delivered.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
    expect((await api.get(`/api/sales/${sale.id}`)).body).toMatchObject({
      status: 'completed',
      paid: 10_000,
    });

    // Each refund is sent twice at once, and counts once.
    const refund = (amount, more) =>
      admin.post(
        `/api/admin/sales/${sale.id}/refunds`,
        { amount, ...more },
        { 'idempotency-key': `${amount}` },
      );
    await Promise.all([
      refund(3000),
      refund(3000),
      refund(7000, { restock: true }),
      refund(7000, { restock: true }),
    ]);
    expect((await refund(1)).body.code).toBe('refund-too-large');
    expect(provider.books()).toEqual({ opened: 1, charged: 10_000, refunded: 10_000 });
    expect((await stockOf('mug')).available).toBe(100);

    // One server dies as the provider opens a payment, and the other as it learns that it is paid.
    const second = await open();
    const killAtNextCall = (server) =>
      (provider.beforeAnswer = () => (
        (provider.beforeAnswer = () => undefined),
        server.stop('SIGKILL')
      ));
    killAtNextCall(servers[1]);
    await expect(checkOut(node(1), second, { paymentMethod: method })).rejects.toThrow(
      'fetch failed',
    );
    const { body: resumed } = await checkOut(api, second, { paymentMethod: method });
    provider.pay(resumed.redirectUrl);
    killAtNextCall(servers[0]);
    await expect(fetch(`${servers[0].url}/sales/${resumed.id}/return`)).rejects.toThrow(
      'fetch failed',
    );

    const restarted = (await serve()).api;
    await eventually(async () =>
      expect((await restarted.get(`/api/sales/${resumed.id}`)).body.paymentStatus).toBe('paid'),
    );
    expect(provider.books()).toEqual({ opened: 2, charged: 20_000, refunded: 10_000 });
    expect((await mortise(['audit'])).status).toBe(0);
  });
});

describe('after a sale', () => {
  const [{ newUrl }] = databases;

  it('mail goes out although a webhook fails, whose dead letter the audit reports until it is replayed', async () => {
    let status = 500;
    const [hook, smtp] = [await receiveHttp(() => status), await receiveMail()];
    const { api, admin, lines, mortise } = await openShop(
      await newUrl(),
      { mug: 5 },
      {
        MORTISE_MAIL_SMTP_URL: smtp.url,
        MORTISE_PUBLIC_URL: 'https://shop.example',
        MORTISE_EVENTS_MAX_ATTEMPTS: '1',
        MORTISE_WEBHOOKS_ENDPOINTS: `erp=${hook.url}/token`,
        MORTISE_WEBHOOKS_EVENTS: 'sale.completed',
        MORTISE_WEBHOOKS_SECRET: `whsec_${'a'.repeat(32)}`,
      },
    );
    const { body: sale } = await checkOut(
      api,
      (await api.post('/api/baskets', lines(['mug', 2]))).body,
    );
    await eventually(() => expect(smtp.mails).toHaveLength(1));
    await admin.post(`/api/admin/sales/${sale.id}/payments`, { amount: 4000 });
    await eventually(() => expect(smtp.mails).toHaveLength(2));
    expect(
      (await admin.post(`/api/admin/sales/${sale.id}/refunds`, { amount: 1500 })).body
        .paymentStatus,
    ).toBe('partially-refunded');
    await eventually(() => expect(smtp.mails).toHaveLength(3));
    expect(smtp.mails).toMatchObject([
      {
        subject: 'Your order 1001',
        text: expect.stringMatching(
          `2 x The mug: \\$40.00[^]*RF401001[^]*https://shop.example/sales/${sale.id}`,
        ),
      },
      { subject: 'Payment received for order 1001', text: expect.stringContaining('$40.00') },
      { subject: 'Refund for order 1001', text: expect.stringContaining('$15.00') },
    ]);

    await eventually(async () =>
      expect(await mortise(['audit'])).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('did not reach webhooks erp'),
      }),
    );
    const [{ id }] = JSON.parse((await mortise(['events', 'dead', '--json'])).stdout).deadLetters;
    status = 200;
    await mortise(['events', 'replay', String(id)]);
    await eventually(() => expect(hook.requests).toHaveLength(2));
    expect(JSON.parse(hook.requests[1].body)).toMatchObject({
      type: 'sale.completed',
      data: { sale: { id: sale.id, totals: { total: 4000 } } },
    });
    expect((await mortise(['audit'])).status).toBe(0);
    expect((await mortise(['config'])).stdout).not.toMatch(/token|aaaa/);
  });

  it('mail is written to a folder when there is no server, and no test method is offered', async () => {
    const { api, lines, cwd } = await openShop(await newUrl(), { mug: 5 });
    const { body: basket } = await api.post('/api/baskets', lines(['mug', 1]));
    expect((await checkOut(api, basket, { paymentMethod: 'demo' })).body.code).toBe(
      'unknown-payment-method',
    );
    await checkOut(api, basket);
    const folder = join(cwd, 'data/mail');
    await eventually(() =>
      expect(readFileSync(join(folder, readdirSync(folder)[0]), 'utf8')).toContain(
        'Subject: Your order 1001',
      ),
    );
  });
});
