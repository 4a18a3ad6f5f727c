import { codeOf, ok, standIn } from '@mortise/module-testkit';
import { buyer, databases } from '@mortise/testing';
import { ApiRoutes } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { openApi, password } from './api.fixture.js';

const key = { 'idempotency-key': 'one' };

it.each(databases)(
  'acts once on a key that is sent four times at once, on $name',
  async ({ newUrl }) => {
    const { api, mug } = await openApi({ url: await newUrl() });
    const open = (quantity) => api.post('/api/baskets', { lines: [mug(quantity)] }, key);
    const answers = await Promise.all([1, 1, 1, 1].map(open));
    expect(answers.map(({ status, body }) => [status, body])).toEqual(
      Array(4).fill([201, answers[0].body]),
    );
    expect(answers.filter(({ headers }) => headers.has('idempotent-replayed'))).toHaveLength(3);
    expect(await codeOf(open(2))).toBe('idempotency-key-reused');
    expect((await mug.stock()).ongoing).toBe(1);
  },
);

it('frees the key of a request that was refused, and keeps keys apart by address', async () => {
  const { admin, mug, basket, pay } = await openApi();
  const opened = await basket([mug()]);
  expect(await codeOf(pay(opened, { expectedTotal: 1 }, key))).toBe('total-changed');
  const invoice = async (one) => ok(pay(one, { paymentMethod: 'invoice' }, key));
  for (const { id } of [await invoice(opened), await invoice(await basket([mug()]))]) {
    const collect = () => ok(admin.post(`/api/admin/sales/${id}/payments`, { amount: 500 }, key));
    await Promise.all([collect(), collect(), collect()]);
  }
  expect((await ok(admin.get('/api/admin/sales'))).items).toMatchObject([
    { paid: 500 },
    { paid: 500 },
  ]);
});

it('hands no basket to another client or customer who picks the same key', async () => {
  const { api, register } = await openApi({ settings: { web: { trustedProxies: ['127.0.0.1'] } } });
  const open = async (client, ip) =>
    (await ok(client.post('/api/baskets', {}, { ...key, 'x-forwarded-for': ip }))).id;
  const ids = [
    await open(api, '192.0.2.1'),
    await open(api, '192.0.2.1'),
    await open(api, '192.0.2.2'),
    await open(await register(), '192.0.2.1'),
  ];
  expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 2, 3]);
});

it('runs a repeatable route again, and keeps neither its answer nor a trace of the password', async () => {
  const { api, register, database } = await openApi();
  await register();
  const signIn = (given) => api.post('/api/sessions', { email: buyer.email, password: given }, key);
  const [first, second] = [await ok(signIn(password)), await ok(signIn(password))];
  expect(second.token).not.toBe(first.token);
  expect(await codeOf(signIn('another password'))).toBe('wrong-credentials');
  const stored = await database.tables().selectFrom('http_api_answers').select('body').execute();
  expect(stored).toEqual([{ body: 'null' }]);
});

it('takes a key of 1 to 255 characters, and forgets it after a day', async () => {
  const { api, clock, runJob } = await openApi();
  const open = (length) => api.post('/api/baskets', {}, { 'idempotency-key': 'k'.repeat(length) });
  for (const length of [0, 256]) expect(await codeOf(open(length))).toBe('invalid-request');
  const { id } = await ok(open(255));
  clock.advance(24 * 60 * 60 + 1);
  await runJob('prune idempotency keys');
  expect((await ok(open(255))).id).not.toBe(id);
});

it.each(databases)(
  "erases the answers about a person, keeps others', and carries out neither request again ($name)",
  async ({ newUrl }) => {
    const { admin, mug, basket, pay, database } = await openApi({ url: await newUrl() });
    const collect = ({ id }) => admin.post(`/api/admin/sales/${id}/payments`, { amount: 500 }, key);
    const sales = [];
    for (const email of ['ann@example.com', 'joann@example.com']) {
      const sale = await ok(pay(await basket([mug()]), { email, paymentMethod: 'invoice' }));
      await ok(collect(sale));
      await ok(admin.post(`/api/admin/sales/${sale.id}/cancel`));
      await ok(admin.post(`/api/admin/sales/${sale.id}/refunds`, { amount: 500 }));
      sales.push(sale);
    }
    await ok(admin.post('/api/admin/personal-data/erase', { email: 'ann@example.com' }));

    expect(await codeOf(collect(sales[0]))).toBe('answer-erased');
    expect(await ok(collect(sales[1]))).toMatchObject({ email: 'joann@example.com', paid: 500 });
    const stored = await database.tables().selectFrom('http_api_answers').select('body').execute();
    expect(stored.filter(({ body }) => body.includes(buyer.shippingAddress.name))).toHaveLength(1);
  },
);

