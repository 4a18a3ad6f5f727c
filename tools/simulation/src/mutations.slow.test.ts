import { copyWorkspace, databases, run } from '@mortise/testing';
import { expect, it } from 'vitest';

const postgres = process.env.MORTISE_TEST_POSTGRES;

async function simulateWith(file, removed, replacement, database) {
  const copy = copyWorkspace();
  copy.edit(file, (text) => text.replace(removed, replacement));
  const command = [
    'npx',
    'vitest',
    'run',
    'histories.test.ts',
    '--bail',
    '1',
    '--testNamePattern',
    database,
  ];
  const { status, stderr } = await run(command, {
    ...copy,
    env: postgres ? { MORTISE_TEST_POSTGRES: postgres } : {},
  });
  expect(status).toBe(1);
  return stderr;
}

// SQLite has one writer, so there the row lock has nothing to do.
it.runIf(databases.length > 1)('the simulation fails without the stock lock', async () => {
  const failure = await simulateWith(
    'libs/commerce/inventory/src/stock-store.ts',
    '.forUpdate()',
    '',
    'PostgreSQL',
  );
  expect(failure).toMatch(/AssertionError: oversold|its ledger adds up to/);
});

it("the simulation fails without Stripe's idempotency key", async () => {
  const failure = await simulateWith(
    'libs/payments/payment-stripe/src/provider.ts',
    '{ idempotencyKey: request.attemptId }',
    '{}',
    'SQLite',
  );
  expect(failure).toMatch(/AssertionError: opened twice/);
});

it('the simulation fails if checkout does not keep to one key for an attempt', async () => {
  const fresh = 'method.start({ ...attempt.request, attemptId: crypto.randomUUID() })';
  const failure = await simulateWith(
    'libs/commerce/checkout/src/pursue.ts',
    'method.start(attempt.request)',
    fresh,
    'SQLite',
  );
  expect(failure).toMatch(/AssertionError: (opened twice|differs from the provider)/);
});
