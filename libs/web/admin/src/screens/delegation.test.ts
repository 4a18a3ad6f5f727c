import { ApiKeys, StaffSignIn } from '@mortise/access';
import { visitorAt } from '@mortise/module-testkit';
import { defineModule, wrap } from '@mortise/modules';
import { expect, it, vi } from 'vitest';
import { openAdmin, password, passwordHash } from '../admin.fixture.js';

it('lets nobody give, or take over, a right that they do not have', async () => {
  const { address, users, roles, keys } = await openAdmin({ wanted: { keys: ApiKeys } });
  await roles.save({ name: 'manager', permissions: ['access.edit', 'sales.view'] });
  await roles.save({ name: 'looker', permissions: ['sales.view'] });
  await roles.save({ name: 'refunder', permissions: ['sales.view', 'sales.refund'] });
  const user = (role) => users.save({ email: `${role}@example.com`, role, passwordHash });
  const [boss, self, refunder, looker] = [
    await user('admin'),
    await user('manager'),
    await user('refunder'),
    await user('looker'),
  ];
  const manager = visitorAt(address);
  await manager.submit('/admin/sign-in', { email: self.email, password });
  const everything = async () => [await users.list(), await roles.list(), await keys.list()];

  const before = await everything();
  for (const [path, fields, lacking] of [
    ['/admin/keys', { name: 'Till', role: 'admin' }, 'role admin'],
    ['/admin/keys', { name: 'Till', role: 'refunder' }, 'sales.refund'],
    ['/admin/users/-/new', { email: 'new@example.com', role: 'admin', password }, 'role admin'],
    [`/admin/users/${self.id}`, { role: 'refunder' }, 'sales.refund'],
    [`/admin/users/${boss.id}`, { password: 'taken over' }, 'role admin'],
    [`/admin/users/${refunder.id}`, { role: 'looker' }, 'sales.refund'],
    ['/admin/roles/manager', { 'stock.edit': 'on' }, 'stock.edit'],
    ['/admin/roles/-/new', { name: 'counter', 'stock.edit': 'on' }, 'stock.edit'],
  ]) {
    const { status, text } = await manager.submit(path, fields);
    expect.soft([status, text], path).toEqual([403, expect.stringContaining(lacking)]);
  }
  expect((await manager.submit(`/admin/users/${refunder.id}`, {}, '/remove')).status).toBe(403);
  expect(await everything()).toEqual(before);

  for (const [path, fields] of [
    ['/admin/keys', { name: 'Till', role: 'looker' }],
    [`/admin/users/${looker.id}`, { role: 'manager' }],
    ['/admin/roles/refunder', { 'access.edit': 'on' }],
  ])
    expect((await manager.submit(path, fields)).status, path).toBe(200);
});

it('does not let a change of password undo a reset that is made meanwhile', async () => {
  const meanwhile = vi.fn();
  const signOut = { around: async (next, token) => next(token).then(meanwhile) };
  const racing = defineModule({
    name: 'racing',
    wraps: [wrap(StaffSignIn, { order: 1, create: () => ({ signOut }) })],
  });
  const { address, users, signIn } = await openAdmin({
    optional: [racing],
    wanted: { signIn: StaffSignIn },
  });
  const user = await users.save({ email: 'a@example.com', role: 'admin', passwordHash });
  const thief = visitorAt(address);
  await thief.submit('/admin/sign-in', { email: user.email, password });
  meanwhile.mockImplementationOnce(() => users.save({ ...user, passwordHash }, user.id));
  await thief.submit('/admin/password', { current: password, password: "a thief's own" });
  expect(await signIn.signIn(user.email, password)).toMatch(/^staff_/);
});
