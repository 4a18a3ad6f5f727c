import { exponentOf, money, type Money } from '@mortise/money';
import { invalidMarket } from '../refusal.js';

/** In minor units. It is the catalogue's limit too. */
export const HIGHEST_PRICE = 10_000_000_000;
export const roundings = ['nearest', 'up', 'down'] as const;

/** How a market's prices follow the catalogue's. */
export interface PriceRule {
  /** The currency that the rate converts from. */
  readonly from: string;
  /** A decimal: what one whole unit of `from` is in whole units of the market's currency. */
  readonly rate: string;
  readonly rounding: (typeof roundings)[number];
  /** Every price is a multiple of `step` plus `ending`, both in the market's minor units. */
  readonly step: number;
  readonly ending: number;
}

/** A rule as a merchant gave it. By default it rounds to the nearest minor unit. */
export interface PriceRuleInput {
  readonly rate: string;
  readonly rounding?: string | undefined;
  readonly step?: number | undefined;
  readonly ending?: number | undefined;
}

/** Makes a rule, or throws `invalid-market`. */
export function priceRule(input: PriceRuleInput, from: string): PriceRule {
  const { rate, step = 1, ending = 0 } = input;
  if (!/^\d{1,9}(\.\d{1,12})?$/.test(rate) || !/[1-9]/.test(rate))
    throw invalidMarket('rate', 'A rate is a decimal above zero, such as 0.92 or 151.3.');
  const rounding = roundings.find((one) => one === (input.rounding ?? 'nearest'));
  if (!rounding) throw invalidMarket('rounding', 'Round to the nearest, up or down.');
  if (!Number.isInteger(step) || step < 1 || step > HIGHEST_PRICE)
    throw invalidMarket('step', 'The step must be above zero, and no higher than a price can be.');
  if (!Number.isInteger(ending) || ending < 0 || ending >= step)
    throw invalidMarket('ending', 'The ending must be zero or more, and less than the step.');
  return { from, rate, rounding, step, ending };
}

/**
 * What a rule makes of a price, rounded once. What is free stays free, and nothing else becomes so.
 * There is no answer for a price in a currency that the rate is not for, or for a result that is too high.
 */
export function converted(price: Money, rule: PriceRule, currency: string): Money | undefined {
  if (price.currency !== rule.from) return undefined;
  if (price.amount === 0) return money(0, currency);
  const [whole = '', fraction = ''] = rule.rate.split('.');
  const [step, ending] = [BigInt(rule.step), BigInt(rule.ending)];
  // The exact amount in minor units is `scaled / scale`.
  const scaled = BigInt(price.amount) * BigInt(whole + fraction) * tenTo(exponentOf(currency));
  const scale = tenTo(fraction.length + exponentOf(rule.from));
  const [above, stride] = [scaled - ending * scale, step * scale];
  const lift = { down: 0n, nearest: stride / 2n, up: stride - 1n }[rule.rounding];
  const steps = above > 0n ? (above + lift) / stride : 0n;
  const amount = steps * step + ending || step;
  return amount <= HIGHEST_PRICE ? money(Number(amount), currency) : undefined;
}

function tenTo(power: number): bigint {
  return 10n ** BigInt(power);
}
