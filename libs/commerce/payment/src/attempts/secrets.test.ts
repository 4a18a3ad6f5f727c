import { databases } from '@mortise/testing';
import { expect, it } from 'vitest';
import { openOrder } from '../orders.fixture.js';

it('gives a secret to one call of `start`, and keeps it out of what that answers', async () => {
  const start = ({ input }) => ({
    status: 'failed',
    cause: 'declined',
    reason: `${input.pin} is wrong.`,
  });
  const { payments, attempt, current } = await openOrder(await databases[0].newUrl(), { start });
  await payments.start(attempt, { short: '47', pin: '4711' });
  const stored = (await current()).attempt;
  expect([stored.outcome.reason, stored.request]).toEqual(['*** is wrong.', attempt.request]);
});
