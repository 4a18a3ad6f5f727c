import { allocate, money, subtract, sum, type Money } from '@mortise/money';
import type { Discount } from './discount-calculator.js';
import type { PricingLine } from './pricing-request.js';

/** A discount as it turned out: `amount` is what it really took off the lines. */
export interface GrantedDiscount {
  readonly id: string;
  readonly label: string;
  readonly amount: Money;
}

/** Takes each discount in turn from what is left of its lines. */
export function afterDiscounts(
  gross: readonly PricingLine[],
  discounts: readonly Discount[],
): { lines: readonly PricingLine[]; granted: GrantedDiscount[] } {
  let lines = gross;
  const granted = discounts.map(({ id, label, amount: wanted, variantIds }) => {
    if (wanted.amount < 0) throw new RangeError(`The discount "${label}" is negative.`);
    const { currency } = wanted;
    const worth = lines.map((line) =>
      !variantIds || variantIds.includes(line.variant.id) ? line.amount : money(0, currency),
    );
    const amount = money(Math.min(wanted.amount, sum(worth, currency).amount), currency);
    lines = less(
      lines,
      allocate(
        amount,
        worth.map((one) => one.amount),
      ),
    );
    return { id, label, amount };
  });
  return { lines, granted };
}

export function less(lines: readonly PricingLine[], shares: readonly Money[]): PricingLine[] {
  return lines.map((line, index) => {
    const share = shares[index];
    return share ? { ...line, amount: subtract(line.amount, share) } : line;
  });
}
