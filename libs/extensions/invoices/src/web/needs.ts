import type { Checkout } from '@mortise/checkout';
import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import type { Sales } from '@mortise/sale';
import type { Files } from '../files.js';
import type { Issuer } from '../issuing/issuer.js';

/** What the routes, screens and panels need. */
export interface WebNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly sales: Sales;
  readonly checkout: Checkout;
  readonly issuer: Issuer;
  readonly files: Files;
}