it('stores nothing of the secrets in a body or an answer, and replays the answer without them', async () => {
  const token = z.object({ id: z.int(), code: z.string().optional() });
  const body = z.object({ note: z.string(), proof: z.object({ pin: z.string() }) });
  const options = {
    config: { secrets: ['pin', 'code'] },
    schema: { body, response: { 200: z.object({ items: z.array(token) }) } },
  };
  let made = 0;
  const issue = () => ({ items: [{ id: ++made, code: 'SESAME', unnamed: 'SESAME' }] });
  const register = (api) => api.post('/api/admin/tokens', options, issue);
  const { admin, database } = await openApi({ standIns: [standIn(ApiRoutes, { register })] });
  const send = (note, pin, headers) =>
    admin.post('/api/admin/tokens', { note, proof: { pin } }, headers);

  expect(await ok(send('a', '1111', key))).toEqual({ items: [{ id: 1, code: 'SESAME' }] });
  expect(await ok(send('a', '1111', key))).toEqual({ items: [{ id: 1 }] });
  expect(await codeOf(send('b', '1111', key))).toBe('idempotency-key-reused');
  await ok(send('a', '2222', { 'idempotency-key': 'two' }));
  const stored = await database.tables().selectFrom('http_api_answers').selectAll().execute();
  expect(JSON.stringify(stored)).not.toContain('SESAME');
  expect(stored[1].fingerprint).toBe(stored[0].fingerprint);
});

it('replays an answer that was stored before its schema gained a member', async () => {
  const { api, mug, database } = await openApi();
  const open = () => api.post('/api/baskets', { lines: [mug()] }, key);
  const { discounts, ...older } = await ok(open());
  expect(discounts).toEqual([]);
  const answers = database.tables().updateTable('http_api_answers');
  await answers.set({ body: JSON.stringify(older) }).execute();
  const { status, body, headers } = await open();
  expect([status, body]).toEqual([201, older]);
  expect(headers.get('content-type')).toBe('application/json; charset=utf-8');
});

it('erases an answer that is about a sale and does not show which', async () => {
  const { admin, mug, sell } = await openApi();
  const { id } = await sell([mug()]);
  const ship = () => admin.post(`/api/admin/sales/${id}/shipments`, { trackingNumber: 'Z' }, key);
  expect(JSON.stringify(await ok(ship()))).not.toContain(id);
  expect(await ok(ship())).not.toHaveProperty('saleId');
  await ok(admin.post('/api/admin/personal-data/erase', { email: buyer.email }));
  expect(await codeOf(ship())).toBe('answer-erased');
});

it('uses a key up on a payment whose answer was lost, and finishes it for a repeat', async () => {
  const { card, mug, basket, pay } = await openApi();
  const [opened, { start }] = [await basket([mug()]), card];
  card.start = () => Promise.reject(new Error('socket hang up'));
  const { code, saleId } = (await pay(opened, {}, key)).body;
  expect(code).toBe('payment-unconfirmed');
  card.start = start;
  expect(await codeOf(pay(opened, { paymentMethod: 'invoice' }, key))).toBe(
    'idempotency-key-reused',
  );
  expect(await ok(pay(opened, {}, key))).toMatchObject({ id: saleId, status: 'completed' });
});

it('does not send a debt that arose later for a repeat of cancel-rest', async () => {
  const { admin, card, mug, sell } = await openApi();
  const { id } = await sell([mug(2)]);
  const post = (action, body, headers) =>
    admin.post(`/api/admin/sales/${id}/${action}`, body, headers);
  await ok(post('shipments', { lines: [mug()] }));
  await ok(post('cancel-rest', undefined, key));
  const { refund } = card;
  card.refund = async () => ({ status: 'failed', reason: 'No funds.' });
  expect(await codeOf(post('refunds', { lines: [mug()] }))).toBe('refund-refused');
  card.refund = refund;
  expect(await ok(post('cancel-rest', undefined, key))).toMatchObject({
    refunded: 1000,
    owed: 1000,
  });
});
