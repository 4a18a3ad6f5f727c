import { conformanceChecks } from '@mortise/payment-testkit';
import { it } from 'vitest';
import { createTestBank } from './test-bank.js';

function open() {
  const { method, payments, decide } = createTestBank();
  let mishap;
  const provider = {
    // With no network, there is no answer to lose or to wait for.
    arrange: (next) => (mishap = next),
    pay(url) {
      const { request } = payments.get(url.split('/').at(-1));
      if (mishap === 'wrong-amount')
        request.amount = { ...request.amount, amount: request.amount.amount - 1 };
      decide(request.attemptId, mishap !== 'decline');
    },
    books(id) {
      const { outcome, refunds } = payments.get(id);
      return {
        opened: payments.size,
        charged: outcome.amount?.amount ?? 0,
        refunded: [...refunds.values()].reduce((a, b) => a + b, 0),
      };
    },
  };
  return { method, provider };
}

it.each(await conformanceChecks(open))('$name', ({ run }) => run());
