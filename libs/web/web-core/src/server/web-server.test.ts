import { MortiseError } from '@mortise/modules';
import { apiAt, closeAfter, recordingLogger } from '@mortise/testing';
import { expect, it } from 'vitest';
import { WebSettings, guardAdminRoutes } from '../index.js';
import { createWebServer } from './web-server.js';

async function create(register, { ping = async () => undefined, port = 0 } = {}) {
  const [logger, answered] = [recordingLogger(), []];
  const settings = { ...WebSettings.defaults, port, maxBodyBytes: 1024, maxRequestsPerRoute: 2 };
  const server = closeAfter(
    await createWebServer({
      database: { ping },
      logger,
      routes: [{ register }],
      permissions: [{ id: 'things.view', label: 'See things' }],
      observers: [{ answered: (request) => answered.push(request) }],
      settings,
    }),
  );
  return { server, logger, answered };
}

async function start(register, options) {
  const created = await create(register, options);
  const address = await created.server.listen();
  return { ...created, address, api: apiAt(address) };
}

it('logs an unexpected error, and tells the caller nothing of it', async () => {
  const { api, logger } = await start(
    (scope) => void scope.get('/things/:id', () => Promise.reject(new Error('inner detail'))),
  );
  const { status, body } = await api.get('/things/secret-id');
  expect([status, body.code]).toEqual([500, 'internal-error']);
  expect(JSON.stringify(body)).not.toContain('inner detail');
  expect(logger.entries[0]).toMatchObject({ level: 'error', err: { message: 'inner detail' } });
  expect(JSON.stringify(logger.entries)).not.toContain('secret-id');
});

it('hands its port to a successor, and finishes the request that it has', async () => {
  let arrive, finish;
  const arrived = new Promise((resolve) => (arrive = resolve));
  const answering = (name) => (scope) => {
    scope.get('/name', async () => ({ name }));
    scope.get('/slow', () => new Promise((resolve) => arrive((finish = () => resolve({ name })))));
  };
  const { server: first, api } = await start(answering('first'));
  const slow = api.get('/slow');
  await arrived;
  const [{ server: second }, { server: third }] = [
    await create(answering('second')),
    await create(answering('third')),
  ];
  second.takeOver(first);
  await first.close();
  expect((await api.get('/name')).body).toEqual({ name: 'second' });
  third.takeOver(second);
  await second.close();
  expect((await api.get('/name')).body).toEqual({ name: 'third' });
  expect(() => third.takeOver(first)).toThrow('no port');

  const closed = third.close();
  finish();
  expect((await slow).body).toEqual({ name: 'first' });
  await closed;
  await expect(api.get('/name')).rejects.toThrow();
});

it('is alive and not ready while the database does not answer', async () => {
  const { api } = await start(() => undefined, { ping: () => Promise.reject(new Error('down')) });
  expect(await api.get('/health')).toMatchObject({
    status: 503,
    body: { code: 'database-unavailable' },
  });
  expect((await api.get('/health/live')).status).toBe(200);
});

it('refuses what a busy route has no room for, keeps the other routes open, and recovers', async () => {
  let finish;
  const finished = new Promise((resolve) => (finish = () => resolve({})));
  const { api } = await start((scope) => void scope.get('/slow', () => finished));
  const three = [1, 2, 3].map(() => api.get('/slow'));
  const { status, headers, body } = await Promise.race(three);
  expect([status, body.code, headers.get('retry-after')]).toEqual([503, 'overloaded', '1']);
  expect((await api.get('/health')).status).toBe(200);

  finish();
  expect((await Promise.all(three)).map((one) => one.status).sort()).toEqual([200, 200, 503]);
  for (let more = 0; more < 5; more++) expect((await api.get('/slow')).status).toBe(200);
});

it('answers a request in progress before it closes', async () => {
  let closed;
  const { api, server } = await start((scope) => {
    const closing = new Promise((resolve) => scope.addHook('preClose', async () => resolve()));
    scope.get('/slow', async () => ((closed = server.close()), await closing, { done: true }));
  });
  expect((await api.get('/slow')).body).toEqual({ done: true });
  await closed;
  await expect(api.get('/health')).rejects.toThrow('fetch failed');
});

it.each([
  ['/admin/secrets', undefined, 'unguarded-route'],
  ['/api/admin/secrets', undefined, 'unguarded-route'],
  ['/things', 'things.veiw', 'unknown-permission'],
])('does not start with the route %s under the permission %s', async (url, permission, code) => {
  await expect(
    start((scope) => void scope.get(url, { config: { permission } }, () => 'open')),
  ).rejects.toMatchObject({ code });
});

it('runs the guard before admin routes only, however their address is spelt', async () => {
  const { api, server } = await start((scope) => {
    guardAdminRoutes(scope, async ({ headers }, reply) => {
      if (!headers.authorization)
        throw new MortiseError('unauthenticated', 'unauthenticated', 'Who?');
      if (headers.authorization !== 'staff') await reply.code(403).send({});
    });
    scope.get('/admin/things', { config: { permission: 'things.view' } }, () => ({}));
    scope.get('/administration', () => ({}));
  });
  const statusOf = async (path, authorization) =>
    (await api.get(path, undefined, authorization && { authorization })).status;
  expect([
    await statusOf('/admin/things'),
    await statusOf('/%61dmin/things'),
    await statusOf('/admin/things', 'shopper'),
    await statusOf('/admin/things', 'staff'),
    await statusOf('/administration'),
  ]).toEqual([401, 401, 403, 200, 200]);
  expect(server.routes).toContainEqual({
    method: 'GET',
    url: '/admin/things',
    permission: 'things.view',
  });
});

it('reports a request to the log and to observers by its route, under the id that the caller got', async () => {
  const { api, server, logger, answered } = await start(
    (scope) => void scope.get('/sales/:id', () => ({})),
  );
  const { headers } = await api.get('/sales/secret-id?token=secret-token');
  await server.close();
  const request = {
    requestId: headers.get('x-request-id'),
    method: 'GET',
    route: '/sales/:id',
    status: 200,
    ms: expect.any(Number),
  };
  expect(answered).toEqual([request]);
  expect(logger.entries).toMatchObject([request]);
  expect(JSON.stringify(logger.entries)).not.toContain('secret');
});

it('answers what it cannot read with a problem document', async () => {
  const { api } = await start((scope) => void scope.post('/things/:id', ({ body }) => body));
  const answers = [
    await api.get('/nowhere'),
    await api.post('/things/1', '{'),
    await api.post('/things/1', { text: 'x'.repeat(1024) }),
    await api.post('/things/1', 'x', { 'content-type': 'text/plain' }),
    await api.post('/things/%zz', {}),
    await api.post('/things/%00', {}),
    await api.post('/things/1', { lines: [{ note: 'a\0b' }] }),
  ];
  expect(answers.map(({ status, body }) => `${status} ${body.code}`)).toEqual([
    '404 route-not-found',
    '400 malformed-json',
    '413 body-too-large',
    '415 unsupported-media-type',
    '400 invalid-request',
    '400 invalid-request',
    '400 invalid-request',
  ]);
  for (const { headers } of answers)
    expect(headers.get('content-type')).toContain('application/problem+json');
  expect((await api.post('/things/1', { lines: [{ note: null }] })).status).toBe(200);
});

it('says so when its port is in use', async () => {
  const { port } = new URL((await start(() => undefined)).address);
  await expect(start(() => undefined, { port: Number(port) })).rejects.toMatchObject({
    code: 'port-in-use',
    message: expect.stringContaining(port),
  });
});
