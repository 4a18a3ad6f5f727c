import { oneService, type Service } from '@mortise/modules';
import { money, type Money } from '@mortise/money';
import type { PricingRequest } from './pricing-request.js';

/** The discounted lines, and what shipping costs. */
export interface TaxRequest extends PricingRequest {
  readonly shipping: Money;
}

/** The tax on a basket. */
export interface Tax {
  /** Whether the prices contain this tax already. If not, it is added to the total. */
  readonly included: boolean;
  /** One amount for each line of the request, in order. */
  readonly lines: readonly Money[];
  readonly shipping: Money;
  /** Tax that the prices contain and this buyer does not owe. It comes off the lines as a discount, and off shipping. */
  readonly relief?: Pick<Tax, 'lines' | 'shipping'>;
}

/** Decides the tax on a basket. */
export interface TaxCalculator {
  taxFor(request: TaxRequest): Promise<Tax>;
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
