import { ApiKeys } from '@mortise/access';
import { CustomerSignIn, Customers } from '@mortise/customer';
import { Fulfilment } from '@mortise/fulfilment';
import { visitorAt } from '@mortise/module-testkit';
import { databases } from '@mortise/testing';
import { providePermissions } from '@mortise/web-kit';
import { expect, it } from 'vitest';
import { openAdmin, password, passwordHash } from '../admin.fixture.js';

it('makes a role and a user, who then sees only what the role allows', async () => {
  const { boss, address, users } = await openAdmin();
  await users.save({ email: 'owner@example.com', role: 'admin', passwordHash });
  await boss.submit('/admin/roles/-/new', { name: 'packer', 'sales.view': 'on' });
  expect((await boss.submit('/admin/roles/-/new', { name: 'packer' })).alert).toContain(
    'already a role',
  );
  expect((await boss.open('/admin/roles')).rows).toEqual([['packer', 'sales.view']]);

  const email = 'packer@example.com';
  const user = await boss.submit('/admin/users/-/new', { email, password });
  expect((await boss.open('/admin/users?q=pack')).rows).toEqual([[email, 'packer']]);
  const packer = visitorAt(address);
  const statusOf = async (path) => (await packer.send(path)).status;
  await packer.submit('/admin/sign-in', { email, password });
  expect([await statusOf('/admin/sales'), await statusOf('/admin/users')]).toEqual([200, 403]);

  const promoted = await user.submit(user.path, { role: 'admin' });
  expect(await statusOf('/admin/users')).toBe(200);
  await promoted.submit('/remove');
  expect(await statusOf('/admin/users')).toBe(303);
});

it('keeps in a role the permissions of a module that is switched off', async () => {
  const url = await databases[0].newUrl();
  const withNews = await openAdmin({ url, standIns: providePermissions({ 'news.edit': 'Write' }) });
  await withNews.roles.save({ name: 'writer', permissions: ['sales.view', 'news.edit'] });
  const { boss, roles } = await openAdmin({ url });
  await boss.submit('/admin/roles/writer', { 'sales.view': undefined, 'stock.view': 'on' });
  expect((await roles.list())[0].permissions.toSorted()).toEqual(['news.edit', 'stock.view']);
});

it('shows a new API key once, logs it without its secret, and revokes it', async () => {
  const { boss, keys } = await openAdmin({ wanted: { keys: ApiKeys } });
  const made = await boss.submit('/admin/keys', { name: 'Till' });
  const [, key] = /<code>(.*?)</.exec(made.html);
  expect(made.rows).toEqual([
    [expect.stringContaining('Till'), 'admin', expect.stringContaining('2030'), 'Revoke'],
  ]);
  expect(await keys.holderOf(key)).toBeDefined();
  expect((await boss.submit('/admin/keys?sort=Made', {}, '/revoke')).text).toContain(
    'Revoked the API key “Till',
  );
  expect(await keys.holderOf(key)).toBeUndefined();
  const { text } = await boss.open('/admin/log');
  expect([
    text.includes('Made the API key “Till” with the role admin.'),
    text.includes(key),
  ]).toEqual([true, false]);
});

it('edits, exports and erases a customer, and logs nothing that is theirs', async () => {
  const { boss, staff, signIn, customers, fulfilment, sell, mug } = await openAdmin({
    wanted: { signIn: CustomerSignIn, customers: Customers, fulfilment: Fulfilment },
  });
  const email = 'c@example.com';
  const { customerId } = (await signIn.register({ email, name: 'Test Shopper', password }))
    .customer;
  const sale = await sell([mug()], { customerId });
  await sell([mug()]);

  const path = `/admin/customers/${customerId}`;
  const changes = { group: 'trade', company: 'Firm', taxId: 'X1' };
  const edited = await boss.submit(path, { ...changes, taxExempt: 'on' });
  expect((await customers.get(customerId)).details).toEqual({
    ...changes,
    email,
    name: 'Test Shopper',
    taxExempt: true,
  });
  expect(edited.rows.map(([number]) => number)).toEqual(['1001']);
  expect((await boss.open('/admin/customers?sort=email')).rows).toEqual([
    [email, 'no', expect.stringContaining('Firm'), 'business', 'trade', 'January 1, 2030'],
  ]);
  expect((await boss.open('/admin/customers?q=nobody')).rows).toEqual([]);
  expect((await staff('looker', ['customers.view']).open(path)).text).not.toMatch(
    /1001|Download|Remove/,
  );

  const exported = await boss.send(`${path}/export`);
  expect(exported.headers.get('content-disposition')).toContain('attachment');
  expect(await exported.json()).toMatchObject({ account: { email } });
  expect((await edited.submit('/remove')).status).toBe(409);
  await fulfilment.ship({ saleId: sale.id });
  expect((await edited.submit('/remove')).rows).toEqual([]);
  expect((await boss.open('/admin/log')).text).toMatch(
    /^(?!.*(c@example|Shopper)).*Removed the customer/s,
  );
});
