import type { PricedBasket } from '@mortise/sale';
import { clientOf } from '@mortise/web-kit';
import { z } from 'zod';
import type { Api, ApiNeeds } from './api.js';
import {
  byId,
  line,
  lineJson,
  priced,
  pricedJson,
  shippingJson,
  shippingOption,
} from './priced-json.js';

const basket = z
  .object({
    id: z.string(),
    status: z.enum(['open', 'closed']),
    lines: z.array(line.extend({ held: z.boolean() })),
    withdrawn: z
      .array(z.object({ variantId: z.string(), quantity: z.int(), name: z.string().nullable() }))
      .readonly()
      .describe('Lines that are no longer for sale. Set them to 0 before checkout.'),
    ...priced.shape,
    shippingMethods: z.array(shippingOption),
    heldUntil: z.iso.datetime().nullable().describe('Null while nothing is held.'),
  })
  .meta({ id: 'Basket' });

// The basket checks the range, so that every bad quantity gets one code.
const quantity = z.number().meta({ type: 'integer', minimum: 0 });

function basketJson(given: PricedBasket): z.output<typeof basket> {
  return {
    ...pricedJson(given),
    id: given.id,
    status: given.status,
    lines: given.lines.map((one) => ({ ...lineJson(one), held: one.held })),
    withdrawn: given.withdrawn,
    shippingMethods: given.shippingOptions.map(shippingJson),
    heldUntil: given.heldUntil?.toISOString() ?? null,
  };
}

export function basketRoutes(api: Api, { shopping, web }: ApiNeeds): void {
  api.post(
    '/api/baskets',
    {
      schema: {
        operationId: 'openBasket',
        summary: 'Opens a basket with all of the lines, or not at all',
        body: z
          .object({
            lines: z.array(z.object({ variantId: z.string().max(200), quantity })).optional(),
          })
          .nullish(),
        response: { 201: basket },
      },
    },
    async (request, reply) => {
      const opened = await shopping.openBasket(request.body?.lines ?? [], clientOf(request, web));
      reply.code(201);
      return basketJson(opened);
    },
  );

  api.get(
    '/api/baskets/:id',
    {
      schema: {
        operationId: 'getBasket',
        summary: "A basket at today's prices",
        params: byId,
        response: { 200: basket },
      },
    },
    async ({ params }) => basketJson(await shopping.getBasket(params.id)),
  );

  api.put(
    '/api/baskets/:id/lines/:variantId',
    {
      schema: {
        operationId: 'setBasketLine',
        summary: 'Sets a quantity, where 0 removes the line',
        params: byId.extend({ variantId: z.string() }),
        body: z.object({ quantity }),
        response: { 200: basket },
      },
    },
    async ({ params: { id, variantId }, body }) =>
      basketJson(await shopping.setQuantity(id, { variantId, quantity: body.quantity })),
  );
}
