import type { Money } from '@mortise/money';
import type { Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { languageTag, marketId } from './audience.js';
import { basket, basketJson } from './basket-json.js';
import { byId } from './shapes.js';

const price = z.object({ unitPrice: z.int(), currency: z.string() }).nullable();

const changes = z.object({
  lines: z
    .array(
      z.object({
        id: z.string(),
        variantId: z.string(),
        name: z.string().nullable(),
        before: price.describe('Null if the old market did not sell it, or is gone.'),
        after: price.describe('Null if the new market does not sell it. It is then `withdrawn`.'),
      }),
    )
    .describe('The lines whose unit price differs.'),
  lostDiscounts: z.array(z.object({ label: z.string() })).readonly(),
  lostCoupon: z.string().nullable().describe('The code of a coupon that has stopped applying.'),
});

function priceJson(given: Money | null): z.output<typeof price> {
  return given && { unitPrice: given.amount, currency: given.currency };
}

export function basketMarketRoutes(api: Api, { shopping }: ApiNeeds): void {
  if (!shopping.setMarket) return;
  const setMarket = shopping.setMarket.bind(shopping);

  api.put(
    '/api/baskets/:id/market',
    {
      schema: {
        operationId: 'setBasketMarket',
        summary: 'Moves the basket to a market, prices it again and says what changed',
        params: byId,
        body: z.object({
          market: marketId,
          locale: languageTag.optional().describe("Replaces the basket's language."),
        }),
        response: { 200: basket.extend({ changes }).meta({ id: 'MovedBasket' }) },
      },
    },
    async ({ params, body }) => {
      const moved = await setMarket(params.id, body.market, body.locale);
      const lines = moved.changes.lines.map((line) => ({
        ...line,
        before: priceJson(line.before),
        after: priceJson(line.after),
      }));
      return { ...basketJson(moved), changes: { ...moved.changes, lines } };
    },
  );
}
