import { databases } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import { codeOf, password, passwordHash, startAccess } from './access.fixture.js';

describe.each(databases)('access on $name', ({ newUrl }) => {
  const open = async () => startAccess(await newUrl());

  it('knows a key until it is revoked, without storing it', async () => {
    const { keys, database } = await open();
    expect(await codeOf(keys.create('root'))).toBe('unknown-role');
    const key = await keys.create('admin');
    const [row] = await database.tables().selectFrom('access_api_keys').selectAll().execute();
    expect(JSON.stringify(row)).not.toContain(key.slice(-20));
    expect((await keys.holderOf(key)).can('anything')).toBe(true);
    expect(await keys.holderOf(row.hash)).toBeUndefined();
    await keys.revoke(key);
    expect([await keys.holderOf(key), await codeOf(keys.revoke(key))]).toEqual([
      undefined,
      'api-key-not-found',
    ]);
  });

  it('allows a role what it has now, and keeps it while it is in use', async () => {
    const { keys, roles } = await open();
    await roles.save({ name: 'packer', permissions: ['sales.view'] });
    const key = await keys.create('packer');
    await roles.save({ name: 'packer', permissions: ['sales.ship'] });
    expect(['sales.view', 'sales.ship', undefined, ''].map((await keys.holderOf(key)).can)).toEqual(
      [false, true, false, false],
    );
    expect([
      await codeOf(roles.remove('packer')),
      await codeOf(roles.save({ name: 'admin', permissions: [] })),
    ]).toEqual(['still-in-use', 'invalid-role']);
  });

  it('keeps one admin when two remove each other at once', async () => {
    const { users } = await open();
    const both = [
      await users.save({ email: 'a@example.com', role: 'admin', passwordHash }),
      await users.save({ email: 'b@example.com', role: 'admin', passwordHash }),
    ];
    expect((await Promise.all(both.map(({ id }) => codeOf(users.remove(id))))).sort()).toEqual([
      'done',
      'last-admin',
    ]);
  });

  it('ends a session when it is idle, when it is old, and with a new password', async () => {
    const { users, signIn, clock } = await open();
    const user = await users.save({ email: 'A@example.com', role: 'admin', passwordHash });
    const start = () => signIn.signIn('a@example.com', password);
    const isLive = async (token) => (await signIn.holderOf(token)) !== undefined;
    const [idle, busy] = [await start(), await start()];
    const hours = [];
    for (let hour = 1; hour <= 12; hour++) {
      clock.advance(3600);
      hours.push(await isLive(busy));
      if (hour === 2) expect(await isLive(idle)).toBe(false);
    }
    expect(hours).toEqual([...Array(11).fill(true), false]);
    const fresh = await start();
    await users.save({ ...user, passwordHash }, user.id);
    expect([await isLive(fresh), await codeOf(signIn.signIn('a@example.com', 'another'))]).toEqual([
      false,
      'wrong-credentials',
    ]);
  });

  it('lists keys oldest first, by name and last characters, and revokes one by its id', async () => {
    const { keys, clock } = await open();
    const [first, createdAt] = [await keys.create('admin', ' Warehouse '), clock.now()];
    clock.advance(1);
    const second = await keys.create('admin');
    const listed = await keys.list();
    expect(listed).toMatchObject([
      { label: `Warehouse …${first.slice(-4)}`, role: 'admin', createdAt },
      { label: `…${second.slice(-4)}` },
    ]);
    await keys.revoke(listed[0].id);
    expect([await keys.holderOf(first), (await keys.holderOf(second)).name]).toEqual([
      undefined,
      `API key ${listed[1].label}`,
    ]);
  });

  it('removes a role once no user has it', async () => {
    const { roles, users } = await open();
    await roles.save({ name: 'packer', permissions: ['sales.view', 'sales.ship'] });
    await roles.save({ name: 'guest', permissions: [] });
    const user = await users.save({ email: 'a@example.com', role: 'guest', passwordHash });
    expect([
      await codeOf(roles.remove('guest')),
      await codeOf(roles.save({ name: 'Head Packer', permissions: [] })),
    ]).toEqual(['still-in-use', 'invalid-role']);
    await users.remove(user.id);
    await roles.remove('guest');
    expect(await roles.list()).toEqual([
      { name: 'packer', permissions: ['sales.view', 'sales.ship'] },
    ]);
  });

  it('refuses a user who could not sign in or be told from another, and keeps the last admin one', async () => {
    const { users, roles } = await open();
    await roles.save({ name: 'packer', permissions: [] });
    const boss = await users.save({ email: 'boss@example.com', role: 'admin', passwordHash });
    const other = { email: 'other@example.com', role: 'packer', passwordHash };
    expect([
      await codeOf(users.save({ ...other, email: 'other' })),
      await codeOf(users.save({ ...other, email: 'BOSS@example.com' })),
      await codeOf(users.save({ ...other, role: 'root' })),
      await codeOf(users.save({ ...other, passwordHash: undefined })),
      await codeOf(users.save(other, 'user_unknown')),
      await codeOf(users.save({ ...boss, role: 'packer' }, boss.id)),
    ]).toEqual([
      'invalid-email',
      'email-taken',
      'unknown-role',
      'invalid-password',
      'record-not-found',
      'last-admin',
    ]);
    expect(await users.list()).toEqual([boss]);
  });

  it('gives a session the role that its user has now, until they sign out or are removed', async () => {
    const { users, roles, signIn } = await open();
    await roles.save({ name: 'guest', permissions: [] });
    await roles.save({ name: 'packer', permissions: ['sales.ship'] });
    const user = await users.save({ email: 'a@example.com', role: 'guest', passwordHash });
    const [one, other] = [
      await signIn.signIn(' A@example.com', password),
      await signIn.signIn('a@example.com', password),
    ];
    expect((await signIn.holderOf(one)).can('sales.ship')).toBe(false);
    await users.save({ ...user, role: 'packer' }, user.id);
    expect((await signIn.holderOf(one)).can('sales.ship')).toBe(true);

    await signIn.signOut(one);
    expect([await signIn.holderOf(one), await signIn.holderOf(other)]).toMatchObject([
      undefined,
      { id: user.id, name: 'a@example.com' },
    ]);
    await users.remove(user.id);
    expect([
      await signIn.holderOf(other),
      await codeOf(signIn.signIn('a@example.com', password)),
    ]).toEqual([undefined, 'wrong-credentials']);
  });
});
