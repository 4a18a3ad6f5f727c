import { oneService, type Service } from '@mortise/modules';
import type { PricingLine } from './pricing-request.js';

/** Tells a shipping method, which knows no stock, where goods can be collected. */
export interface PickUpPlaces {
  /** The places that a `ShippingOption` may name. */
  list(): Promise<readonly { readonly id: string; readonly name: string }[]>;
  /** Whether a place has these lines for now. It promises nothing: placing the sale is the check. */
  canSupply(place: string, lines: readonly PricingLine[]): Promise<boolean>;
}

/** The service through which shipping methods learn of places. A shop with one place has none. */
export const PickUpPlaces: Service<PickUpPlaces, 'one'> = oneService('PickUpPlaces');
