import type { Address } from '@mortise/address';
import type { Money } from '@mortise/money';
import type { SellableVariant } from '@mortise/product';

/** A line to price. */
export interface PricingLine {
  readonly variant: SellableVariant;
  readonly quantity: number;
  /** The line's worth so far: before discounts for `DiscountCalculator`, after them for the others. */
  readonly amount: Money;
}

/** What the pricing callbacks are told. They may run inside a transaction, so must not use the network. */
export interface PricingRequest {
  readonly basketId: string;
  readonly currency: string;
  readonly lines: readonly PricingLine[];
  /** Unknown until checkout. */
  readonly email?: string | undefined;
  /** Unknown until checkout. */
  readonly shippingAddress?: Address | undefined;
}
