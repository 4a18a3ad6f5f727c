import type { MarketDirectory } from '@mortise/product';
import { pageOf, type ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import type { StoredMarket } from '../market/market-store.js';
import type { Markets } from '../market/markets.js';
import { PERMISSION } from '../permission.js';
import { roundings } from '../prices/price-rule.js';

const PATH = '/api/admin/markets/:id';
const config = { permission: PERMISSION };
const params = z.object({ id: z.string().max(200) });

const rule = z.object({
  rate: z
    .string({ error: 'Give the rate as a string such as "151.3", so that it stays exact' })
    .max(40)
    .describe("What one whole unit of the shop's currency is in the market's, such as `151.3`."),
  rounding: z.enum(roundings),
  step: z.int().describe('Every price is a multiple of it plus `ending`. In minor units.'),
  ending: z.int(),
});
const market = z.object({
  id: z.string(),
  name: z.string(),
  currency: z.string(),
  countries: z.array(z.string()).readonly().describe('Where it delivers. Empty is anywhere.'),
  locale: z.string().nullable(),
  host: z.string().nullable(),
});
const publicMarket = market.meta({ id: 'Market' });
const own = z.object({
  pricesIncludeTax: z.boolean().nullable().describe('Null follows the shop, as with the next two.'),
  shopName: z.string().max(200).nullable(),
  theme: z.string().max(200).nullable(),
});
const fullMarket = market
  .extend({ ...own.shape, rule: rule.nullable() })
  .meta({ id: 'AdminMarket' });
const body = z.object({
  name: z.string().max(200),
  currency: z.string().max(20),
  countries: z.array(z.string().max(20)).max(300).readonly(),
  locale: z.string().max(100).nullish(),
  host: z.string().max(300).nullish(),
  ...own.partial().shape,
  rule: rule.partial({ rounding: true, step: true, ending: true }).strict().nullish(),
});

interface RouteNeeds {
  readonly markets: Markets;
  readonly directory: MarketDirectory;
}

export function createMarketRoutes({ markets, directory }: RouteNeeds): ApiRoutes {
  const json = async (one: StoredMarket): Promise<z.infer<typeof fullMarket>> => ({
    ...one,
    ...(await markets.settingsOf(one.id)),
    locale: one.locale ?? null,
    host: one.host ?? null,
  });

  return {
    register(api) {
      api.get(
        '/api/markets',
        {
          schema: {
            operationId: 'listMarkets',
            summary: 'The markets that a shopper can choose, the default one first',
            response: { 200: pageOf(publicMarket) },
          },
        },
        async () => ({
          items: (await directory.list()).map(({ locale = null, host = null, ...rest }) => ({
            ...rest,
            locale,
            host,
          })),
          nextCursor: null,
        }),
      );
      api.get(
        '/api/admin/markets',
        {
          config,
          schema: {
            operationId: 'listAdminMarkets',
            summary: 'Every market with its rule, the default one first',
            response: { 200: pageOf(fullMarket) },
          },
        },
        async () => ({
          items: await Promise.all((await markets.list()).map(json)),
          nextCursor: null,
        }),
      );
      api.get(
        PATH,
        {
          config,
          schema: {
            operationId: 'getMarket',
            summary: 'One market',
            params,
            response: { 200: fullMarket },
          },
        },
        async (request) => json(await markets.get(request.params.id)),
      );
      api.put(
        PATH,
        {
          config,
          schema: {
            operationId: 'setMarket',
            summary: 'Adds or changes a market. What is left out stays, and null removes it',
            params,
            body,
            response: { 200: fullMarket },
          },
        },
        async (request) => json(await markets.save(request.params.id, request.body)),
      );
      api.delete(
        PATH,
        {
          config,
          schema: {
            operationId: 'removeMarket',
            summary: 'Removes a market with its prices and settings. Its sales stay as they are',
            params,
            response: { 200: z.object({}) },
          },
        },
        (request) => markets.remove(request.params.id).then(() => ({})),
      );
    },
  };
}
