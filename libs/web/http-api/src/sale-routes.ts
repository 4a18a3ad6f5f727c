import { clientOf, originOf, paymentReturnUrls, type Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { field, fieldInputOf } from './field-json.js';
import { addressInput, byId } from './shapes.js';
import { sale, saleJson } from './sale-json.js';

const checkoutBody = z.object({
  email: z.string(),
  shippingAddress: addressInput,
  billingAddress: addressInput.optional(),
  paymentMethod: z.string().max(200),
  shippingMethod: z.string().max(200).optional(),
  expectedTotal: z.int().optional().describe('The total that the shopper was shown.'),
});

export function saleRoutes(api: Api, needs: ApiNeeds): void {
  const { checkout, shopping, web } = needs;
  const checkoutFields = needs.checkoutFields.flat();

  api.get(
    '/api/checkout-fields',
    {
      schema: {
        operationId: 'listCheckoutFields',
        summary: 'What checkout takes as `fields`',
        response: { 200: z.object({ items: z.array(field) }) },
      },
    },
    () => ({ items: checkoutFields }),
  );

  api.get(
    '/api/payment-methods',
    {
      schema: {
        operationId: 'listPaymentMethods',
        summary: 'The ways to pay that everyone is offered, or that one basket is',
        querystring: z.object({ basketId: z.string().optional() }),
        response: {
          200: z.object({
            items: z.array(z.object({ id: z.string(), label: z.string() })).readonly(),
          }),
        },
      },
    },
    async ({ query: { basketId } }) => {
      const basket = basketId ? await shopping.getBasket(basketId) : undefined;
      return { items: checkout.paymentMethods(basket) };
    },
  );

  api.post(
    '/api/baskets/:id/checkout',
    {
      config: { repeatable: true },
      schema: {
        operationId: 'checkOut',
        summary: 'Turns a basket into a sale. A repeat gets 200 and the same sale',
        params: byId,
        body: checkoutBody.extend({ fields: fieldInputOf(checkoutFields).optional() }),
        response: { 200: sale, 201: sale },
      },
    },
    async (request, reply) => {
      const purchase = await checkout.submit({
        basketId: request.params.id,
        ...request.body,
        client: clientOf(request, web),
        returnUrls: (saleId) => paymentReturnUrls(originOf(request, web), saleId),
      });
      reply.code(purchase.isNew ? 201 : 200);
      return saleJson(purchase);
    },
  );

  api.get(
    '/api/sales/:id',
    {
      schema: {
        operationId: 'getSale',
        summary: 'One sale',
        params: byId,
        response: { 200: sale },
      },
    },
    async ({ params }) => saleJson(await checkout.get(params.id)),
  );

  api.post(
    '/api/sales/:id/abandon',
    {
      config: { repeatable: true },
      schema: {
        operationId: 'abandonSale',
        summary: 'Gives up an open payment and reopens the basket, unless it is too late',
        params: byId,
        response: { 200: sale },
      },
    },
    async ({ params }) => saleJson(await checkout.abandon(params.id)),
  );
}
