import { EmailVerification, EmailVerificationRequested } from '@mortise/customer';
import { codeOf, ok } from '@mortise/module-testkit';
import { expect, it } from 'vitest';
import { openApi } from './api.fixture.js';

const PATH = '/api/account/email-verification';

it("verifies a signed-in customer's address, whose guest orders their export then has", async () => {
  const { register, api, admin, verification, events, sell, mug } = await openApi({
    wanted: { verification: EmailVerification },
    record: [EmailVerificationRequested],
    settings: { web: { rateLimit: true, maxTries: 1 } },
  });
  await sell([mug()]);
  const own = await register();
  const state = async () => [
    (await ok(own.get('/api/account'))).emailVerified,
    (await ok(admin.get('/api/admin/customers'))).items[0].emailVerified,
    (await ok(own.get('/api/account/export'))).purchases.length,
  ];
  expect(await state()).toEqual([false, false, 0]);
  expect([(await own.post(PATH)).status, await codeOf(own.post(PATH))]).toEqual([
    202,
    'too-many-tries',
  ]);
  expect(await events()).toHaveLength(2);

  const { token } = await verification.issueToken(own.id);
  expect([
    await codeOf(api.put(PATH, { token })),
    await codeOf(own.put(PATH, { token: 'verify_guess' })),
    await codeOf(own.put('/api/account', { emailVerified: true })),
  ]).toEqual(['unauthenticated', 'invalid-verification-token', 'invalid-request']);
  expect((await ok(own.put(PATH, { token }))).emailVerified).toBe(true);
  expect(await state()).toEqual([true, true, 1]);
});
