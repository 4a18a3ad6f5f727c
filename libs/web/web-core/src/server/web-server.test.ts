import { apiAt, closeAfter, recordingLogger } from '@mortise/testing';
import { expect, it } from 'vitest';
import { WebSettings } from '../index.js';
import { createWebServer } from './web-server.js';

async function start(register, ping = async () => undefined) {
  const logger = recordingLogger();
  const settings = { ...WebSettings.defaults, port: 0, maxRequestsPerRoute: 2 };
  const server = closeAfter(
    await createWebServer({
      database: { ping },
      logger,
      routes: [{ register }],
      permissions: [],
      observers: [],
      settings,
    }),
  );
  return { server, logger, api: apiAt(await server.listen()) };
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

it('is alive and not ready while the database does not answer', async () => {
  const { api } = await start(
    () => undefined,
    () => Promise.reject(new Error('down')),
  );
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
