import { oneService, type Service } from '@mortise/modules';
import { money, type Money } from '@mortise/money';
import type { Fee } from './fee.js';
import type { PricingRequest } from './pricing-request.js';
import type { TaxPart } from './tax-part.js';

/** The discounted lines, and what shipping costs. */
export interface TaxRequest extends PricingRequest {
  readonly shipping: Money;
  /** Absent if there are none. */
  readonly fees?: readonly Fee[];
}

/** The tax on a basket. */
export interface Tax {
  /** Whether the prices contain this tax already. If not, it is added to the total. */
  readonly included: boolean;
  /** One amount for each line of the request, in order. */
  readonly lines: readonly Money[];
  readonly shipping: Money;
  /** One amount for each fee of the request, in order. If left out, fees are taxed as shipping is. */
  readonly fees?: readonly Money[];
  /** Tax that the prices contain and this buyer does not owe. It comes off the lines as a discount, and off shipping and fees. */
  readonly relief?: Pick<Tax, 'lines' | 'shipping' | 'fees'>;
  /** The rates and exemptions behind the amounts, after any relief. Parts that do not add up to their charge are not recorded. */
  readonly parts?: {
    readonly lines: readonly (readonly TaxPart[])[];
    readonly shipping: readonly TaxPart[];
    readonly fees?: readonly (readonly TaxPart[])[];
  };
  /** The buyer's VAT id, if an exemption among the parts rests on it. */
  readonly buyerTaxId?: string;
}

/** Decides the tax on a basket. */
export interface TaxCalculator {
  taxFor(request: TaxRequest): Promise<Tax>;
  /** What `Tax.included` will be, for pages that show a price before there is a basket. Unknown if left out. */
  readonly pricesIncludeTax?: boolean;
  /** The same for the market with this id. `pricesIncludeTax` holds for every market if left out. */
  pricesIncludeTaxIn?(market: string | undefined): boolean;
}

/** The service through which pricing asks for tax. */
export const TaxCalculator: Service<TaxCalculator, 'one'> = oneService('TaxCalculator');

/** The default: no tax on anything. */
export const noTax: TaxCalculator = {
  taxFor({ lines, currency }) {
    const none = money(0, currency);
    return Promise.resolve({ included: false, lines: lines.map(() => none), shipping: none });
  },
};
