import type { Money } from '@mortise/money';
import type { AddressProblem } from './address-problem.js';
import type { Buyer } from './buyer.js';
import type { GrantedDiscount } from './discount-shares.js';
import type { PricedFee } from './fee.js';
import type { LineDetails } from './line-details.js';
import type { ShippingOption } from './shipping-method.js';
import type { TaxPart } from './tax-part.js';

/** A line with its prices, and enough of its product to be read after the product has changed. */
export interface PricedLine extends LineDetails {
  readonly variantId: string;
  readonly handle: string;
  readonly name: string;
  readonly variantName: string;
  readonly sku: string | null;
  readonly imageUrl: string | null;
  readonly requiresShipping: boolean;
  readonly quantity: number;
  /** With the price of its fields. */
  readonly unitPrice: Money;
  /** The unit price times the quantity. */
  readonly total: Money;
  /** This line's share of the discounts. */
  readonly discount: Money;
  readonly tax: Money;
  /** Absent if no rates were stated. Read it with `taxPartsOf`. */
  readonly taxParts?: readonly TaxPart[];
}

/** `total` is `subtotal − discount + shipping + fees`, plus `tax` unless the prices include it. */
export interface Totals {
  readonly subtotal: Money;
  readonly discount: Money;
  readonly shipping: Money;
  /** Absent if there are none. */
  readonly fees?: Money;
  /** On the lines, on shipping and on fees. */
  readonly tax: Money;
  readonly total: Money;
}

/** The terms on which lines are sold. */
export interface Priced {
  readonly currency: string;
  /** The id of the market. Absent for the default one. */
  readonly market?: string;
  /** Null for a guest. */
  readonly buyer: Buyer | null;
  readonly lines: readonly PricedLine[];
  readonly discounts: readonly GrantedDiscount[];
  /** Null if there is nothing to ship, or no method can deliver. */
  readonly shipping: ShippingOption | null;
  /** Absent if there are none. */
  readonly fees?: readonly PricedFee[];
  readonly taxIncluded: boolean;
  /** Absent if shipping is free, or no rates were stated. Read it with `taxPartsOf`. */
  readonly shippingTaxParts?: readonly TaxPart[];
  /** The buyer's VAT id, if an exemption rests on it. Erasure removes it from a sale. */
  readonly buyerTaxId?: string;
  readonly totals: Totals;
  /** Present while the destination leaves a rate open, so that the totals are an estimate. A sale never has one. */
  readonly addressProblem?: AddressProblem;
}
