import assert from 'node:assert/strict';
import { parseFields, requireWellDeclared } from '@mortise/fields';
import { messageOf } from '@mortise/modules';
import type { Check } from './check.js';
import { TOTAL } from './sample-order.js';
import { answerOrError, assertKeptSecret, mistyped, secretInputsOf } from './secrets.js';
import type { Mishap } from './subject.js';
import { Trial, orUnknown } from './trial.js';

const hasSecret: Check['appliesTo'] = ({ method }) => secretInputsOf(method).length > 0;
const ONE_PAYMENT = { opened: 1, charged: TOTAL, refunded: 0 };

export const inputChecks: readonly Check[] = [
  {
    name: 'declares inputs that a shopper can fill in',
    appliesTo: ({ method }) => method.inputs,
    run({ method: { inputs = [] }, request }: Trial): void {
      requireWellDeclared(inputs);
      try {
        parseFields(inputs, request.input);
      } catch (error) {
        assert.fail(
          `The subject's \`input\` must hold what a shopper would type. ${messageOf(error)}`,
        );
      }
    },
  },
  {
    name: 'answers a start that is repeated without its secret as it did the first',
    appliesTo: hasSecret,
    async run(trial: Trial): Promise<void> {
      const first = await trial.start();
      const repeat = trial.withoutSecrets();
      assert.deepEqual(await repeat.start(), first);
      if (first.status === 'due') return;
      await repeat.pay();
      assert.deepEqual(trial.books, ONE_PAYMENT);
    },
  },
  {
    name: 'finds a payment without its secret when the first answer was lost',
    appliesTo: (traits) => hasSecret(traits) && traits.takesMoney,
    async run(trial: Trial): Promise<void> {
      trial.provider.arrange('lose-answer');
      await orUnknown(trial.start());
      await trial.withoutSecrets().pay();
      assert.deepEqual(trial.books, ONE_PAYMENT);
    },
  },
  {
    name: 'keeps a secret out of outcomes, errors and the log',
    appliesTo: hasSecret,
    async run({ subject, method, request: { input = {} } }: Trial): Promise<void> {
      const wrong = mistyped(method, input);
      const seen: unknown[] = [];
      async function attempt(typed: typeof input, mishap?: Mishap): Promise<void> {
        const trial = new Trial({ ...subject, input: typed });
        seen.push(await answerOrError(() => method.objectionTo?.(trial.request)));
        seen.push(await answerOrError(() => method.checkEligibility?.(trial.request)));
        if (mishap) trial.provider.arrange(mishap);
        seen.push(
          await answerOrError(async () => {
            const started = await trial.startAndPay();
            seen.push(started);
            return trial.finish(started);
          }),
        );
      }

      await attempt(wrong);
      if (subject.provider)
        for (const mishap of ['decline', 'hang', 'lose-answer'] as const)
          await attempt(input, mishap);
      await attempt(input);
      assertKeptSecret(subject, [input, wrong], seen);
    },
  },
];
