import { visitorAt } from '@mortise/module-testkit';
import { Clock, MortiseError } from '@mortise/modules';
import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import {
  Command,
  MenuEntry,
  Permission,
  provideCommand,
  provideMenu,
  providePermissions,
} from './index.js';
import { routes, serving } from './site.fixture.js';

it("collects other modules' menu entries by their order, their permissions and their commands", async () => {
  const { menu, permissions, commands } = await serving(
    [
      ...provideMenu(
        { label: 'Last', href: '/z', order: 90 },
        { label: 'First', href: '/a', order: 10 },
      ),
      ...providePermissions({ 'notes.edit': 'Write notes' }),
      provideCommand({
        usage: 'now',
        description: 'tell the time',
        uses: { clock: Clock },
        run: async () => 'noon',
      }),
    ],
    { wanted: { menu: MenuEntry, permissions: Permission, commands: Command } },
  );
  expect(menu.map(({ label }) => label)).toEqual(['First', 'Last']);
  expect(permissions).toEqual([{ id: 'notes.edit', label: 'Write notes' }]);
  expect(commands).toMatchObject([{ usage: 'now', uses: { clock: Clock } }]);
});

describe.each(databases)('on $name', ({ newUrl }) => {
  const limited = routes((scope, { limits }) => {
    const wrong = () =>
      Promise.reject(new MortiseError('unauthenticated', 'wrong-credentials', 'No.'));
    scope.get('/guess', (request) => limits.guard(request, 'guess', wrong));
    scope.get('/mail', (request) => limits.count(request, 'mail').then(() => ({})));
  });
  const node = (url, web) =>
    serving([limited], { url, settings: { web: { rateLimit: true, maxTries: 2, ...web } } });
  const clients = ['192.0.2.1', '192.0.2.1', '198.51.100.9, 192.0.2.1', '192.0.2.2'];

  async function statusesAt(nodes, path) {
    const statuses = [];
    for (const [index, client] of clients.entries()) {
      const { address } = nodes[index % nodes.length];
      statuses.push((await visitorAt(address, { 'x-forwarded-for': client }).open(path)).status);
    }
    return statuses;
  }

  it('counts tries across two servers, by the address that a trusted proxy names', async () => {
    const [url, web] = [await newUrl(), { trustedProxies: ['127.0.0.1'] }];
    const nodes = [await node(url, web), await node(url, web)];
    expect(await statusesAt(nodes, '/guess')).toEqual([401, 401, 429, 401]);
    expect(await statusesAt(nodes, '/mail')).toEqual([200, 200, 429, 200]);
  });

  it('does not believe a proxy that it has not been told to trust', async () => {
    expect(await statusesAt([await node(await newUrl())], '/guess')).toEqual([401, 401, 429, 429]);
  });

  it('prunes the counts whose window has ended, and no others', async () => {
    const { api, clock, database, runJob } = await node(await newUrl());
    await api.get('/guess');
    clock.advance(10 * 60);
    await api.get('/mail');
    await api.get('/mail');
    clock.advance(5 * 60);
    await runJob('prune rate limits');
    expect(await database.tables().selectFrom('web_core_tries').select('count').execute()).toEqual([
      { count: 2 },
    ]);
    expect((await api.get('/mail')).headers.get('retry-after')).toBe('600');
  });
});
