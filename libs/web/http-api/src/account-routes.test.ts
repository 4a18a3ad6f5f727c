import { CustomerSignIn, PasswordResetRequested } from '@mortise/customer';
import { codeOf, ok } from '@mortise/module-testkit';
import { buyer } from '@mortise/testing';
import { expect, it } from 'vitest';
import { openApi, password } from './api.fixture.js';

const ADDRESSES = '/api/account/addresses';
const { email } = buyer;

it("shows a customer their own sales and addresses, and nobody else's", async () => {
  const { register, sell, mug, api, admin } = await openApi();
  const [own, other] = [await register(), await register('other@example.com')];
  await sell([mug()]);
  const sale = await sell([mug()], { customerId: own.id });
  const { id } = await ok(own.post(ADDRESSES, buyer.shippingAddress));

  expect((await ok(own.get('/api/account/sales'))).items).toMatchObject([{ id: sale.id }]);
  for (const list of ['sales', `sales?customerId=${own.id}`, 'addresses'])
    expect((await ok(other.get(`/api/account/${list}`))).items).toEqual([]);
  expect(await codeOf(other.put(`${ADDRESSES}/${id}`, buyer.shippingAddress))).toBe(
    'address-not-found',
  );
  await other.delete(`${ADDRESSES}/${id}`);
  expect((await ok(own.get(ADDRESSES))).items).toHaveLength(1);
  for (const client of [api, admin])
    expect(await codeOf(client.get('/api/account'))).toBe('unauthenticated');
});

it('adds, replaces and removes an address', async () => {
  const own = await (await openApi()).register();
  const { status, body } = await own.post(ADDRESSES, buyer.shippingAddress);
  expect([status, body.address]).toEqual([201, buyer.shippingAddress]);
  const moved = { ...buyer.shippingAddress, city: 'Testville' };
  await ok(own.put(`${ADDRESSES}/${body.id}`, moved));
  expect((await ok(own.get(ADDRESSES))).items).toEqual([{ id: body.id, address: moved }]);
  await ok(own.delete(`${ADDRESSES}/${body.id}`));
  expect((await ok(own.get(ADDRESSES))).items).toEqual([]);
});

it('leaves the group and the tax exemption to the merchant', async () => {
  const { register, admin } = await openApi();
  const firm = await register(email, { company: 'Firm', taxId: 'X1', taxExempt: true });
  expect((await ok(firm.get('/api/account'))).taxExempt).toBe(false);
  expect(await codeOf(firm.put('/api/account', { group: 'trade' }))).toBe('invalid-request');
  await ok(admin.put(`/api/admin/customers/${firm.id}`, { taxExempt: true }));
  expect(await ok(firm.put('/api/account', { name: 'Another Buyer' }))).toMatchObject({
    name: 'Another Buyer',
    taxExempt: true,
  });
  expect((await ok(firm.put('/api/account', { taxId: 'X2' }))).taxExempt).toBe(false);
});

it('lets the merchant search the customers', async () => {
  const { register, admin } = await openApi();
  await register();
  const { id } = await register('other@example.com');
  expect((await ok(admin.get('/api/admin/customers?q=other'))).items).toMatchObject([{ id }]);
});

it('exports and erases a person once their sales are finished, and keeps the books', async () => {
  const { register, sell, mug, api, admin, discrepancies } = await openApi();
  const own = await register();
  await ok(own.post(ADDRESSES, buyer.shippingAddress));
  const sales = [await sell([mug()], { customerId: own.id }), await sell([mug()])];
  expect(await ok(own.get('/api/account/export'))).toMatchObject({
    account: { email },
    addresses: [buyer.shippingAddress],
    purchases: [{ sale: { id: sales[0].id } }],
  });
  const byEmail = await ok(admin.get('/api/admin/personal-data?email=SHOPPER@example.com'));
  expect(byEmail.purchases).toHaveLength(2);

  const erase = (given) => own.post('/api/account/erase', { password: given });
  expect(await codeOf(erase(password))).toBe('sale-unfinished');
  for (const { id } of sales) await ok(admin.post(`/api/admin/sales/${id}/shipments`, {}));
  expect(await codeOf(erase('not the password'))).toBe('wrong-credentials');
  await ok(erase(password));
  expect((await ok(api.get(`/api/sales/${sales[1].id}`))).email).toBe(email);
  await ok(admin.post('/api/admin/personal-data/erase', { email }));

  const { items } = await ok(admin.get('/api/admin/sales'));
  expect(JSON.stringify(items)).not.toMatch(/shopper|Example/i);
  expect(items).toMatchObject(Array(2).fill({ paid: 1000, shippingAddress: { country: 'US' } }));
  expect(await codeOf(own.get('/api/account'))).toBe('unauthenticated');
  expect((await ok(admin.get('/api/admin/customers'))).items).toEqual([]);
  expect(await discrepancies()).toEqual([]);
});

it('registers, signs in, and signs out of one session', async () => {
  const { api, as } = await openApi();
  const first = await api.post('/api/customers', { email, password, name: 'A', company: 'Firm' });
  const second = await api.post('/api/sessions', { email, password });
  const customer = { email, kind: 'business', registeredAt: '2030-01-01T00:00:00.000Z' };
  expect([first, second]).toMatchObject(Array(2).fill({ status: 201, body: { customer } }));
  await ok(as(first.body.token).delete('/api/account/session'));
  expect(await codeOf(as(first.body.token).delete('/api/account/session'))).toBe('unauthenticated');
  expect(await ok(as(second.body.token).get('/api/account'))).toMatchObject(customer);
});

it('changes a password for whoever knows the old one, and starts a new session', async () => {
  const { as, register } = await openApi();
  const own = await register();
  const change = (currentPassword) =>
    own.put('/api/account/password', { currentPassword, password: 'a new password' });
  expect(await codeOf(change('not the password'))).toBe('wrong-credentials');
  const { token } = await ok(change(password));
  expect(await codeOf(own.get('/api/account'))).toBe('unauthenticated');
  expect((await ok(as(token).get('/api/account'))).id).toBe(own.id);
});

it('resets a password, and does not tell whether an address has an account', async () => {
  const { api, register, signIn, events } = await openApi({
    record: [PasswordResetRequested],
    wanted: { signIn: CustomerSignIn },
  });
  const own = await register();
  for (const one of [email, 'nobody@example.com'])
    expect((await api.post('/api/password-resets', { email: one })).status).toBe(202);
  expect(await events()).toMatchObject([{ payload: { customerId: own.id } }]);

  const { token } = await signIn.issueResetToken(own.id);
  await ok(api.put('/api/password-resets', { token, password: 'a new password' }));
  expect(await codeOf(own.get('/api/products'))).toBe('unauthenticated');
  await ok(api.post('/api/sessions', { email, password: 'a new password' }));
});

it.each([
  ['sessions', () => ({ email, password })],
  ['password-resets', () => ({ email })],
  ['customers', (n) => ({ email: `${n}@example.com`, password, name: 'A' })],
])('limits how often one client posts to /api/%s', async (route, bodyOf) => {
  const { api } = await openApi({ settings: { web: { rateLimit: true, maxTries: 2 } } });
  const pauses = [];
  for (const n of [1, 2, 3]) {
    const { status, headers } = await api.post(`/api/${route}`, bodyOf(n));
    pauses.push(status === 429 && headers.get('retry-after'));
  }
  expect(pauses).toEqual([false, false, '900']);
});
