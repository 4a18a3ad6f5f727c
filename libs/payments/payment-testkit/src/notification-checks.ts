import assert from 'node:assert/strict';
import type { Check } from './check.js';
import { TOTAL } from './sample-order.js';
import type { Trial } from './trial.js';

const appliesTo: Check['appliesTo'] = ({ method }) => method.readNotification;

export const notificationChecks: readonly Check[] = [
  {
    name: 'learns of a payment from notifications alone',
    appliesTo,
    async run(trial: Trial): Promise<void> {
      const paid = await trial.pay();
      const news = await trial.news();
      assert(news.every(({ attemptId }) => attemptId === trial.request.attemptId));
      assert.deepEqual(news.find(({ outcome }) => outcome.status === 'paid')?.outcome, paid);
    },
  },
  {
    name: 'reads notifications the same twice, and in any order',
    appliesTo,
    async run(trial: Trial): Promise<void> {
      await trial.pay();
      const sent = trial.notifications();
      const backwards = await trial.news(sent.toReversed());
      // Checkout ignores repeats. A method that did would lose one whose first handling crashed.
      assert.deepEqual(await trial.news(sent), backwards.toReversed());
    },
  },
  {
    name: 'reports the amount in a notification, and not the one it asked for',
    appliesTo,
    async run(trial: Trial): Promise<void> {
      trial.provider.arrange('wrong-amount');
      await trial.finish(await trial.startAndPay());
      for (const { outcome } of await trial.news()) {
        if (outcome.status === 'paid') assert.equal(outcome.amount.amount, TOTAL - 1);
      }
    },
  },
  {
    name: 'rejects a notification that is unsigned, altered or nonsense',
    appliesTo,
    async run(trial: Trial): Promise<void> {
      await trial.pay();
      const genuine = trial.notifications().at(-1);
      assert(genuine, 'The provider sent no notification of the payment.');
      const altered = Buffer.from(genuine.body)
        .toString()
        .replace(trial.request.attemptId, 'pay_another');
      const bodies = [`${altered} `, 'nonsense', ''].map((text) => Buffer.from(text));
      const forgeries = [
        { ...genuine, headers: {} },
        ...bodies.map((body) => ({ ...genuine, body })),
      ];
      for (const forgery of forgeries) assert.equal((await trial.read(forgery)).kind, 'rejected');
    },
  },
];
