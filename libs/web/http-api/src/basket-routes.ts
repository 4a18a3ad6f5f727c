import { tidyFields } from '@mortise/fields';
import { MortiseError } from '@mortise/modules';
import { requireSettledAddress, type DeliveryChoice } from '@mortise/pricing';
import type { PricedBasket } from '@mortise/sale';
import { clientOf, type Api } from '@mortise/web-kit';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { audienceIn, audienceQuery, languageTag } from './audience.js';
import { basket, basketJson } from './basket-json.js';
import { ownerIn, returnBasketsToTheirOwners } from './basket-owner.js';
import { deliveryChoiceOf, deliveryQuery } from './delivery-query.js';
import { fieldInput } from './field-json.js';
import { localeIn, payerIn } from './payer.js';
import { MOST_LINES, byId, quantity } from './shapes.js';

const newLine = z.object({
  variantId: z.string().max(200),
  quantity,
  fields: fieldInput
    .transform(tidyFields)
    .optional()
    .describe("For the product's `fields`. Units with other fields are another line."),
});

export function basketRoutes(api: Api, needs: ApiNeeds): void {
  const { shopping, checkout, paymentChoices, web, limits } = needs;
  returnBasketsToTheirOwners(api, needs);

  async function withFeeOf(
    paymentMethod: string,
    basketId: string,
    delivery: DeliveryChoice,
    request: FastifyRequest,
  ): Promise<PricedBasket> {
    if (paymentChoices) {
      const [payer, guessedLocale] = [await payerIn(request, needs), localeIn(request, needs)];
      const query = { ...delivery, paymentMethod, payer, guessedLocale };
      return (await paymentChoices.quote(basketId, query)).basket;
    }
    // A program that brings its own Checkout has no PaymentChoices, and no fees.
    const plain = await shopping.getBasket(basketId, delivery);
    if (checkout.paymentMethods(plain).some(({ id }) => id === paymentMethod)) return plain;
    const message = `There is no payment method "${paymentMethod}".`;
    throw new MortiseError('invalid', 'unknown-payment-method', message);
  }

  api.post(
    '/api/baskets',
    {
      schema: {
        operationId: 'openBasket',
        summary: 'Opens a basket with all of the lines, or not at all',
        body: z
          .object({
            lines: z.array(newLine).max(MOST_LINES).optional(),
            ...audienceQuery.shape,
          })
          .nullish(),
        response: { 201: basket },
      },
    },
    async (request, reply) => {
      const opener = { client: clientOf(request, web), ...(await ownerIn(request, needs)) };
      const { lines = [], ...named } = request.body ?? {};
      const { market } = await audienceIn(request, needs, named);
      const opened = await shopping.openBasket(lines, {
        ...opener,
        market: market?.id,
        locale: named.locale,
      });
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
        querystring: deliveryQuery.extend({
          locale: languageTag
            .optional()
            .describe("The language of names. The basket's, if left out."),
          paymentMethod: z
            .string()
            .max(200)
            .optional()
            .describe("With it, the totals have that method's fee."),
        }),
        response: { 200: basket },
      },
    },
    async (request) => {
      const { params, query } = request;
      const delivery = { ...deliveryChoiceOf(query), locale: query.locale };
      const quoted = query.paymentMethod
        ? await withFeeOf(query.paymentMethod, params.id, delivery, request)
        : await shopping.getBasket(params.id, delivery);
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
        params: byId.extend({
          variantId: z
            .string()
            .describe("A line's `id`, or a variant's for a line with no fields."),
        }),
        body: z.object({ quantity }),
        response: { 200: basket },
      },
    },
    async ({ params: { id, variantId }, body }) =>
      basketJson(await shopping.setQuantity(id, { variantId, quantity: body.quantity })),
  );
}
