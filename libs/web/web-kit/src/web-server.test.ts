import { apiAt, closeAfter, recordingLogger } from '@mortise/testing';
import { expect, it } from 'vitest';
import { WebSettings } from './index.js';
import { createWebServer } from './web-server.js';

async function start(register, ping = async () => undefined) {
  const logger = recordingLogger();
  const settings = { ...WebSettings.defaults, port: 0 };
  const server = closeAfter(
    await createWebServer({
      database: { ping },
      logger,
      routes: [{ register }],
      permissions: [],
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

it('is unhealthy while the database does not answer', async () => {
  const { api } = await start(
    () => undefined,
    () => Promise.reject(new Error('down')),
  );
  expect(await api.get('/health')).toMatchObject({
    status: 503,
    body: { code: 'database-unavailable' },
  });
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
