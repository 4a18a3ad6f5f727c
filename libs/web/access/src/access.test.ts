import { hashPassword } from '@mortise/credentials';
import { Database } from '@mortise/database';
import { databaseModule } from '@mortise/database/connect';
import { Clock, compose, defaultFor } from '@mortise/modules';
import { databases, manualClock } from '@mortise/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ApiKeys, Roles, StaffSignIn, Users, accessModule } from './index.js';

const password = 'a long password';
const passwordHash = await hashPassword(password);
const codeOf = (promise) =>
  promise.then(
    () => 'done',
    ({ code }) => code,
  );

describe.each(databases)('access on $name', ({ newUrl }) => {
  async function open() {
    const clock = manualClock();
    const options = {
      defaults: [defaultFor(Clock, clock, 'manual')],
      settings: { overrides: { database: { url: await newUrl() } } },
    };
    const { services, stop } = await compose([databaseModule, accessModule], options).start({
      database: Database,
      keys: ApiKeys,
      roles: Roles,
      users: Users,
      signIn: StaffSignIn,
    });
    onTestFinished(stop);
    return { ...services, clock };
  }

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
});
