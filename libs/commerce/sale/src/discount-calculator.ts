import { oneService, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';
import type { PricingRequest } from './pricing-request.js';

/** Money off. Sale spreads it over the lines by their worth, and takes no line below zero. */
export interface Discount {
  readonly label: string;
  readonly amount: Money;
  /** The lines it applies to. All, if left out. */
  readonly variantIds?: readonly string[];
}

/** Decides which discounts a basket gets. */
export interface DiscountCalculator {
  discountsFor(request: PricingRequest): Promise<readonly Discount[]>;
}

/** The service through which sale asks for discounts. */
export const DiscountCalculator: Service<DiscountCalculator, 'one'> =
  oneService('DiscountCalculator');

/** The default: everything at its price. */
export const noDiscount: DiscountCalculator = { discountsFor: () => Promise.resolve([]) };
