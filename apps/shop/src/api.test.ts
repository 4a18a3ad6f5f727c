import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { checkOut, openShop } from './shop.fixture.js';

describe.each(databases)('the API on $name', ({ newUrl }) => {
  it('sells by invoice, survives kill -9, records the money and cancels', async () => {
    const shop = await openShop(await newUrl(), { jug: 9, mug: 5 });
    const { api, ids, lines } = shop;
    expect((await api.get('/api/payment-methods')).body).toEqual({
      items: [{ id: 'invoice', label: 'Invoice' }],
    });

    const opened = await api.post('/api/baskets', lines(['mug', 1]));
    const { body: basket } = await api.put(`/api/baskets/${opened.body.id}/lines/${ids.mug}`, {
      quantity: 2,
    });
    const totals = { subtotal: 4000, discount: 0, shipping: 0, tax: 0, total: 4000 };
    expect(opened.status).toBe(201);
    expect(basket).toMatchObject({
      currency: 'USD',
      lines: [{ variantId: ids.mug, quantity: 2, unitPrice: 2000, total: 4000 }],
      totals,
      heldUntil: expect.any(String),
    });
    expect((await api.get('/api/products/mug')).body).toMatchObject({
      name: 'The mug',
      variants: [{ id: ids.mug, sku: null, price: 2000, currency: 'USD', available: 3 }],
    });

    const { status, body: sale } = await checkOut(api, basket, { expectedTotal: 4000 });
    expect([status, sale]).toMatchObject([
      201,
      { status: 'completed', paymentStatus: 'due', totals, payment: { reference: 'RF401001' } },
    ]);
    expect(await shop.stockOf('mug')).toMatchObject({
      onHand: 5,
      committed: 2,
      ongoing: 0,
      available: 3,
    });
    const paid = await shop.admin.post(`/api/admin/sales/${sale.id}/payments`, { amount: 4000 });
    expect(paid.body.paymentStatus).toBe('paid');

    const other = await checkOut(api, (await api.post('/api/baskets', lines(['mug', 3]))).body);
    expect(
      (await shop.admin.post(`/api/admin/sales/${other.body.id}/cancel`, {})).body.status,
    ).toBe('cancelled');

    await shop.servers[0].stop('SIGKILL');
    const restarted = (await shop.serve()).api;
    expect((await restarted.get(`/api/sales/${sale.id}`)).body).toEqual(paid.body);
    expect((await restarted.get('/api/products?q=MUG&limit=&cursor=')).body).toMatchObject({
      items: [{ variants: [{ available: 3 }] }],
      nextCursor: null,
    });
  });

  it('answers bad input with a coded problem, and changes nothing', async () => {
    const { api, admin, ids, lines, stockOf, sales } = await openShop(await newUrl(), { mug: 5 });
    const { body: basket } = await api.post('/api/baskets', lines(['mug', 1]));
    const line = `/api/baskets/${basket.id}/lines/${ids.mug}`;
    const stock = await stockOf('mug');

    const refusals = [
      [400, 'malformed-json', () => api.put(line, '{"quantity":')],
      [413, 'body-too-large', () => api.put(line, { quantity: 2, padding: 'x'.repeat(1_050_000) })],
      [415, 'unsupported-media-type', () => api.put(line, '2', { 'content-type': 'text/plain' })],
      ...[-1, 1.5, 1e9].flatMap((quantity) => [
        [400, 'invalid-quantity', () => api.put(line, { quantity })],
        [400, 'invalid-quantity', () => api.post('/api/baskets', lines(['mug', quantity]))],
        [
          400,
          'invalid-quantity',
          () => admin.put(`/api/admin/stock/${ids.mug}`, { onHand: quantity }),
        ],
      ]),
      [400, 'invalid-request', () => api.put(line, { quantity: '2' })],
      [400, 'invalid-request', () => api.get('/api/products?limit=101')],
      [400, 'invalid-request', () => api.get('/api/products/a%00b')],
      [400, 'invalid-request', () => api.get('/api/products/%E0%A4%A')],
      [
        400,
        'invalid-request',
        () => api.post('/api/baskets', { lines: [{ variantId: '\0', quantity: 1 }] }),
      ],
      [400, 'invalid-cursor', () => api.get('/api/products?cursor=*')],
      [400, 'invalid-cursor', () => admin.get('/api/admin/sales?cursor=x')],
      [404, 'route-not-found', () => api.get('/api/nothing')],
      [404, 'product-not-found', () => api.get('/api/products/nothing')],
      [404, 'basket-not-found', () => checkOut(api, { id: 'nothing' })],
      [404, 'sale-not-found', () => admin.post('/api/admin/sales/nothing/cancel', {})],
      [404, 'variant-not-found', () => api.put(`${line}x`, { quantity: 1 })],
      [404, 'variant-not-found', () => admin.put('/api/admin/stock/nothing', { onHand: 1 })],
      [409, 'insufficient-stock', () => api.put(line, { quantity: 6 })],
      [409, 'total-changed', () => checkOut(api, basket, { expectedTotal: 1 })],
      [400, 'invalid-email', () => checkOut(api, basket, { email: 'nobody' })],
      [400, 'unknown-payment-method', () => checkOut(api, basket, { paymentMethod: 'barter' })],
    ];
    for (const [status, code, send] of refusals) {
      const answer = await send();
      expect(answer, send.toString()).toMatchObject({
        status,
        body: { status, code, detail: expect.any(String) },
      });
      expect(answer.headers.get('content-type')).toContain('application/problem+json');
      expect(JSON.stringify(answer.body)).not.toMatch(/\.js:\d/);
    }
    expect([
      (await api.get(`/api/baskets/${basket.id}`)).body,
      await stockOf('mug'),
      await sales(),
    ]).toEqual([basket, stock, []]);
  });

  it('acts once on a repeated Idempotency-Key, across nodes', async () => {
    const { node, api, admin, lines, stockOf, sales } = await openShop(
      await newUrl(),
      { mug: 5 },
      { nodes: 2 },
    );
    const key = { 'idempotency-key': 'one' };
    const opened = await Promise.all(
      [0, 1, 2, 3].map((n) => node(n).post('/api/baskets', lines(['mug', 1]), key)),
    );
    expect(opened.map(({ status, body }) => [status, body])).toEqual(
      Array(4).fill([201, opened[0].body]),
    );
    expect((await stockOf('mug')).ongoing).toBe(1);
    expect((await api.post('/api/baskets', lines(['mug', 2]), key)).body.code).toBe(
      'idempotency-key-reused',
    );

    expect((await checkOut(api, opened[0].body, { expectedTotal: 1 }, key)).status).toBe(409);
    const { body: sale } = await checkOut(api, opened[0].body, {}, key);
    await Promise.all(
      [0, 1, 2].map(() => admin.post(`/api/admin/sales/${sale.id}/payments`, { amount: 500 }, key)),
    );
    expect(await sales()).toMatchObject([{ paid: 500 }]);
  });
});

