import { Activity } from '@mortise/access';
import { codeOf, ok, standIn } from '@mortise/module-testkit';
import { expect, it } from 'vitest';
import { openApi } from './api.fixture.js';

it('asks for a key on every admin route, however its address is spelt', async () => {
  const { api, server } = await openApi();
  const guarded = server.routes.filter(
    ({ method, url }) => url.startsWith('/api/admin/') && method !== 'HEAD',
  );
  expect(guarded.length).toBeGreaterThan(20);
  for (const { method, url, permission } of guarded) {
    expect(permission, url).toBeDefined();
    for (const sent of [{}, { authorization: 'Bearer wrong' }]) {
      const path = url.replace('admin', '%61dmin');
      const { status, headers } = await api[method.toLowerCase()](path, undefined, sent);
      expect([url, status, headers.get('www-authenticate')]).toEqual([url, 401, 'Bearer']);
    }
  }
});

it("lets a key do only what its role allows, and takes no customer's session for a key", async () => {
  const { roles, keys, as, mug, register } = await openApi();
  await roles.save({ name: 'counter', permissions: ['stock.view'] });
  const [counter, stock] = [as(await keys.create('counter')), `/api/admin/stock/${mug.id}`];
  expect(await ok(counter.get(stock))).toMatchObject({ onHand: 100 });
  expect((await counter.put(stock, { onHand: 0 })).body).toMatchObject({
    status: 403,
    detail: "This key's role lacks the permission stock.edit.",
  });
  expect(await codeOf((await register()).get(stock))).toBe('unauthenticated');
});

it('logs each change once, without reads, refusals or the whole id of a sale', async () => {
  const { admin, mug, sell, activity } = await openApi({ wanted: { activity: Activity } });
  const { id } = await sell([mug()], { paymentMethod: 'invoice' });
  const collect = (amount) =>
    admin.post(`/api/admin/sales/${id}/payments?from=bank`, { amount }, { 'idempotency-key': 'a' });
  expect(await codeOf(collect(9999))).toBe('overpayment');
  await ok(collect(100));
  await ok(collect(100));
  await ok(admin.get('/api/admin/sales'));
  expect((await activity.list({ search: '', cursor: '' })).items).toMatchObject([
    {
      who: expect.stringContaining('Till'),
      what: `POST /api/admin/sales/sale_…${id.slice(-6)}/payments`,
    },
  ]);
});

it('keeps a change that it cannot log, and says so', async () => {
  const record = () => Promise.reject(new Error('Full.'));
  const { admin, mug, logger } = await openApi({ standIns: [standIn(Activity, { record })] });
  expect((await ok(admin.put(`/api/admin/stock/${mug.id}`, { onHand: 3 }))).onHand).toBe(3);
  expect(logger.entries.filter(({ level }) => level === 'error')).toMatchObject([
    { message: 'A change was made, and could not be logged.' },
  ]);
});
