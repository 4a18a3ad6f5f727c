import type { Checkout } from '@mortise/checkout';
import type { Clock } from '@mortise/modules';
import type { Offers, Sales, Shopping } from '@mortise/sale';
import type { WebSettings } from '@mortise/web-kit';
import type { StorefrontSettings } from './settings.js';

export interface StorefrontNeeds {
  readonly clock: Clock;
  readonly offers: Offers;
  readonly shopping: Shopping;
  readonly sales: Sales;
  readonly checkout: Checkout;
  readonly web: WebSettings;
  readonly settings: StorefrontSettings;
}
