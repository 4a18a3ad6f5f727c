import { requireSettledAddress } from '@mortise/pricing';
import type { PricedBasket } from '@mortise/sale';
import { clientOf, type Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { ownerIn, returnBasketsToTheirOwners } from './basket-owner.js';
import { line, lineJson, priced, pricedJson, shippingJson, shippingOption } from './priced-json.js';
import { byId, quantity, units } from './shapes.js';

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
    coupon: z
      .object({
        code: z.string(),
        problem: z.string().nullable().describe('Why it gives nothing at present.'),
      })
      .nullable(),
    shippingMethods: z.array(shippingOption),
    addressProblem: z
      .object({ field: z.string(), message: z.string() })
      .optional()
      .describe(
        'Present if the totals are an estimate, because checkout will need this field of the address.',
      ),
    heldUntil: z.iso.datetime().nullable().describe('Null while nothing is held.'),
  })
  .meta({ id: 'Basket' });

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

function basketJson(given: PricedBasket): z.output<typeof basket> {
  return {
    id: given.id,
    ...pricedJson(given),
    status: given.status,
    lines: given.lines.map((one) => ({ held: one.held, ...lineJson(one) })),
    withdrawn: given.withdrawn,
    coupon: given.coupon,
    shippingMethods: given.shippingOptions.map(shippingJson),
    ...(given.addressProblem && { addressProblem: given.addressProblem }),
    heldUntil: given.heldUntil?.toISOString() ?? null,
  };
}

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
            lines: units.optional(),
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
