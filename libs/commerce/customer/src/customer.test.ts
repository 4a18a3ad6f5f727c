import { connect } from '@mortise/database/connect';
import { closeAfter, databases, manualClock } from '@mortise/testing';
import { describe, expect, it } from 'vitest';
import * as published from './index.js';

const {
  PasswordResetRequested,
  createCustomer,
  createCustomerSignIn,
  createCustomers,
  customerSchema,
} = published;
const details = {
  email: 'a@example.com',
  name: 'A',
  company: null,
  taxId: null,
  group: null,
  taxExempt: false,
};
const password = 'a long password';
const codeOf = (promise) =>
  promise.then(
    () => 'done',
    ({ code }) => code,
  );

it('makes a consumer or a business, and publishes neither class', () => {
  const made = [details, { ...details, company: 'Firm', group: 'Trade', taxExempt: true }].map(
    (one) => createCustomer('c', one, new Date(0)),
  );
  expect(made).toMatchObject([
    { kind: 'consumer', displayName: 'A', groups: ['consumer'], isTaxExempt: false },
    { kind: 'business', displayName: 'Firm (A)', groups: ['business', 'trade'], isTaxExempt: true },
  ]);
  for (const { constructor } of made) expect(Object.values(published)).not.toContain(constructor);
  expect(() => createCustomer('c', { ...details, taxExempt: true }, new Date(0))).toThrow(
    'Only a business',
  );
});

describe.each(databases)('accounts on $name', ({ newUrl }) => {
  async function open() {
    const [clock, heard] = [manualClock(), []];
    const database = closeAfter(await connect(await newUrl(), [customerSchema]));
    const signIn = createCustomerSignIn({
      database,
      clock,
      events: {
        publish: async (type, payload) =>
          void (type === PasswordResetRequested && heard.push(payload)),
      },
    });
    const session = await signIn.register({ ...details, password });
    return {
      database,
      clock,
      heard,
      signIn,
      session,
      id: session.customer.customerId,
      customers: createCustomers({ database }),
    };
  }

  it('signs in by address in any case, for thirty days, and stores no secret', async () => {
    const { database, clock, signIn, session, id } = await open();
    expect(await codeOf(signIn.signIn('a@example.com', 'another password'))).toBe(
      'wrong-credentials',
    );
    expect(await codeOf(signIn.signIn('b@example.com', password))).toBe('wrong-credentials');
    const { token } = await signIn.signIn(' A@Example.com', password);
    const rows = await Promise.all(
      ['customer_accounts', 'customer_tokens'].map((table) =>
        database.tables().selectFrom(table).selectAll().execute(),
      ),
    );
    expect(JSON.stringify(rows)).not.toMatch(new RegExp(`${password}|${token.slice(-20)}`));

    await signIn.signOut(session.token);
    expect([
      await signIn.customerOf(session.token),
      (await signIn.customerOf(token)).customerId,
    ]).toEqual([undefined, id]);
    clock.advance(30 * 24 * 60 * 60);
    expect(await signIn.customerOf(token)).toBeUndefined();
  });

  it('gives an address one account, and takes a repeat for a sign-in', async () => {
    const { signIn, customers, id } = await open();
    expect((await signIn.register({ ...details, password })).customer.customerId).toBe(id);
    const rivals = ['first password', 'second password'].map((one) =>
      codeOf(signIn.register({ ...details, email: 'B@example.com', password: one })),
    );
    expect((await Promise.all(rivals)).sort()).toEqual(['done', 'email-taken']);
    expect(await codeOf(customers.update(id, { email: 'b@EXAMPLE.com' }))).toBe('email-taken');
    expect(await customers.list({ search: 'b@', limit: 1 })).toMatchObject({
      items: [{ details: { email: 'B@example.com' } }],
      nextCursor: null,
    });
  });

  it('resets a password once, within the hour, and ends every session', async () => {
    const { clock, heard, signIn, session, id } = await open();
    await signIn.requestReset('nobody@example.com');
    await signIn.requestReset('A@example.com');
    expect(heard).toEqual([{ customerId: id }]);
    const stale = await signIn.issueResetToken(id);
    clock.advance(3600);
    const { token } = await signIn.issueResetToken(id);
    for (const wrong of [stale.token, session.token])
      expect(await codeOf(signIn.resetPassword(wrong, password))).toBe('invalid-reset-token');
    expect(await signIn.customerOf(token)).toBeUndefined();

    const twice = await Promise.all(
      [1, 2].map(() => codeOf(signIn.resetPassword(token, 'a new password'))),
    );
    expect(twice.sort()).toEqual(['done', 'invalid-reset-token']);
    expect(await signIn.customerOf(session.token)).toBeUndefined();
    expect(await codeOf(signIn.changePassword(id, password, 'a third password'))).toBe(
      'wrong-credentials',
    );
    expect(await codeOf(signIn.confirm(id, 'a new password'))).toBe('done');
  });
});
