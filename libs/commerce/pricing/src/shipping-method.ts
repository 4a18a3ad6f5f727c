import { manyService, type Service } from '@mortise/modules';
import { money, type Money } from '@mortise/money';
import type { Destination, PricingRequest } from './pricing-request.js';

/** One way to deliver one basket, with its price. */
export interface ShippingOption {
  readonly id: string;
  readonly label: string;
  readonly price: Money;
  /** Never taken for a shopper who has named no method. */
  readonly onlyIfChosen?: boolean;
  /** The place of stock where the shopper collects. The sale then takes that place's stock alone. */
  readonly place?: string;
}

/** A carrier, or a table of rates. It is not asked about a basket with nothing to ship. */
export interface ShippingMethod {
  /** None, if it cannot deliver this basket. */
  optionsFor(request: PricingRequest): Promise<readonly ShippingOption[]>;
  /** The countries and regions that it serves, for checks of the shop's set-up. Null, or no such function, is everywhere. */
  destinations?(): Promise<readonly Destination[] | null>;
  /** The countries that checkout should offer for it, as ISO 3166 codes. Null, or no such function, is all. With no `currency`, the basket is in the shop's. */
  countries?(currency?: string): Promise<readonly string[] | null>;
}

/** The service through which modules offer delivery. The first option is preselected. */
export const ShippingMethod: Service<ShippingMethod, 'many'> = manyService('ShippingMethod');

/** The default: free, to any country. */
export const freeStandardDelivery: ShippingMethod = {
  optionsFor: ({ currency }) =>
    Promise.resolve([{ id: 'standard', label: 'Standard delivery', price: money(0, currency) }]),
};

/** The countries that any of the methods serves, or null for all. */
export async function countriesServedBy(
  methods: readonly ShippingMethod[],
  currency?: string,
): Promise<readonly string[] | null> {
  const served = new Set<string>();
  for (const method of methods) {
    const countries = await method.countries?.(currency);
    if (!countries) return null;
    for (const country of countries) served.add(country);
  }
  return [...served].sort();
}
