import { allocate, money, subtract, sum } from '@mortise/money';
import type { Discount } from './discount-calculator.js';
import type { PricingLine } from './pricing-request.js';

/** Takes each discount in turn from what is left of its lines. */
export function afterDiscounts(
  lines: readonly PricingLine[],
  discounts: readonly Discount[],
): readonly PricingLine[] {
  return discounts.reduce((before, { label, amount, variantIds }) => {
    if (amount.amount < 0) throw new RangeError(`The discount "${label}" is negative.`);
    const { currency } = amount;
    const worth = before.map((line) =>
      !variantIds || variantIds.includes(line.variant.id) ? line.amount : money(0, currency),
    );
    const granted = money(Math.min(amount.amount, sum(worth, currency).amount), currency);
    const shares = allocate(
      granted,
      worth.map((one) => one.amount),
    );
    return before.map((line, index) => ({
      ...line,
      amount: subtract(line.amount, shares[index] ?? money(0, currency)),
    }));
  }, lines);
}
