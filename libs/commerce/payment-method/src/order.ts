import type { Money } from '@mortise/money';

/** A postal address. */
export interface OrderAddress {
  readonly name: string;
  readonly line1: string;
  readonly line2?: string;
  readonly city: string;
  readonly region?: string;
  /** Empty only in a country that does without. */
  readonly postalCode: string;
  /** ISO 3166 alpha-2, in capitals. */
  readonly country: string;
}

/** Some units of one thing. */
export interface OrderLine {
  /** With its options, such as "Mug (Blue)". */
  readonly name: string;
  readonly sku: string | null;
  readonly quantity: number;
  readonly unitPrice: Money;
  /** The whole line's share of the discounts. */
  readonly discount: Money;
  /** On the whole line. */
  readonly tax: Money;
  readonly requiresShipping: boolean;
}

/**
 * What a payment is for. The amount to pay is the lines less their discounts, plus `shipping` and
 * `fees`, plus `tax` unless the prices include it, less `partPayments`.
 */
export interface PaymentOrder {
  readonly lines: readonly OrderLine[];
  readonly shipping: Money;
  readonly fees: readonly { readonly label: string; readonly amount: Money }[];
  /** On the lines, on shipping and on fees. */
  readonly tax: Money;
  readonly taxIncluded: boolean;
  /** What other methods have paid already. */
  readonly partPayments: Money;
  /** Where it goes, as ISO 3166 alpha-2. May be unknown until checkout. */
  readonly country?: string | undefined;
  /** Absent before checkout, and once the shopper has been erased. */
  readonly shippingAddress?: OrderAddress | undefined;
  /** As `shippingAddress`, and the same unless the shopper gave another. */
  readonly billingAddress?: OrderAddress | undefined;
  /** The customer who is signed in and paying, or null. Unlike an e-mail address, this is proven. */
  readonly customerId: string | null;
  /** The shopper's language as a BCP 47 tag, if it is known. */
  readonly locale?: string | undefined;
  /** The id of the market. Absent for the default one. */
  readonly market?: string | undefined;
}
