import assert from 'node:assert/strict';
import type { Check } from './check.js';
import { TOTAL } from './sample-order.js';
import { orUnknown, type Trial } from './trial.js';

const appliesTo: Check['appliesTo'] = ({ method }) => method.refund;

export const refundChecks: readonly Check[] = [
  {
    name: 'refunds in parts, and refuses more than was paid',
    appliesTo,
    async run(trial: Trial): Promise<void> {
      const { reference } = await trial.pay();
      assert.notEqual((await trial.refund(reference, 'a', 3000)).status, 'failed');
      assert.equal(trial.books.refunded, 3000);
      assert.notEqual((await trial.refund(reference, 'b', TOTAL - 3000)).status, 'failed');
      assert.equal((await trial.refund(reference, 'c', 100)).status, 'failed');
      assert.equal(trial.books.refunded, TOTAL);
    },
  },
  {
    name: 'pays a repeated refund once',
    appliesTo,
    async run(trial: Trial): Promise<void> {
      const { reference } = await trial.pay();
      await Promise.allSettled([1, 2, 3].map(() => trial.refund(reference, 'a', 3000)));
      assert.notEqual((await trial.refund(reference, 'a', 3000)).status, 'failed');
      assert.equal(trial.books.refunded, 3000);
    },
  },
  {
    name: 'does not call a refund failed when its answer is lost',
    appliesTo,
    async run(trial: Trial): Promise<void> {
      const { reference } = await trial.pay();
      trial.provider.arrange('lose-answer');
      assert.notEqual((await orUnknown(trial.refund(reference, 'a', TOTAL)))?.status, 'failed');
      assert.notEqual((await trial.refund(reference, 'a', TOTAL)).status, 'failed');
      assert.equal(trial.books.refunded, TOTAL);
    },
  },
  {
    name: 'only looks up a refund whose reference it is given',
    appliesTo: ({ method }) => method.refund && method.readNotification,
    async run(trial: Trial): Promise<void> {
      const { reference } = await trial.pay();
      const made = await trial.refund(reference, 'a', 3000);
      // As for a refund made in the dashboard, whose id the provider has never seen.
      assert.notEqual((await trial.refund(reference, 'b', 3000, made.reference)).status, 'failed');
      assert.equal(trial.books.refunded, 3000);
    },
  },
  {
    name: 'knows its own refunds in notifications',
    appliesTo: ({ method }) => method.refund && method.readNotification,
    async run(trial: Trial): Promise<void> {
      await trial.refund((await trial.pay()).reference, 'a', 3000);
      // Without its id, checkout would count the refund a second time, as one made in the dashboard.
      for (const { refund } of await trial.news()) {
        if (refund)
          assert.deepEqual(
            [refund.refundId, refund.amount.amount],
            [`refund_a_${trial.request.attemptId}`, 3000],
          );
      }
    },
  },
];
