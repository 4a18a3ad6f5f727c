import { MortiseError } from '@mortise/modules';
import { exponentOf } from './currency.js';

/** An exact amount: a whole number of the currency's minor units. */
export interface Money {
  readonly amount: number;
  readonly currency: string;
}

/** Makes an amount from minor units, refusing any that a number cannot hold exactly. */
export function money(amount: number, currency: string): Money {
  exponentOf(currency);
  if (!Number.isSafeInteger(amount)) {
    const message = `An amount must be a whole number of minor units below 2^53, and ${amount} is not.`;
    throw new MortiseError('invalid', 'invalid-amount', message);
  }
  // Adding zero turns -0 into 0, so that equal amounts compare equal.
  return Object.freeze({ amount: amount + 0, currency });
}

/** The total of two amounts in one currency. */
export function add(a: Money, b: Money): Money {
  if (a.currency !== b.currency) {
    const message = `Amounts in ${a.currency} and ${b.currency} cannot be combined.`;
    throw new MortiseError('conflict', 'currency-mismatch', message);
  }
  return money(a.amount + b.amount, a.currency);
}

/** What is left of `a` after `b`. It may be negative. */
export function subtract(a: Money, b: Money): Money {
  return add(a, multiply(b, -1));
}

/** An amount taken a whole number of times. For a fraction of an amount, use `allocate`. */
export function multiply({ amount, currency }: Money, times: number): Money {
  if (!Number.isInteger(times)) throw new RangeError(`Cannot multiply money by ${times}.`);
  return money(amount * times, currency);
}

/** The total of a list, which is zero for an empty one. */
export function sum(amounts: readonly Money[], currency: string): Money {
  return amounts.reduce(add, money(0, currency));
}
