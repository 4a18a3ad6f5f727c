import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { request } from 'node:http';
import { apiAt, closeAfter, recordingLogger } from '@mortise/testing';
import { expect, it, onTestFinished } from 'vitest';
import { WebSettings } from '../index.js';
import { createWebServer } from './web-server.js';

async function start(handle, trustedProxies = []) {
  const [context, arrived] = [new AsyncLocalStorage(), []];
  onTestFinished(() => context.disable());
  const server = await createWebServer({
    ...{ database: {}, logger: recordingLogger(), permissions: [], observers: [] },
    routes: [{ register: (scope) => void scope.post('/things/:id', () => handle(context)) }],
    wrappers: [{ around: (one, proceed) => context.run(arrived.push(one), proceed) }],
    settings: { ...WebSettings.defaults, port: 0, trustedProxies },
  });
  const address = await closeAfter(server).listen();
  return { address, api: apiAt(address), arrived };
}

it("keeps each request's context past its body, and tells its outcome", async () => {
  const { api, arrived } = await start(async (context) => ({ turn: context.getStore() }));
  expect((await api.post('/things/1', { a: 1 })).body).toEqual({ turn: 1 });
  expect((await api.post('/things/2', { a: 1 })).body).toEqual({ turn: 2 });
  await api.get('/nowhere');
  expect(arrived.map(({ route }) => route)).toEqual(['/things/:id', '/things/:id', undefined]);
  expect(await arrived[0].outcome).toEqual({ status: 200, error: undefined });
  expect(await arrived[2].outcome).toMatchObject({
    status: 404,
    error: { code: 'route-not-found' },
  });
});

it('gives no status for a client that left', async () => {
  const { address, arrived } = await start(() => (sent.destroy(), arrived[0].outcome));
  const sent = request(`${address}/things/1`, { method: 'POST' }).end();
  await once(sent, 'error');
  expect((await arrived[0].outcome).status).toBeUndefined();
});

it.each([
  [[], false],
  [['192.0.2.1'], false],
  [['127.0.0.1'], true],
])('with the proxies %j, says %s of a forwarded request', async (proxies, isTrusted) => {
  const { api, arrived } = await start(async () => ({}), proxies);
  await api.post('/things/1', {}, { 'x-forwarded-for': '192.0.2.1' });
  expect(arrived[0].isFromTrustedProxy).toBe(isTrusted);
});
