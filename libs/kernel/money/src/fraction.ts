import { MortiseError } from '@mortise/modules';
import { money, type Money } from './money.js';

const MILLION = 1_000_000;

/** An amount times `parts / whole`, rounded to the nearest minor unit, with halves away from zero. */
export function fractionOf({ amount, currency }: Money, parts: number, whole: number): Money {
  if (parts === 0) return money(0, currency);
  const twice = 2n * BigInt(Math.abs(amount)) * BigInt(parts);
  return money(
    Math.sign(amount) * Number((twice + BigInt(whole)) / (2n * BigInt(whole))),
    currency,
  );
}

/** A percentage from 0 to 100 as a whole number, so that no floating point touches an amount. */
export function partsPerMillion(percent: number): number {
  const parts = Math.round(percent * 10_000);
  if (parts >= 0 && parts <= MILLION && parts / 10_000 === percent) return parts;
  const message = `A percentage must be from 0 to 100 with at most four decimals, and ${percent} is not.`;
  throw new MortiseError('invalid', 'invalid-percentage', message);
}

/** A percentage of an amount, rounded as `fractionOf` rounds. */
export function percentOf(value: Money, percent: number): Money {
  return fractionOf(value, partsPerMillion(percent), MILLION);
}
