import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { money } from '@mortise/money';
import type { FeeBasis } from '@mortise/payment-method';
import type { Check } from './check.js';
import { TOTAL } from './sample-order.js';
import type { Trial } from './trial.js';

export const offerChecks: readonly Check[] = [
  {
    name: 'takes a request that has no order',
    appliesTo: () => true,
    async run(trial: Trial): Promise<void> {
      const bare = trial.withoutOrder();
      const offer = { amount: bare.request.amount };
      // A method may object to an offer that tells it too little, but it may not throw.
      const objections = [
        trial.method.objectionTo?.(offer),
        await trial.method.checkEligibility?.(offer),
      ];
      const started = await bare.start();
      if (started.status === 'failed')
        assert(objections.some(Boolean), 'It failed a payment to which it had no objection.');
      else if (started.status !== 'due') assert.deepEqual((await bare.pay()).amount, offer.amount);
    },
  },
  {
    name: 'checks eligibility without taking money',
    appliesTo: ({ method }) => method.checkEligibility,
    async run(trial: Trial): Promise<void> {
      const { amount, order, input } = trial.request;
      // The first is asked while the shopper is still choosing a method.
      for (const offer of [
        { amount, order },
        { amount, order, input },
        { amount, order, input },
      ])
        assert.equal(await trial.method.checkEligibility?.(offer), undefined);
      if (!trial.subject.provider) return assert.equal((await trial.start()).status, 'due');
      assert(
        trial.provider.chargedInAll,
        'A method that checks eligibility needs `provider.chargedInAll`.',
      );
      assert.equal(await trial.provider.chargedInAll(), 0);
    },
  },
  {
    name: 'asks a fee that is steady, not negative and in the currency of the order',
    appliesTo: ({ method }) => method.feeFor,
    async run(trial: Trial): Promise<void> {
      const bases = feeBasesFor(trial);
      const fees = bases.map((basis) => trial.method.feeFor?.(basis));
      for (const [index, fee] of fees.entries()) {
        if (fee === undefined) continue;
        const { amount, currency } = fee.amount;
        assert(
          Number.isSafeInteger(amount) && amount >= 0,
          `It asked a fee of ${amount} minor units.`,
        );
        assert.equal(currency, bases[index]?.amount.currency);
        assert.notEqual(fee.label?.trim(), '');
      }
      // This wait is long enough for an answer that reads the clock to come out differently.
      await setTimeout(2);
      assert.deepEqual(
        bases.map((basis) => trial.method.feeFor?.(basis)),
        fees,
      );
    },
  },
];

/** Small and large orders, before and after the country is known, also in a second currency if the method takes it. */
function feeBasesFor({ method, request }: Trial): FeeBasis[] {
  const {
    amount: { currency: own },
    order,
  } = request;
  const other = own === 'EUR' ? 'USD' : 'EUR';
  const refusesOther = method.objectionTo?.({ amount: money(TOTAL, other), order });
  return (refusesOther ? [own] : [own, other]).flatMap((currency) =>
    [0, 1, 3333, TOTAL, 99_999_999].flatMap((amount) =>
      [undefined, order?.country].map((country) => ({ amount: money(amount, currency), country })),
    ),
  );
}
