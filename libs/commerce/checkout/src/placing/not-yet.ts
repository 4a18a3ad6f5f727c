import { MortiseError } from '@mortise/modules';
import { formatMoney, type Money } from '@mortise/money';
import type { PaymentOffer } from '@mortise/payment-method';

/** What earlier tries to place a sale have found out. */
export interface Known {
  /** The offer that the method's `checkEligibility` has accepted. */
  readonly accepted?: PaymentOffer;
  /** The total without the method's fee, once the parts have fallen short of it. */
  readonly uncovered?: number | undefined;
}

/** Rolls a try back, because something must be settled first that only the frozen sale could tell. */
export class NotYet extends Error {
  readonly total: Money;
  readonly findOut: () => Promise<Known> | Known;

  constructor(total: Money, findOut: NotYet['findOut']) {
    super('The sale cannot be placed yet.');
    this.total = total;
    this.findOut = findOut;
  }
}

export function totalChanged(total: Money): MortiseError {
  const message = `The total is now ${formatMoney(total)}. Check it and confirm again.`;
  return new MortiseError('conflict', 'total-changed', message, {
    total: total.amount,
    currency: total.currency,
  });
}
