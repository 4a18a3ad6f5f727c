import type { PaymentOutcome } from '@mortise/payment-method';
import type { Subject } from './subject.js';
import type { Trial } from './trial.js';

/** What a first look at the method showed. */
export interface Traits extends Subject {
  /** How `start` answers when nothing goes wrong. */
  readonly starts: PaymentOutcome['status'];
  readonly takesMoney: boolean;
}

export interface Check {
  readonly name: string;
  readonly appliesTo: (traits: Traits) => unknown;
  readonly run: (trial: Trial) => void | Promise<void>;
}
