import { once } from 'node:events';
import { createServer } from 'node:http';
import { DisputeLost, DisputeOpened, DisputeWon, RefundDue, RefundFailed } from '@mortise/checkout';
import { Events } from '@mortise/events';
import { SaleShipped } from '@mortise/fulfilment';
import { standIn, startModule } from '@mortise/module-testkit';
import {
  SaleCancelled,
  SaleCompleted,
  SaleCredited,
  SalePaid,
  SalePartlyCancelled,
  SaleRefunded,
  Sales,
} from '@mortise/sale';
import { databases, receiveHttp } from '@mortise/testing';
import { Webhook } from 'standardwebhooks';
import { expect, it, onTestFinished, vi } from 'vitest';
import { webhooksModule } from './index.js';
import { createPoster } from './post.js';

const secret = `whsec_${Buffer.alloc(24, 'test').toString('base64')}`;
const payload = { sale: { number: '1001', email: 'käufer@example.com' } };

async function start(webhooks, url, maxAttempts = 1) {
  const settings = { webhooks, events: { maxAttempts } };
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
  const later = [
    'sale.credited',
    'sale.partly-cancelled',
    'dispute.opened',
    'dispute.won',
    'dispute.lost',
  ];
  const types = [
    SaleCompleted,
    SalePaid,
    SaleRefunded,
    SaleCancelled,
    SaleShipped,
    RefundFailed,
    RefundDue,
    ...[SaleCredited, SalePartlyCancelled, DisputeOpened, DisputeWon, DisputeLost],
  ];
  const { announce } = await start({ secret, endpoints: { erp: url } });
  for (const type of types) await announce(type);
  expect(requests.map(({ body }) => JSON.parse(body).type)).toEqual([
    ...['sale.completed', 'sale.paid', 'sale.refunded', 'sale.cancelled', 'sale.shipped'],
    ...['refund.failed', 'refund.due', ...later],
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
  const endpoints = { a: 'https://a.example', b: 'https://b.example' };
  await expect(start({ endpoints, secrets: { a: secret } })).rejects.toThrow('"b" has no secret');
  await expect(start({ endpoints, secret, secrets: { c: secret } })).rejects.toThrow('names "c"');
  await expect(start({ endpoints, secrets: { a: `${secret} sesame` } })).rejects.toThrow(
    /^(?!.*sesame).*whsec_ and then/s,
  );
  await expect(start({ events: ['sale.complete'] })).rejects.toThrow('sale.completed');
});

it('signs for each endpoint with its own secrets, and shows none of them', async () => {
  const { url, requests } = await receiveHttp(() => 200);
  const [old, fresh, other] = ['old', 'fresh', 'other'].map(
    (word) => `whsec_${Buffer.alloc(32, word).toString('base64')}`,
  );
  const endpoints = { erp: `${url}/erp`, crm: `${url}/crm`, rest: `${url}/rest` };
  for (const secrets of [`erp=${fresh} ${old},crm=${other}`, { erp: [fresh, old], crm: other }]) {
    const { announce, clock, report } = await start({ endpoints, secret, secrets });
    clock.advance(Math.round((Date.now() - clock.now()) / 1000));
    await announce();
    const verifying = ({ body, headers }) =>
      [secret, old, fresh, other].filter((one) => {
        try {
          return new Webhook(one).verify(body, headers);
        } catch {
          return false;
        }
      });
    expect(Object.fromEntries(requests.splice(0).map((one) => [one.path, verifying(one)]))).toEqual(
      {
        '/erp': [old, fresh],
        '/crm': [other],
        '/rest': [secret],
      },
    );
    expect(JSON.stringify(report)).toMatch(/^(?!.*whsec_\w).*webhooks\.secrets/s);
  }
  await start({ endpoints: { erp: url }, secrets: { erp: fresh } }).then((one) => one.announce());
  expect(requests).toHaveLength(1);
});

it.each(databases)(
  'stops an endpoint that answers 410 on every server, loses nothing, and resumes with a replay ($name)',
  async ({ newUrl }) => {
    let status = 410;
    const { url, requests } = await receiveHttp(({ path }) => (path === '/erp' ? status : 200));
    const settings = { secret, endpoints: { erp: `${url}/erp`, crm: `${url}/crm` } };
    const database = await newUrl();
    const [one, two] = [await start(settings, database, 12), await start(settings, database, 12)];
    const posts = (path) => requests.filter((request) => request.path === path).length;

    await one.announce();
    await two.announce();
    expect([posts('/erp'), posts('/crm')]).toEqual([1, 2]);
    expect(await one.discrepancies()).toEqual(
      Array(2).fill(expect.stringContaining('webhooks erp: The endpoint answered 410.')),
    );

    await one.outbox.replay('all').then(one.deliver);
    await two.announce();
    expect([posts('/erp'), await one.outbox.backlog()]).toEqual([3, { pending: 0, dead: 3 }]);

    status = 200;
    await one.outbox.replay('all').then(one.deliver);
    await two.announce();
    expect([posts('/erp'), await one.outbox.backlog()]).toEqual([7, { pending: 0, dead: 0 }]);
  },
);

async function serve(answer) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

it.each(databases)(
  'posts nothing to an endpoint until its Retry-After, and then all that waits ($name)',
  async ({ newUrl }) => {
    const answer = vi.fn((_request, response) => response.end());
    answer.mockImplementationOnce((_, reply) => reply.writeHead(429, { 'retry-after': 600 }).end());
    const endpoints = { erp: await serve(answer) };
    const { announce, clock, deliver } = await start({ secret, endpoints }, await newUrl(), 12);
    await announce();
    await announce();
    clock.advance(599);
    await deliver();
    expect(answer).toHaveBeenCalledTimes(1);
    clock.advance(1);
    await deliver();
    expect(answer).toHaveBeenCalledTimes(3);
  },
);

it('goes on posting to one endpoint while another hangs', async () => {
  const hanging = [];
  const { url, requests } = await receiveHttp(() => 200);
  const endpoints = { slow: await serve((_request, reply) => hanging.push(reply)), quick: url };
  const { database, publisher, outbox } = await start({ secret, endpoints });
  for (const count of [1, 2]) {
    await database.transaction(() => publisher.publish(SaleCompleted, payload));
    await vi.waitUntil(() => outbox.dispatch().then(() => requests.length === count), 10_000);
  }
  await vi.waitUntil(() => hanging.length > 0, 10_000);
  expect([hanging.length, requests.length]).toEqual([1, 2]);
  hanging[0].end();
});

it('drops an event that still has the data of a sale which has been anonymised', async () => {
  const { url, requests } = await receiveHttp(() => 200);
  const { database, publisher, deliver, outbox } = await startModule(webhooksModule, {
    settings: { webhooks: { secret, endpoints: { erp: url } } },
    standIns: [
      standIn(Sales, { get: async (id) => ({ email: id === 'kept' ? 'a@example.com' : '' }) }),
    ],
    wanted: { publisher: Events },
  });
  const [stale, ...sound] = [
    { id: 'erased', email: 'b@example.com' },
    { id: 'erased', email: '' },
    { id: 'kept', email: 'a@example.com' },
  ];
  for (const sale of [stale, ...sound])
    await database.transaction(() => publisher.publish(SaleRefunded, { sale })).then(deliver);
  expect(requests.map(({ body }) => JSON.parse(body).data.sale)).toEqual(sound);
  expect(await outbox.backlog()).toEqual({ pending: 0, dead: 0 });
});

it('posts without a database, and then holds a refusal only against its own event', async () => {
  const answers = [410, 200];
  const { url, requests } = await receiveHttp(() => answers.shift());
  const post = createPoster({
    clock: { now: () => new Date() },
    settings: { secret, secrets: {}, endpoints: { erp: url } },
  });
  const event = { name: 'sale.paid', at: new Date(), payload };
  await expect(post({ id: 'evt_1', ...event }, 'erp')).rejects.toMatchObject({ retry: 'never' });
  await post({ id: 'evt_2', ...event }, 'erp');
  expect(requests).toHaveLength(2);
});
