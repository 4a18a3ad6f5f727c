import type { Money } from '@mortise/money';
import { dayAfter, stepsOf, type PriceStep } from './price-steps.js';
import { areSame, type PriceTerms } from './price-terms.js';

const DAYS = 30;

/** The lowest price before a reduction. */
export interface Lowest {
  readonly price: Money;
  /** The first day that is known, if the record does not cover all 30. */
  readonly since?: string;
}

/** The lowest price before today's reduction to `shown`. There is none if the record has no such reduction, or nothing before it. */
export function lowestBefore(
  history: readonly PriceTerms[],
  shown: Money,
  today: string,
): Lowest | undefined {
  const steps = stepsOf(history, today);
  const now = steps.at(-1);
  if (
    !now ||
    now.struck === null ||
    now.price.amount !== shown.amount ||
    now.price.currency !== shown.currency
  )
    return undefined;
  const { earlier, from } = beforeLastPrice(steps);
  const [lowest] = earlier
    .filter(({ isOffered, lastDay }) => isOffered && lastDay >= from)
    .map(({ price }) => price)
    .sort((a, b) => a.amount - b.amount);
  const since = earlier[0]?.firstDay ?? today;
  return lowest && { price: lowest, ...(since > from && { since }) };
}

/** The history with new terms, less what no reduction can need any more. It is the same list if nothing has changed. */
export function withTerms(
  history: readonly PriceTerms[],
  terms: PriceTerms,
): readonly PriceTerms[] {
  const last = history.at(-1);
  if (last?.price.currency !== terms.price.currency) return [terms];
  if (areSame(last, terms)) return history;
  const all = [...history, terms];
  const steps = stepsOf(all, terms.day);
  const from =
    steps.at(-1)?.struck === null ? dayAfter(terms.day, -DAYS) : beforeLastPrice(steps).from;
  return all.filter((_, index) => (all[index + 1]?.day ?? from) >= from);
}

/** A reduction begins anew whenever either of its two prices changes, or the product is published. */
function beforeLastPrice(steps: readonly PriceStep[]): { earlier: PriceStep[]; from: string } {
  const lookOf = (step?: PriceStep): string =>
    [step?.price.amount, step?.struck, step?.isOffered].join();
  const start = steps.findLastIndex((step) => lookOf(step) !== lookOf(steps.at(-1))) + 1;
  return { earlier: steps.slice(0, start), from: dayAfter(steps[start]?.firstDay ?? '', -DAYS) };
}