describe('the API', () => {
  const [{ newUrl }] = databases;

  it('describes its routes, and asks for a key on every admin one', async () => {
    const { api } = await openShop(await newUrl(), { mug: 5 });
    const document = (await api.get('/api/openapi.json')).body;
    for (const [, name] of JSON.stringify(document).matchAll(/"#\/components\/schemas\/(\w+)"/g)) {
      expect(document.components.schemas).toHaveProperty(name);
    }
    expect(document.paths['/api/baskets/{id}/checkout'].post.responses).toHaveProperty('201');

    const guarded = Object.entries(document.paths)
      .filter(([path]) => path.startsWith('/api/admin/'))
      .flatMap(([path, methods]) => Object.keys(methods).map((method) => [method, path]));
    expect(guarded.length).toBeGreaterThanOrEqual(5);
    for (const [method, path] of guarded) {
      expect(document.paths[path][method].security).toEqual([{ apiKey: [] }]);
      for (const headers of [{}, { authorization: 'Bearer wrong' }]) {
        const answer = await api[method](path.replace('admin', '%61dmin'), undefined, headers);
        expect([path, answer.status]).toEqual([path, 401]);
      }
    }
  });

  it("limits one client's holds, as told by a trusted proxy only", async () => {
    const limits = { MORTISE_RATE_LIMIT: 'on', MORTISE_BASKET_MAX_HOLDS_PER_CLIENT: '1' };
    const { api, lines, serve } = await openShop(await newUrl(), { mug: 9 }, limits);
    const proxied = (await serve([], { MORTISE_WEB_TRUSTED_PROXIES: '127.0.0.1' })).api;
    const open = async (through, ip) =>
      (await through.post('/api/baskets', lines(['mug', 1]), { 'x-forwarded-for': ip })).status;
    expect([await open(api, '192.0.2.1'), await open(api, '192.0.2.2')]).toEqual([201, 429]);
    expect([
      await open(proxied, '192.0.2.1'),
      await open(proxied, '192.0.2.2'),
      await open(proxied, '192.0.2.2'),
    ]).toEqual([201, 201, 429]);
  });
});
