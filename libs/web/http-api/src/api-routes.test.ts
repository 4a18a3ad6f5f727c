import { codeOf, ok, standIn } from '@mortise/module-testkit';
import { ApiRoutes } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { openApi } from './api.fixture.js';

it('answers bad input with a coded problem, and changes nothing', async () => {
  const { api, admin, mug, basket, pay } = await openApi();
  const opened = await basket([mug()]);
  const [line, stock] = [`/api/baskets/${opened.id}/lines/${mug.id}`, `/api/admin/stock/${mug.id}`];
  const before = await mug.stock();
  const open = (one) => api.post('/api/baskets', { lines: [one] });

  const refusals = [
    [400, 'malformed-json', () => api.put(line, '{"quantity":')],
    [413, 'body-too-large', () => api.put(line, { quantity: 2, padding: 'x'.repeat(1_050_000) })],
    [415, 'unsupported-media-type', () => api.put(line, '2', { 'content-type': 'text/plain' })],
    ...[-1, 1.5, 1e9].flatMap((quantity) => [
      [400, 'invalid-quantity', () => api.put(line, { quantity })],
      [400, 'invalid-quantity', () => open(mug(quantity))],
      [400, 'invalid-quantity', () => admin.put(stock, { onHand: quantity })],
    ]),
    [400, 'invalid-request', () => api.put(line, { quantity: '2' })],
    [400, 'invalid-request', () => api.get('/api/products?limit=101')],
    [400, 'invalid-request', () => api.get('/api/products/a%00b')],
    [400, 'invalid-request', () => api.get('/api/products/%E0%A4%A')],
    [400, 'invalid-request', () => open({ variantId: '\0', quantity: 1 })],
    [400, 'invalid-cursor', () => api.get('/api/products?cursor=*')],
    [400, 'invalid-cursor', () => admin.get('/api/admin/sales?cursor=x')],
    [404, 'route-not-found', () => api.get('/api/nothing')],
    [404, 'product-not-found', () => api.get('/api/products/nothing')],
    [404, 'basket-not-found', () => pay({ id: 'nothing' })],
    [404, 'sale-not-found', () => admin.post('/api/admin/sales/nothing/cancel', {})],
    [404, 'variant-not-found', () => api.put(`${line}x`, { quantity: 1 })],
    [404, 'variant-not-found', () => admin.put('/api/admin/stock/nothing', { onHand: 1 })],
    [409, 'insufficient-stock', () => api.put(line, { quantity: 101 })],
    [409, 'total-changed', () => pay(opened, { expectedTotal: 1 })],
    [400, 'invalid-email', () => pay(opened, { email: 'nobody' })],
    [400, 'unknown-payment-method', () => pay(opened, { paymentMethod: 'barter' })],
  ];
  for (const [status, code, send] of refusals) {
    const answer = await send();
    expect(answer, send.toString()).toMatchObject({
      status,
      body: { status, code, detail: expect.any(String) },
    });
    expect(answer.headers.get('content-type')).toContain('application/problem+json');
    expect(JSON.stringify(answer.body)).not.toMatch(/\.[jt]s:\d/);
  }
  expect(await ok(api.get(`/api/baskets/${opened.id}`))).toEqual(opened);
  expect(await mug.stock()).toEqual(before);
  expect((await ok(admin.get('/api/admin/sales'))).items).toEqual([]);
});

it('names each faulty field of a request, up to ten', async () => {
  const { api } = await openApi();
  const lines = Array(11).fill({ variantId: 'x', quantity: '1' });
  const { detail } = (await api.post('/api/baskets', { lines })).body;
  expect(detail.split('; ').map((fault) => fault.split(':')[0])).toEqual(
    Array.from({ length: 10 }, (_, index) => `body.lines.${index}.quantity`),
  );
});

it("serves another module's route uncached, with only the fields that its schema names", async () => {
  const schema = { response: { 200: z.object({ open: z.boolean() }) } };
  const register = (api) => api.get('/api/hours', { schema }, () => ({ open: true, safe: 1234 }));
  const { api } = await openApi({ standIns: [standIn(ApiRoutes, { register })] });
  const { body, headers } = await api.get('/api/hours');
  expect(body).toEqual({ open: true });
  expect(Object.fromEntries(headers)).toMatchObject({
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
  });
  expect((await ok(api.get('/api/openapi.json'))).paths).toHaveProperty('/api/hours');
});

it('leaves out the routes of customers and of fulfilment when those are switched off', async () => {
  const { api, admin, mug, sell } = await openApi({ optional: [] });
  const { id } = await sell([mug()]);
  for (const answer of [
    api.post('/api/sessions', {}),
    api.get('/api/account'),
    admin.get('/api/admin/customers'),
    admin.post(`/api/admin/sales/${id}/shipments`, {}),
  ])
    expect(await codeOf(answer)).toBe('route-not-found');
});

it('describes its routes, with what each needs for a credential', async () => {
  const { api } = await openApi();
  const document = await ok(api.get('/api/openapi.json'));
  const { paths, components } = document;
  const named = [...JSON.stringify(document).matchAll(/"#\/components\/schemas\/(\w+)"/g)];
  expect(Object.keys(components.schemas)).toEqual(
    expect.arrayContaining(['Sale', ...named.map(([, name]) => name)]),
  );
  const checkOut = paths['/api/baskets/{id}/checkout'].post;
  expect(Object.keys(checkOut.responses)).toEqual(['200', '201', 'default']);
  expect(checkOut.parameters.map(({ name }) => name)).toEqual(['id', 'Idempotency-Key']);
  expect(paths['/api/sales/{id}'].get.parameters.map(({ name }) => name)).toEqual(['id']);
  expect(paths).not.toHaveProperty(['/api/openapi.json']);

  for (const [path, methods] of Object.entries(paths)) {
    const scheme = { admin: 'apiKey', account: 'session' }[path.split('/')[2]];
    for (const { security } of Object.values(methods))
      expect(security, path).toEqual(scheme && [{ [scheme]: [] }]);
  }
});
