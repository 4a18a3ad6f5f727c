import { formatMoney, money, percentOf, sum, type Money } from '@mortise/money';
import { isWithin } from '@mortise/product';
import type { Discount, PricingLine, PricingRequest } from '@mortise/pricing';
import { hasAmounts, type Promotion } from './promotion.js';

/** How often a promotion has been used by anyone, and by this shopper. */
export interface Uses {
  readonly byAll: number;
  readonly byShopper: number;
}

/** Why a promotion does not apply to a basket, if it does not. `limitReached` checks its uses. */
export function objectionTo(
  promotion: Promotion,
  request: PricingRequest,
  day: string,
  shopCurrency: string | undefined,
): string | undefined {
  const { active, from, until, minSpend } = promotion;
  if (!active || (until !== null && until < day)) return 'This coupon has expired.';
  if (from !== null && day < from) return `This coupon can be used from ${from}.`;
  if (hasAmounts(promotion) && (promotion.currency ?? shopCurrency) !== request.currency)
    return `This coupon cannot be used when paying in ${request.currency}.`;
  const lines = linesOf(promotion, request);
  if (lines.length === 0 && request.lines.length > 0) return 'This coupon is for other products.';
  if (minSpend === null || worthOf(lines, request).amount >= minSpend) return undefined;
  return `This coupon needs a spend of ${formatMoney(money(minSpend, request.currency))}.`;
}

export function limitReached(
  { maxUses, maxUsesPerCustomer }: Promotion,
  uses: Uses | undefined,
): string | undefined {
  if (maxUses !== null && (uses?.byAll ?? 0) >= maxUses) return 'This coupon has been used up.';
  const hasUsedIt = maxUsesPerCustomer !== null && (uses?.byShopper ?? 0) >= maxUsesPerCustomer;
  return hasUsedIt ? 'You have already used this coupon.' : undefined;
}

export function discountOf(promotion: Promotion, request: PricingRequest): Discount {
  const { id, label, code, percentOff, amountOff, freeShipping } = promotion;
  const lines = linesOf(promotion, request);
  const amount =
    percentOff === null
      ? money(amountOff ?? 0, request.currency)
      : percentOf(worthOf(lines, request), percentOff);
  return {
    id,
    label,
    amount,
    freeShipping,
    isCoupon: code !== null,
    variantIds: [...new Set(lines.map(({ variant }) => variant.id))],
  };
}

function linesOf(
  { categories, products }: Promotion,
  { lines }: PricingRequest,
): readonly PricingLine[] {
  if (categories.length + products.length === 0) return lines;
  return lines.filter(
    ({ variant: { product } }) =>
      products.includes(product.handle) ||
      product.categories.some((path) => categories.some((outer) => isWithin(path, outer))),
  );
}

function worthOf(lines: readonly PricingLine[], { currency }: PricingRequest): Money {
  return sum(
    lines.map(({ amount }) => amount),
    currency,
  );
}
