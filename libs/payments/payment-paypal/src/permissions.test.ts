import { money } from '@mortise/money';
import { expect, it } from 'vitest';
import { approved, captured } from './paypal.fixture.js';

it.each([
  [/PERMISSION_DENIED.*may not/, (provider) => (provider.forbidden = /refund/)],
  [
    /invalid_client.*paypal\.clientSecret/,
    (provider) => (provider.revokeTokens(), (provider.isSecretRevoked = true)),
  ],
])('refuses a refund with %s', async (reason, lockOut) => {
  const { provider, method, outcome } = await captured();
  lockOut(provider);
  const request = {
    refundId: 'refund_1',
    paymentReference: outcome.reference,
    amount: money(500, 'USD'),
  };
  expect(await method.refund({ ...request, reference: null })).toEqual({
    ...{ status: 'failed', mayExist: true },
    reason: expect.stringMatching(reason),
  });
});

it("does not blame the shopper's funds for a capture that the app may not make", async () => {
  const { provider, method, payment, logger } = await approved();
  provider.forbidden = /capture$/;
  expect(await method.capture(payment)).toEqual({ status: 'failed', cause: 'unavailable' });
  expect(logger.entries).toMatchObject([
    { level: 'error', cause: expect.stringContaining('may not') },
  ]);
  provider.forbidden = /./;
  await expect(method.lookUp(payment)).rejects.toThrow('may not');
});
