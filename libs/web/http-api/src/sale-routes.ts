import { originOf, paymentReturnUrls } from '@mortise/web-kit';
import { z } from 'zod';
import type { Api, ApiNeeds } from './api.js';
import { byId } from './priced-json.js';
import { sale, saleJson } from './sale-json.js';

const checkoutBody = z.object({
  email: z.string(),
  shippingAddress: z.object({
    name: z.string(),
    line1: z.string(),
    line2: z.string().nullish(),
    city: z.string(),
    region: z.string().nullish(),
    postalCode: z.string().describe('May be empty in a country that does without.'),
    country: z.string().describe('ISO 3166 alpha-2.'),
  }),
  paymentMethod: z.string().max(200),
  shippingMethod: z.string().max(200).optional(),
  expectedTotal: z.int().optional().describe('The total that the shopper was shown.'),
});

export function saleRoutes(api: Api, { checkout, shopping, web }: ApiNeeds): void {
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
      const offer = basket && { amount: basket.totals.total, shopper: { id: basket.id } };
      return { items: checkout.paymentMethods(offer) };
    },
  );

  api.post(
    '/api/baskets/:id/checkout',
    {
      config: { callsProvider: true },
      schema: {
        operationId: 'checkOut',
        summary: 'Turns a basket into a sale. A repeat gets 200 and the same sale',
        params: byId,
        body: checkoutBody,
        response: { 200: sale, 201: sale },
      },
    },
    async (request, reply) => {
      const purchase = await checkout.submit({
        ...request.body,
        basketId: request.params.id,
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
      config: { callsProvider: true },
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
