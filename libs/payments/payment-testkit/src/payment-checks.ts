import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { withinSeconds } from '@mortise/modules';
import { money } from '@mortise/money';
import type { Check } from './check.js';
import { TOTAL } from './sample-order.js';
import { orUnknown, type Trial } from './trial.js';

/** A subject is asked to time out within two seconds. */
const PATIENCE_SECONDS = 10;

export const paymentChecks: readonly Check[] = [
  {
    name: 'has an id that fits in an address, and a label',
    appliesTo: () => true,
    run({ method: { id, label } }: Trial): void {
      assert.match(id, /^[a-z][a-z\d-]*$/);
      assert.notEqual(label.trim(), '');
    },
  },
  {
    name: 'answers a repeated start as it did the first',
    appliesTo: () => true,
    async run(trial: Trial): Promise<void> {
      const first = await trial.start();
      assert.notEqual(first.status, 'failed');
      // This wait is long enough for an answer that reads the clock to come out differently.
      await setTimeout(2);
      assert.deepEqual(await trial.start(), first);
    },
  },
  {
    name: 'opens one payment however often it is started',
    appliesTo: ({ takesMoney }) => takesMoney,
    async run(trial: Trial): Promise<void> {
      await Promise.allSettled([trial.start(), trial.start(), trial.start()]);
      await trial.pay();
      assert.deepEqual(trial.books, { opened: 1, charged: TOTAL, refunded: 0 });
    },
  },
  {
    name: 'reports the amount that was paid',
    appliesTo: ({ takesMoney }) => takesMoney,
    async run(trial: Trial): Promise<void> {
      assert.deepEqual((await trial.pay()).amount, trial.request.amount);
    },
  },
  {
    name: 'does not pass off a wrong amount as the right one',
    appliesTo: ({ takesMoney }) => takesMoney,
    async run(trial: Trial): Promise<void> {
      trial.provider.arrange('wrong-amount');
      const outcome = await trial.finish(await trial.startAndPay());
      if (outcome.status === 'paid') assert.equal(outcome.amount.amount, TOTAL - 1);
    },
  },
  {
    name: 'reports a decline as failed, or sends the shopper back from a capture',
    appliesTo: ({ takesMoney }) => takesMoney,
    async run(trial: Trial): Promise<void> {
      trial.provider.arrange('decline');
      const { status } = await trial.finish(await trial.startAndPay());
      if (status !== 'redirect' || !trial.method.capture) assert.equal(status, 'failed');
      assert.equal(trial.books.charged, 0);
    },
  },
  {
    name: 'gives up on a provider that does not answer',
    appliesTo: ({ takesMoney }) => takesMoney,
    async run(trial: Trial): Promise<void> {
      trial.provider.arrange('hang');
      const outcome = await withinSeconds(PATIENCE_SECONDS, orUnknown(trial.start()));
      if (outcome?.status === 'paid') assert.equal(trial.books.charged, TOTAL);
    },
  },
  {
    name: 'neither loses nor repeats a charge when an answer is lost',
    appliesTo: ({ takesMoney }) => takesMoney,
    async run(trial: Trial): Promise<void> {
      trial.provider.arrange('lose-answer');
      const outcome = await orUnknown(trial.start());
      if (outcome?.status === 'failed')
        assert.equal(trial.books.charged, 0, 'It answered `failed` for money that was taken.');
      await trial.pay();
      assert.deepEqual(trial.books, { opened: 1, charged: TOTAL, refunded: 0 });
    },
  },
  {
    name: 'is not paid before the shopper has paid',
    appliesTo: ({ starts, method }) => starts === 'redirect' && method.lookUp,
    async run(trial: Trial): Promise<void> {
      assert.equal((await trial.finish(await trial.start())).status, 'redirect');
    },
  },
  {
    name: 'captures once, also when the first answer is lost',
    appliesTo: ({ method }) => method.capture,
    async run(trial: Trial): Promise<void> {
      const started = await trial.startAndPay();
      assert('reference' in started && trial.method.capture);
      const payment = trial.startedAs(started.reference);
      trial.provider.arrange('lose-answer');
      assert.notEqual((await orUnknown(trial.method.capture(payment)))?.status, 'failed');
      assert.equal((await trial.method.capture(payment)).status, 'paid');
      assert.equal(trial.books.charged, TOTAL);
    },
  },
  {
    name: 'cannot be paid once it is cancelled',
    appliesTo: ({ starts, method }) => starts === 'redirect' && method.cancel,
    async run(trial: Trial): Promise<void> {
      const started = await trial.start();
      assert(started.status === 'redirect');
      for (let times = 0; times < 2; times++) {
        assert.equal(
          (await trial.method.cancel?.(trial.startedAs(started.reference)))?.status,
          'failed',
        );
      }
      await trial.provider.pay?.(started.url);
      assert.equal(trial.books.charged, 0);
    },
  },
  {
    name: 'says so when it is too late to cancel',
    appliesTo: ({ starts, method }) => starts === 'redirect' && method.cancel,
    async run(trial: Trial): Promise<void> {
      const started = await trial.startAndPay();
      assert(started.status === 'redirect');
      const outcome = await trial.method.cancel?.(trial.startedAs(started.reference));
      assert.equal(outcome?.status === 'paid', trial.books.charged > 0);
    },
  },
  {
    name: 'objects to a currency that it cannot take, and not to its own',
    appliesTo: ({ unsupportedCurrency }) => unsupportedCurrency,
    run({ method, request, subject }: Trial): void {
      assert.equal(method.objectionTo?.(request), undefined);
      assert(method.objectionTo?.({ amount: money(TOTAL, subject.unsupportedCurrency ?? '') }));
    },
  },
];
