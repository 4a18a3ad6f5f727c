import { manyService, Clock, compose, defaultFor, systemClock } from '@mortise/modules';
import { receiveHttp } from '@mortise/testing';
import { Webhook } from 'standardwebhooks';
import { expect, it } from 'vitest';
import { webhooksModule } from './index.js';

const secret = `whsec_${Buffer.alloc(24, 'test').toString('base64')}`;
const event = {
  id: 'evt_1',
  name: 'sale.completed',
  at: new Date(0),
  payload: { sale: { number: '1001', email: 'käufer@example.com' } },
};

async function start(webhooks) {
  const options = {
    defaults: [defaultFor(Clock, systemClock, 'system')],
    settings: { overrides: { webhooks } },
  };
  const wanted = { listeners: manyService('Listener'), subscriptions: manyService('Subscription') };
  const { listeners, subscriptions } = (await compose([webhooksModule], options).start(wanted))
    .services;
  return { listener: listeners[0], subscription: subscriptions[0] };
}

it("posts what the format's own library verifies", async () => {
  const { url, requests } = await receiveHttp(() => 204);
  await (await start({ secret, endpoints: { erp: `${url}/hook` } })).listener.handle(event, 'erp');

  const [{ body, headers, path }] = requests;
  expect([path, headers['webhook-id']]).toEqual(['/hook', 'evt_1']);
  expect(new Webhook(secret).verify(body, headers)).toEqual({
    type: 'sale.completed',
    timestamp: '1970-01-01T00:00:00.000Z',
    data: event.payload,
  });
  expect(() => new Webhook(secret).verify(body.replace('1001', '1002'), headers)).toThrow();
});

it.each([500, 307])('takes %i for a failure, and follows no redirect', async (status) => {
  const { url, requests } = await receiveHttp(() => status);
  await expect(
    (await start({ secret, endpoints: { erp: url } })).listener.handle(event, 'erp'),
  ).rejects.toThrow(`answered ${status}`);
  expect(requests).toHaveLength(1);
});

it('asks for one delivery to each endpoint, of the chosen events only', async () => {
  const { subscription } = await start({
    secret,
    endpoints: 'a=https://a.example/?k=v,b=https://b.example',
    events: ['sale.paid'],
  });
  expect(['sale.paid', 'sale.completed'].map((name) => subscription.channelsFor(name))).toEqual([
    ['a', 'b'],
    [],
  ]);
});

it('does nothing until it is configured, and refuses a bad configuration', async () => {
  expect((await start({})).listener).toBeUndefined();
  await expect(start({ endpoints: { a: 'https://a.example' } })).rejects.toThrow(
    'Also set webhooks.secret',
  );
  await expect(start({ secret: 'short' })).rejects.toThrow('whsec_');
  await expect(start({ events: ['sale.complete'] })).rejects.toThrow('sale.completed');
});
