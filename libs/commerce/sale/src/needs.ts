import type { Baskets } from '@mortise/basket';
import type { Database } from '@mortise/database';
import type { Events } from '@mortise/events';
import type { Inventory } from '@mortise/inventory';
import type { PricingNeeds } from '@mortise/pricing';
import type { AudienceNeeds, MarketDirectory, ProductRepository } from '@mortise/product';
import type { CheckoutFields } from './placing/contact.js';
import type { BasketRule } from './shopping/basket-rule.js';
import type { LineFields } from './shopping/line-fields.js';

/** What `createShopping` needs to price baskets and claim their stock. */
export interface ShoppingNeeds extends PricingNeeds, AudienceNeeds {
  readonly database: Database;
  readonly products: ProductRepository;
  readonly inventory: Inventory;
  readonly baskets: Baskets;
  readonly markets?: MarketDirectory | undefined;
  readonly basketRules?: readonly BasketRule[] | undefined;
  readonly lineFields?: readonly LineFields[] | undefined;
}

/** What `createSales` needs. */
export interface SalesNeeds extends ShoppingNeeds {
  readonly events: Events;
  readonly checkoutFields?: readonly CheckoutFields[] | undefined;
}
