import { oneService, type Service } from '@mortise/modules';
import type { Money } from '@mortise/money';
import type { PricingRequest } from './pricing-request.js';

/** Money off. Pricing spreads it over the lines by their worth, and takes no line below zero. */
export interface Discount {
  /** The same from one pricing to the next. */
  readonly id: string;
  readonly label: string;
  readonly amount: Money;
  /** The lines it applies to. All, if left out. */
  readonly variantIds?: readonly string[];
  readonly freeShipping?: boolean;
  /** Whether it is what the basket's coupon gives. */
  readonly isCoupon?: boolean;
}

/** A basket's use of its discounts. */
export interface Redemption {
  readonly basketId: string;
  readonly discountIds: readonly string[];
  /** What each took off the lines, by its id. That may be less than was offered, or nothing. */
  readonly amounts?: Readonly<Record<string, Money>>;
  readonly email: string;
  /** The basket's owner, who may not be the one checking out. */
  readonly customerId: string | null;
}

/** Decides which discounts a basket gets. The optional parts are for coupons, and for discounts with limits. */
export interface DiscountCalculator {
  discountsFor(request: PricingRequest): Promise<readonly Discount[]>;
  /** Why the basket's coupon gives nothing, in words for the shopper. */
  objectionToCoupon?(request: PricingRequest): Promise<string>;
  /** Whether any of these discounts depends on what the shopper has bought before. */
  hasPersonalLimit?(discountIds: readonly string[]): Promise<boolean>;
  /** Counts the use in the sale's own transaction, in place of any earlier one by this basket. False if a limit has been reached. */
  redeem?(redemption: Redemption): Promise<boolean>;
  /** Gives a use back. After `unpaid` the shopper may well try again. */
  release?(basketId: string, cause: 'unpaid' | 'merchant'): Promise<void>;
}

/** The service through which pricing asks for discounts. */
export const DiscountCalculator: Service<DiscountCalculator, 'one'> =
  oneService('DiscountCalculator');

/** The default: everything at its price. */
export const noDiscount: DiscountCalculator = { discountsFor: () => Promise.resolve([]) };
