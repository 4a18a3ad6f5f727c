import type { Money } from '@mortise/money';
import type { SellableVariant } from '@mortise/product';
import type { AddressProblem } from './address-problem.js';
import type { Buyer } from './buyer.js';
import type { LineDetails } from './line-details.js';

/** A line to price. Several may have the same variant. */
export interface PricingLine extends LineDetails {
  readonly variant: SellableVariant;
  readonly quantity: number;
  /** With any special price, and the price of its fields. */
  readonly unitPrice: Money;
  /** The line's worth so far: before discounts for `DiscountCalculator`, after them for the others. */
  readonly amount: Money;
}

/** As much of an address as tax and shipping depend on. */
export interface Destination {
  /** ISO 3166 alpha-2, in capitals. */
  readonly country: string;
  readonly region?: string | undefined;
  readonly postalCode?: string | undefined;
}

/** What the pricing callbacks are told. They may run inside a transaction, so must not use the network. */
export interface PricingRequest {
  readonly basketId: string;
  /** The basket's own, which may not be the shop's. An amount in another currency must not be counted. */
  readonly currency: string;
  /** The id of the basket's market. Absent for the default one. */
  readonly market?: string | undefined;
  readonly lines: readonly PricingLine[];
  /** Null for a guest. */
  readonly buyer: Buyer | null;
  readonly couponCode: string | null;
  /** May be unknown until checkout. */
  readonly email?: string | undefined;
  /** May be unknown until checkout. */
  readonly destination?: Destination | undefined;
  /** True when the sale is being placed. False says that `email` is only what somebody typed, and must reveal nothing about its owner. */
  readonly isBinding?: boolean | undefined;
  /** For a callback whose answer is a guess because of the destination. A basket shows the guess, and checkout refuses it. */
  readonly reportAddressProblem?: (problem: AddressProblem) => void;
}
