import { RefundDue, RefundFailed } from '@mortise/checkout';
import { Events } from '@mortise/events';
import { SaleShipped } from '@mortise/fulfilment';
import { startModule } from '@mortise/module-testkit';
import { SaleCancelled, SaleCompleted, SalePaid, SaleRefunded } from '@mortise/sale';
import { databases, receiveHttp } from '@mortise/testing';
import { Webhook } from 'standardwebhooks';
import { expect, it } from 'vitest';
import { webhooksModule } from './index.js';

const secret = `whsec_${Buffer.alloc(24, 'test').toString('base64')}`;
const payload = { sale: { number: '1001', email: 'käufer@example.com' } };

async function start(webhooks, url) {
  const settings = { webhooks, events: { maxAttempts: 1 } };
  const started = await startModule(webhooksModule, {
    url,
    settings,
    wanted: { publisher: Events },
  });
  const { database, publisher, deliver } = started;
  const announce = (type = SaleCompleted) =>
    database.transaction(() => publisher.publish(type, payload)).then(deliver);
  return { ...started, announce };
}

it("posts what the format's own library verifies", async () => {
  const { url, requests } = await receiveHttp(() => 204);
  const { announce, clock, discrepancies } = await start({
    secret,
    endpoints: { erp: `${url}/hook` },
  });
  // The library refuses a signature that is not from about now.
  clock.advance(Math.round((Date.now() - clock.now()) / 1000));
  await announce();
  const [{ body, headers, path }] = requests;
  expect([path, headers['webhook-id'], headers['content-type']]).toEqual([
    '/hook',
    expect.stringMatching(/^evt_/),
    'application/json',
  ]);
  expect(new Webhook(secret).verify(body, headers)).toEqual({
    type: 'sale.completed',
    timestamp: clock.now().toISOString(),
    data: payload,
  });
  expect(() => new Webhook(secret).verify(body.replace('1001', '1002'), headers)).toThrow();
  expect(await discrepancies()).toEqual([]);
});

it('posts every event of a sale and of its refunds, unless some are chosen', async () => {
  const { url, requests } = await receiveHttp(() => 200);
  const types = [
    SaleCompleted,
    SalePaid,
    SaleRefunded,
    SaleCancelled,
    SaleShipped,
    RefundFailed,
    RefundDue,
  ];
  const { announce } = await start({ secret, endpoints: { erp: url } });
  for (const type of types) await announce(type);
  expect(requests.map(({ body }) => JSON.parse(body).type)).toEqual([
    ...['sale.completed', 'sale.paid', 'sale.refunded', 'sale.cancelled', 'sale.shipped'],
    ...['refund.failed', 'refund.due'],
  ]);
});

it('posts once to each endpoint, of the chosen events only', async () => {
  const { url, requests } = await receiveHttp(() => 200);
  const { announce } = await start({
    secret,
    endpoints: `a=${url}/a?k=v,b=${url}/b`,
    events: ['sale.paid'],
  });
  for (const type of [SalePaid, SaleCompleted]) await announce(type);
  expect(requests.map(({ path }) => path).sort()).toEqual(['/a?k=v', '/b']);
});

it.each([500, 307])('takes %i for a failure, and follows no redirect', async (status) => {
  const { url, requests } = await receiveHttp(() => status);
  const { announce, discrepancies } = await start({ secret, endpoints: { erp: url } });
  await announce();
  expect(await discrepancies()).toEqual([
    expect.stringContaining(`did not reach webhooks erp: The endpoint answered ${status}.`),
  ]);
  expect(requests).toHaveLength(1);
});

it('says why it could not connect, without the address, which may hold a token', async () => {
  const { url } = await receiveHttp(() => 200);
  const { announce, discrepancies } = await start({
    secret,
    endpoints: { erp: `${url.replace('http', 'https')}/sesame` },
  });
  await announce();
  expect(await discrepancies()).toEqual([expect.stringMatching(/^(?!.*sesame).*SSL/s)]);
});

it("replays a delivery to today's address of its endpoint, under the same id", async () => {
  const { url, requests } = await receiveHttp(({ path }) => (path === '/new' ? 200 : 410));
  const database = await databases[0].newUrl();
  await (
    await start({ secret, endpoints: { erp: `${url}/old`, crm: `${url}/old` } }, database)
  ).announce();
  const { outbox, deliver, discrepancies } = await start(
    { secret, endpoints: { erp: `${url}/new` } },
    database,
  );
  await outbox.replay('all').then(deliver);
  expect(requests.map(({ path }) => path)).toEqual(['/old', '/old', '/new']);
  expect(new Set(requests.map(({ headers }) => headers['webhook-id'])).size).toBe(1);
  expect(await discrepancies()).toEqual([
    expect.stringContaining('No endpoint is named "crm" any more.'),
  ]);
});

it('does nothing until it is configured, and refuses a bad configuration', async () => {
  expect((await start({})).report.modules.find(({ name }) => name === 'webhooks').provides).toEqual(
    [],
  );
  await expect(start({ endpoints: { a: 'https://a.example' } })).rejects.toThrow(
    'Also set webhooks.secret',
  );
  await expect(start({ secret: 'short' })).rejects.toThrow('whsec_');
  await expect(start({ events: ['sale.complete'] })).rejects.toThrow('sale.completed');
});
