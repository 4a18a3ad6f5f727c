import type { ApiKeys } from '@mortise/access';
import type { Checkout } from '@mortise/checkout';
import type { Database } from '@mortise/database';
import type { Inventory } from '@mortise/inventory';
import type { Clock } from '@mortise/modules';
import type { ProductRepository } from '@mortise/product';
import type { Offers, Sales, Shopping } from '@mortise/sale';
import type { WebSettings } from '@mortise/web-kit';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';

/** A Fastify scope whose routes take their types from their zod schemas. */
export type Api = Parameters<FastifyPluginAsyncZod>[0];

export interface ApiNeeds {
  readonly database: Database;
  readonly clock: Clock;
  readonly apiKeys: ApiKeys;
  readonly products: ProductRepository;
  readonly offers: Offers;
  readonly inventory: Inventory;
  readonly shopping: Shopping;
  readonly sales: Sales;
  readonly checkout: Checkout;
  readonly web: WebSettings;
}
