import type { Catalog } from '@mortise/catalog';
import { pageOf, pageQuery, type ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import { PERMISSION } from '../permission.js';
import { sources, type PriceLine, type PriceLists } from '../prices/price-lists.js';
import type { Entry } from '../prices/price-store.js';

const PATH = '/api/admin/markets/:id/prices/:variantId';
const config = { permission: PERMISSION };
const params = z.object({ id: z.string().max(200), variantId: z.string().max(200) });

const amount = z.int({
  error: 'A price is a whole number of minor units with no decimals, such as 1250 for 12.50',
});
const body = z.object({
  price: amount.nullable().describe('Null keeps the variant out of the market despite its rule.'),
  compareAtPrice: amount.nullish().describe('It stays if left out, and null removes it.'),
  currency: z.string().max(40).optional().describe("If given, it must be the market's."),
});
const line = z
  .object({
    variantId: z.string(),
    handle: z.string(),
    name: z.string(),
    sku: z.string().nullable(),
    currency: z.string(),
    price: z.int().nullable().describe('Before special prices. Null if it is not sold there.'),
    compareAtPrice: z.int().nullable(),
    source: z.enum(sources),
  })
  .meta({ id: 'MarketPrice' });

const json = ({ price, compareAtPrice, ...rest }: PriceLine): z.infer<typeof line> => ({
  ...rest,
  price: price?.amount ?? null,
  compareAtPrice: compareAtPrice?.amount ?? null,
});

function entryOf({ price, compareAtPrice }: z.infer<typeof body>, currency: string): Entry {
  if (price === null) return 'withheld';
  return {
    price: { amount: price, currency },
    compareAtPrice:
      typeof compareAtPrice === 'number' ? { amount: compareAtPrice, currency } : compareAtPrice,
  };
}

interface RouteNeeds {
  readonly lists: PriceLists;
  readonly catalog: Catalog;
}

export function createPriceRoutes({ lists, catalog }: RouteNeeds): ApiRoutes {
  return {
    register(api) {
      api.get(
        '/api/admin/markets/:id/prices',
        {
          config,
          schema: {
            operationId: 'listMarketPrices',
            summary: 'Every variant with its price in a market, if any. `limit` counts products',
            params: params.pick({ id: true }),
            querystring: pageQuery.extend({ q: z.string().max(200).optional() }),
            response: { 200: pageOf(line) },
          },
        },
        async ({ params: { id }, query: { q: search, limit, cursor } }) => {
          const { items, nextCursor } = await catalog.browse({ search, limit, cursor });
          return { items: (await lists.linesOf(id, items)).map(json), nextCursor };
        },
      );
      api.get(
        PATH,
        {
          config,
          schema: {
            operationId: 'getMarketPrice',
            summary: "A variant's price in a market, and where it comes from",
            params,
            response: { 200: line },
          },
        },
        async ({ params: { id, variantId } }) => json(await lists.lineOf(id, variantId)),
      );
      api.put(
        PATH,
        {
          config,
          schema: {
            operationId: 'setMarketPrice',
            summary: "States a variant's price in a market, in the market's minor units",
            params,
            body,
            response: { 200: line },
          },
        },
        async ({ params: { id, variantId }, body: given }) => {
          await lists.change(id, [variantId], (_id, { currency }) =>
            entryOf(given, given.currency?.toUpperCase() ?? currency),
          );
          return json(await lists.lineOf(id, variantId));
        },
      );
      api.delete(
        PATH,
        {
          config,
          schema: {
            operationId: 'removeMarketPrice',
            summary: "Leaves a variant to the market's rule. With no rule it is not sold there",
            params,
            response: { 200: z.object({}) },
          },
        },
        ({ params: { id, variantId } }) =>
          lists.change(id, [variantId], () => null).then(() => ({})),
      );
    },
  };
}
