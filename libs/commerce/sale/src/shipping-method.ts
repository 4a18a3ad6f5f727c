import { manyService, type Service } from '@mortise/modules';
import { money, type Money } from '@mortise/money';
import type { PricingRequest } from './pricing-request.js';

/** One way to get goods to the shopper. */
export interface ShippingMethod {
  readonly id: string;
  readonly label: string;
  /** The price for this basket, or `undefined` if the method cannot deliver it. */
  priceFor(request: PricingRequest): Promise<Money | undefined>;
}

/** The service through which modules offer delivery. The first that can deliver is preselected. */
export const ShippingMethod: Service<ShippingMethod, 'many'> = manyService('ShippingMethod');

/** The default: free, to any country. */
export const freeStandardDelivery: ShippingMethod = {
  id: 'standard',
  label: 'Standard delivery',
  priceFor: ({ currency }) => Promise.resolve(money(0, currency)),
};
