import { codeOf, ok } from '@mortise/module-testkit';
import { expect, it } from 'vitest';
import { openApi } from './api.fixture.js';

it('shows a dispute, and ships in spite of it only when a key that may refund says so', async () => {
  const { api, admin, as, keys, roles, sell, mug, card } = await openApi();
  const [{ id, totals }] = [await sell([mug(3)]), await sell([mug()])];
  const path = `/api/admin/sales/${id}`;
  await roles.save({ name: 'packer', permissions: ['sales.view', 'sales.ship'] });
  const packer = as(await keys.create('packer', 'Warehouse'));
  expect(await codeOf(admin.post(`${path}/ship-anyway`, {}))).toBe('not-disputed');

  const { reference } = (await ok(api.get(`/api/sales/${id}`))).payment;
  card.readNotification = async () => ({
    ...{ kind: 'news', attemptId: reference },
    outcome: { status: 'paid', reference, amount: totals.total },
    dispute: { reference: 'dp_1', status: 'open', amount: totals.total, reason: 'fraudulent' },
  });
  await ok(api.post('/api/payments/card/notifications', {}));
  const summary = { id: expect.any(String), status: 'open', amount: 3000, inquiry: false };
  expect((await ok(admin.get('/api/admin/sales?status=disputed'))).items).toMatchObject([
    { id, refunded: 0, flags: ['disputed'], dispatchHolds: ['dispute'], disputes: [summary] },
  ]);
  expect((await ok(api.get(`/api/sales/${id}`))).disputes).toEqual([summary]);
  expect((await ok(packer.get(`${path}/disputes`))).items).toMatchObject([
    { ...summary, currency: 'USD', reference: 'dp_1', reason: 'fraudulent', closedAt: null },
  ]);

  expect(await codeOf(packer.post(`${path}/shipments`, {}))).toBe('dispatch-held');
  expect((await packer.post(`${path}/ship-anyway`, {})).status).toBe(403);
  expect((await ok(admin.post(`${path}/ship-anyway`, {}))).dispatchHolds).toEqual([]);
  expect((await packer.post(`${path}/shipments`, {})).status).toBe(201);
});
