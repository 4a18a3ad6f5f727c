import { expect, it } from 'vitest';
import { codeOf, password, passwordHash, startAccess } from './access.fixture.js';
import { createStaffSignIn } from './sign-in.js';

async function open() {
  const access = await startAccess();
  await access.roles.save({ name: 'packer', permissions: [] });
  const user = await access.users.save({ email: 'a@example.com', role: 'packer', passwordHash });
  return { ...access, user };
}

it('starts no session with a password that is changed while it is being checked', async () => {
  const { database, clock, roles, users, user } = await open();
  // The password is checked before the first transaction begins.
  async function transaction(work) {
    await users.save({ ...user, passwordHash: `${passwordHash.slice(0, -8)}00000000` }, user.id);
    return database.transaction(work);
  }
  const signIn = createStaffSignIn({ clock, roles, database: { ...database, transaction } });
  expect(await codeOf(signIn.signIn(user.email, password))).toBe('wrong-credentials');
});

it("ends a user's sessions when their address changes, and not when it is saved as it was", async () => {
  const { users, user, signIn } = await open();
  const token = await signIn.signIn(user.email, password);
  await users.save({ ...user, email: 'A@example.com' }, user.id);
  expect(await signIn.holderOf(token)).toBeDefined();
  await users.save({ ...user, email: 'successor@example.com' }, user.id);
  expect(await signIn.holderOf(token)).toBeUndefined();
});
