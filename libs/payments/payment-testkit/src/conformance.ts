import type { Traits } from './check.js';
import { inputChecks } from './input-checks.js';
import { notificationChecks } from './notification-checks.js';
import { offerChecks } from './offer-checks.js';
import { paymentChecks } from './payment-checks.js';
import { refundChecks } from './refund-checks.js';
import type { Subject } from './subject.js';
import { Trial } from './trial.js';

/** One test to hand to a test runner. `run` rejects if the method breaks the contract. */
export interface ConformanceCheck {
  readonly name: string;
  readonly run: () => Promise<void>;
}

/** The checks that apply to a method, by what it offers. `open` is called once now, and once for each check. */
export async function conformanceChecks(
  open: () => Subject | Promise<Subject>,
): Promise<ConformanceCheck[]> {
  async function withTrial<T>(work: (trial: Trial) => T | Promise<T>): Promise<T> {
    const subject = await open();
    try {
      return await work(new Trial(subject));
    } finally {
      try {
        await subject.close?.();
      } finally {
        await subject.provider?.close?.();
      }
    }
  }

  const traits = await withTrial(async (trial): Promise<Traits> => {
    const { status } = await trial.start();
    return { ...trial.subject, starts: status, takesMoney: status !== 'due' };
  });
  return [...paymentChecks, ...offerChecks, ...inputChecks, ...notificationChecks, ...refundChecks]
    .filter(({ appliesTo }) => appliesTo(traits))
    .map(({ name, run }) => ({ name, run: () => withTrial(run) }));
}
