import { allocate, fractionOf, partsPerMillion, sum, type Money } from '@mortise/money';

export interface Taxable {
  readonly amount: Money;
  readonly percent: number;
}

/**
 * The one rounding rule: the tax at each rate is worked out on the sum of what bears that rate,
 * rounded half up, and then shared among those amounts by largest remainder.
 */
export function taxOn(items: readonly Taxable[], included: boolean, currency: string): Money[] {
  const taxes: Money[] = [];
  for (const percent of new Set(items.map((item) => item.percent))) {
    const atRate = items.flatMap((item, index) =>
      item.percent === percent ? [{ ...item, index }] : [],
    );
    const parts = partsPerMillion(percent);
    const base = sum(
      atRate.map(({ amount }) => amount),
      currency,
    );
    const tax = fractionOf(base, parts, partsPerMillion(100) + (included ? parts : 0));
    allocate(
      tax,
      atRate.map(({ amount }) => amount.amount),
    ).forEach((share, place) => {
      taxes[atRate[place]?.index ?? 0] = share;
    });
  }
  return taxes;
}
