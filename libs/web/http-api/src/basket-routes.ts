import { tidyFields } from '@mortise/fields';
import { requireSettledAddress } from '@mortise/pricing';
import { clientOf, type Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { basket, basketJson } from './basket-json.js';
import { ownerIn, returnBasketsToTheirOwners } from './basket-owner.js';
import { fieldInput } from './field-json.js';
import { MOST_LINES, byId, quantity } from './shapes.js';

const newLine = z.object({
  variantId: z.string().max(200),
  quantity,
  fields: fieldInput.transform(tidyFields).optional().describe("For the product's `fields`. Units with other fields are another line."),
});

const delivery = z.object({
  country: z
    .string()
    .max(10)
    .optional()
    .describe('With a destination, the totals are what checkout would ask.'),
  region: z.string().max(200).optional(),
  postalCode: z.string().max(200).optional(),
  shippingMethod: z.string().max(200).optional(),
  email: z.string().max(300).optional(),
});

export function basketRoutes(api: Api, needs: ApiNeeds): void {
  const { shopping, web, limits } = needs;
  returnBasketsToTheirOwners(api, needs);

  api.post(
    '/api/baskets',
    {
      schema: {
        operationId: 'openBasket',
        summary: 'Opens a basket with all of the lines, or not at all',
        body: z
          .object({
            lines: z.array(newLine).max(MOST_LINES).optional(),
          })
          .nullish(),
        response: { 201: basket },
      },
    },
    async (request, reply) => {
      const opener = { client: clientOf(request, web), ...(await ownerIn(request, needs)) };
      const opened = await shopping.openBasket(request.body?.lines ?? [], opener);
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
        querystring: delivery,
        response: { 200: basket },
      },
    },
    async ({ params, query: { country, region, postalCode, ...choice } }) => {
      const destination = country
        ? { country: country.trim().toUpperCase(), region, postalCode }
        : undefined;
      const quoted = await shopping.getBasket(params.id, { ...choice, destination });
      // A field that is still missing gives an estimate. One that is wrong is refused.
      if (quoted.addressProblem?.given) requireSettledAddress(quoted);
      return basketJson(quoted);
    },
  );

  api.put(
    '/api/baskets/:id/coupon',
    {
      schema: {
        operationId: 'setCoupon',
        summary: 'Sets the coupon. A blank or null code removes it',
        params: byId,
        body: z.object({ code: z.string().max(200).nullable() }),
        response: { 200: basket },
      },
    },
    async (request) =>
      basketJson(
        await limits.guard(request, 'coupon', () =>
          shopping.setCoupon(request.params.id, request.body.code ?? ''),
        ),
      ),
  );

  api.put(
    '/api/baskets/:id/customer',
    {
      schema: {
        operationId: 'setBasketCustomer',
        summary: "Makes the basket the signed-in customer's, or with no session a guest's",
        params: byId,
        response: { 200: basket },
      },
    },
    async (request) => {
      const { customerId = null, sessionId } = await ownerIn(request, needs);
      return basketJson(await shopping.setCustomer(request.params.id, customerId, sessionId));
    },
  );

  api.post(
    '/api/baskets/:id/lines',
    {
      schema: {
        operationId: 'addToBasket',
        summary: 'Adds units to the line with this variant and these fields, or makes that line',
        params: byId,
        body: newLine,
        response: { 200: basket },
      },
    },
    async ({ params, body }) => basketJson(await shopping.addUnits(params.id, body)),
  );

  api.put(
    '/api/baskets/:id/lines/:variantId',
    {
      schema: {
        operationId: 'setBasketLine',
        summary: 'Sets a quantity, where 0 removes the line',
        params: byId.extend({ variantId: z.string().describe("A line's `id`, or a variant's for a line with no fields.") }),
        body: z.object({ quantity }),
        response: { 200: basket },
      },
    },
    async ({ params: { id, variantId }, body }) =>
      basketJson(await shopping.setQuantity(id, { variantId, quantity: body.quantity })),
  );
}
