import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { codeOf, email, openAccount, password } from './customer.fixture.js';
import { createCustomerSignIn } from './index.js';

const changes = {
  password: async ({ signIn, id }) =>
    signIn.resetPassword((await signIn.issueResetToken(id)).token, "the owner's own"),
  address: ({ customers, id }) => customers.update(id, { email: 'b@example.com' }),
};

it.each([
  ['signing in', 'password', (signIn) => signIn.signIn(email, password)],
  ['signing in', 'address', (signIn) => signIn.signIn(email, password)],
  [
    'a change of password',
    'password',
    (signIn, id) => signIn.changePassword(id, password, "a thief's own"),
  ],
])(
  'refuses %s if the %s is changed while the password is being checked',
  async (_, changed, attempt) => {
    const shop = await openAccount();
    const { database, clock, id } = shop;
    let change;
    // The password is checked before the first transaction begins.
    const transaction = async (work) => {
      await (change ??= changes[changed](shop));
      return database.transaction(work);
    };
    const signIn = createCustomerSignIn({ clock, database: { ...database, transaction } });
    expect(await codeOf(attempt(signIn, id))).toBe('wrong-credentials');
  },
);

it('ends sessions and reset links when the address changes, and not for its capital letters', async () => {
  const { signIn, customers, session, id } = await openAccount();
  const { token } = await signIn.issueResetToken(id);
  await customers.update(id, { email: email.toUpperCase(), group: 'trade' });
  expect(await signIn.customerOf(session.token)).toBeDefined();
  await customers.update(id, { email: 'b@example.com' });
  expect(await signIn.customerOf(session.token)).toBeUndefined();
  expect(await codeOf(signIn.resetPassword(token, 'a new password'))).toBe('invalid-reset-token');
  expect([
    await customers.customerIdOf(email),
    await customers.customerIdOf('B@example.com'),
    await customers.emailOf(id),
  ]).toEqual([undefined, id, 'b@example.com']);
});

it.each(databases)(
  "keeps a basket from release 0.1.0 its customer's only while a session from then lasts ($name)",
  async ({ newUrl }) => {
    const { database, signIn, sessions, session, id } = await openAccount({ url: await newUrl() });
    const sessionId = signIn.sessionIdOf(session.token);
    expect(await signIn.customerOf(sessionId)).toBeUndefined();
    expect([
      await sessions.isLive(id, sessionId),
      await sessions.isLive('other', sessionId),
      await sessions.isLive(id, ''),
    ]).toEqual([true, false, false]);

    await database.tables().updateTable('customer_tokens').set({ issued_at: null }).execute();
    expect(await sessions.isLive(id, '')).toBe(true);
    await signIn.signOut(session.token);
    expect(await sessions.isLive(id, '')).toBe(false);
  },
);
