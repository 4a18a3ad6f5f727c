import { standIn } from '@mortise/module-testkit';
import { PersonalData } from '@mortise/personal-data';
import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { codeOf, email, openAccount, password } from './customer.fixture.js';
import { EmailVerificationRequested } from './index.js';

const DAY = 86_400;

async function open(url) {
  const shop = await openAccount({
    url,
    record: [EmailVerificationRequested],
    standIns: [standIn(PersonalData, { name: 'asked', exportFor: async (person) => person })],
  });
  const { customers, verification, id } = shop;
  return {
    ...shop,
    isVerified: async () => (await customers.get(id)).isEmailVerified,
    newToken: async () => (await verification.issueToken(id)).token,
    use: (token) => codeOf(verification.verify(id, token)),
    asked: async () => (await shop.events()).map(({ payload }) => payload),
  };
}

it.each(databases)(
  'verifies an address once, within a day, by a token that is stored nowhere ($name)',
  async ({ newUrl }) => {
    const { database, clock, signIn, verification, session, id, isVerified, newToken, use, asked } =
      await open(await newUrl());
    expect([await isVerified(), await asked()]).toEqual([false, [{ customerId: id }]]);
    const stale = await newToken();
    clock.advance(DAY);
    const [token, spare] = [await newToken(), await newToken()];
    const rows = await database.tables().selectFrom('customer_tokens').selectAll().execute();
    expect(JSON.stringify(rows)).not.toContain(token.slice(-20));
    for (const wrong of [stale, session.token, (await signIn.issueResetToken(id)).token, ''])
      expect(await use(wrong)).toBe('invalid-verification-token');
    expect([await signIn.customerOf(token), await isVerified()]).toEqual([undefined, false]);

    expect((await Promise.all([use(` ${token}`), use(token)])).sort()).toEqual([
      'done',
      'invalid-verification-token',
    ]);
    expect([await isVerified(), await use(spare)]).toEqual([true, 'invalid-verification-token']);
    await verification.sendAgain(id);
    expect([await verification.issueToken(id), (await asked()).length]).toEqual([undefined, 1]);
  },
);

it("takes no token that was mailed for another's account", async () => {
  const { signIn, verification, use, isVerified } = await open();
  const { customer } = await signIn.register({ email: 'b@example.com', password, name: 'B' });
  const { token } = await verification.issueToken(customer.customerId);
  expect([await use(token), await isVerified()]).toEqual(['invalid-verification-token', false]);
});

it('asks again for each new address, and for no other change', async () => {
  const { customers, signIn, verification, id, isVerified, newToken, use, asked } = await open();
  const forTheOld = await newToken();
  await customers.update(id, { email: 'b@example.com' });
  expect(await use(forTheOld)).toBe('invalid-verification-token');
  const { email: to, token } = await verification.issueToken(id);
  expect([to, await use(token)]).toEqual(['b@example.com', 'done']);

  await customers.update(id, { email: 'B@example.com', group: 'trade' });
  await customers.updateOwn(id, { name: 'B', email });
  await signIn.changePassword(id, password, 'a new password');
  expect([await isVerified(), (await asked()).length]).toEqual([true, 2]);
  await customers.update(id, { email });
  expect([await isVerified(), (await asked()).length]).toEqual([false, 3]);
});

it('sends the mail again three times, and then once a day', async () => {
  const { verification, clock, id, asked } = await open();
  const again = () => codeOf(verification.sendAgain(id));
  expect((await Promise.all([again(), again(), again(), again()])).sort()).toEqual([
    'done',
    'done',
    'done',
    'too-many-tries',
  ]);
  clock.advance(DAY - 60);
  await expect(verification.sendAgain(id)).rejects.toMatchObject({ details: { retryAfter: 60 } });
  clock.advance(60);
  expect([await again(), await again(), (await asked()).length]).toEqual([
    'done',
    'too-many-tries',
    5,
  ]);
});

it("keeps a stranger from what was done under an address, and gives the account to the address's owner", async () => {
  const { signIn, privacy, session: stranger, id } = await open();
  const reached = async () => (await privacy.exportFor({ customerId: id })).asked;
  expect(await reached()).toEqual({ customerId: id });

  const owner = await signIn.resetPassword(
    (await signIn.issueResetToken(id)).token,
    "the owner's own",
  );
  expect([owner.customer.isEmailVerified, await signIn.customerOf(stranger.token)]).toEqual([
    true,
    undefined,
  ]);
  expect(await reached()).toEqual({ customerId: id, email });
});
