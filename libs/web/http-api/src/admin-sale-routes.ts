import { z } from 'zod';
import type { Api, ApiNeeds } from './api.js';
import { pageOf, pageQuery } from './paging.js';
import { byId } from './priced-json.js';
import { sale, saleJson } from './sale-json.js';

export function adminSaleRoutes(api: Api, { sales, checkout }: ApiNeeds): void {
  api.get(
    '/api/admin/sales',
    {
      schema: {
        operationId: 'listSales',
        summary: 'Sales, newest first',
        querystring: pageQuery,
        response: { 200: pageOf(sale) },
      },
    },
    async ({ query }) => {
      const { items, nextCursor } = await sales.list(query);
      return { items: (await checkout.withPayments(items)).map(saleJson), nextCursor };
    },
  );

  api.post(
    '/api/admin/sales/:id/payments',
    {
      schema: {
        operationId: 'recordPayment',
        summary: 'Records money received for an invoice, in full or in part',
        params: byId,
        body: z.object({ amount: z.int() }),
        response: { 200: sale },
      },
    },
    async ({ params, body }) => saleJson(await checkout.recordPayment(params.id, body.amount)),
  );

  api.post(
    '/api/admin/sales/:id/refunds',
    {
      config: { callsProvider: true },
      schema: {
        operationId: 'refundSale',
        summary:
          'Pays money back. 202 means that it is under way, and will finish with no second request',
        params: byId,
        body: z.object({
          amount: z.int(),
          restock: z
            .union([
              z.boolean(),
              z.array(z.object({ variantId: z.string(), quantity: z.number() })).max(5000),
            ])
            .optional()
            .describe('Units to put back on sale, or true for all.'),
        }),
        response: { 200: sale, 202: sale },
      },
    },
    async ({ params, body, headers }, reply) => {
      const key = headers['idempotency-key']?.toString();
      const refunded = await checkout.refund({ ...body, saleId: params.id, key });
      reply.code(refunded.refund.state === 'succeeded' ? 200 : 202);
      return saleJson(refunded);
    },
  );

  api.post(
    '/api/admin/sales/:id/cancel',
    {
      config: { callsProvider: true },
      schema: {
        operationId: 'cancelSale',
        summary: 'Cancels a sale and frees its stock',
        params: byId,
        response: { 200: sale },
      },
    },
    async ({ params }) => saleJson(await checkout.cancel(params.id)),
  );
}
