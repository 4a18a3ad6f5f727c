import { MortiseError } from '@mortise/modules';
import { z } from 'zod';
import { pageOf, pageQuery, type Api } from '@mortise/web-kit';
import type { ApiNeeds } from './api.js';
import { addressInput, byId, unitsInput } from './shapes.js';
import { sale, saleJson } from './sale-json.js';

const currency = z.string().max(40).nullish().describe("If given, it must be the sale's.");

export function adminSaleRoutes(api: Api, { sales, checkout, disputes }: ApiNeeds): void {
  async function requireCurrency(saleId: string, given: string | null | undefined): Promise<void> {
    if (given == null) return;
    const { number, currency: own } = await sales.get(saleId);
    if (given.toUpperCase() === own) return;
    const message = `Sale ${number} is in ${own}, not in "${given}". Nothing is converted.`;
    throw new MortiseError('invalid', 'invalid-amount', message);
  }

  api.get(
    '/api/admin/sales',
    {
      config: { permission: 'sales.view' },
      schema: {
        operationId: 'listSales',
        summary: 'Sales, newest first',
        querystring: pageQuery.extend({
          status: z
            .enum([
              'awaiting-payment',
              'completed',
              'cancelled',
              'to-ship',
              'to-collect',
              'to-refund',
              'disputed',
            ])
            .optional(),
          customerId: z.string().optional(),
          search: z
            .string()
            .max(300)
            .optional()
            .describe("A sale's number, or the start of an e-mail address."),
          q: z
            .string()
            .max(300)
            .optional()
            .describe('As `search`, or a name, a SKU or a payment reference.'),
        }),
        response: { 200: pageOf(sale) },
      },
    },
    async ({ query }) => {
      const { status, q: text, ...rest } = query;
      const foundIds = text ? await checkout.saleIdsWithReference?.(text) : undefined;
      const filter =
        status === 'to-refund'
          ? { owesMoney: true }
          : status === 'disputed'
            ? { ids: (await disputes?.saleIdsWith(['open', 'won', 'lost'])) ?? [] }
            : { status };
      const { items, nextCursor } = await sales.list({ ...rest, ...filter, text, foundIds });
      return { items: (await checkout.withPayments(items)).map(saleJson), nextCursor };
    },
  );

  const correctAddress = sales.correctAddress?.bind(sales);
  if (correctAddress)
    api.put(
      '/api/admin/sales/:id/address',
      {
        config: { permission: 'sales.ship' },
        schema: {
          operationId: 'correctSaleAddress',
          summary:
            'Corrects the delivery address before dispatch, if tax and delivery stay the same',
          params: byId,
          body: z.object({
            shippingAddress: addressInput,
            billingToo: z
              .boolean()
              .optional()
              .describe(
                'For a sale with no billing address: bill the new address, and not the old one.',
              ),
          }),
          response: { 200: sale },
        },
      },
      async ({ params, body }) =>
        saleJson(await checkout.get((await correctAddress(params.id, body)).id)),
    );

  api.post(
    '/api/admin/sales/:id/payments',
    {
      config: { permission: 'sales.collect' },
      schema: {
        operationId: 'recordPayment',
        summary: 'Records money received for a sale whose payment is due, in full or in part',
        params: byId,
        body: z.object({ amount: z.int(), currency }),
        response: { 200: sale },
      },
    },
    async ({ params, body }) => {
      await requireCurrency(params.id, body.currency);
      return saleJson(await checkout.recordPayment(params.id, body.amount));
    },
  );

  api.post(
    '/api/admin/sales/:id/refunds',
    {
      config: { permission: 'sales.refund', repeatable: true },
      schema: {
        operationId: 'refundSale',
        summary:
          'Pays money back. 202 means that it is stored and not finished, and needs no second request',
        params: byId,
        body: z.object({
          amount: z.int().optional(),
          currency,
          lines: unitsInput
            .optional()
            .describe(
              'In place of an amount: what these units cost, with their share of discount and tax.',
            ),
          shipping: z.boolean().optional(),
          restock: z
            .union([z.boolean(), unitsInput])
            .optional()
            .describe(
              'Units to put back on sale. True is the refunded lines, or with an amount what is left to ship, or else what has shipped. Unshipped lines that are not restocked are written off.',
            ),
          shipped: z
            .boolean()
            .optional()
            .describe(
              'Whether the units are ones that have shipped. If left out, unshipped ones are taken first.',
            ),
          sent: z
            .boolean()
            .optional()
            .describe(
              'For a method that cannot refund: false leaves the transfer on your to-do list.',
            ),
        }),
        response: { 200: sale, 202: sale },
      },
    },
    async ({ params, body: { currency: given, ...body }, headers }, reply) => {
      await requireCurrency(params.id, given);
      const key = headers['idempotency-key']?.toString();
      const refunded = await checkout.refund({ ...body, saleId: params.id, key });
      reply.code(refunded.refund.state === 'succeeded' ? 200 : 202);
      return saleJson(refunded);
    },
  );

  api.post(
    '/api/admin/sales/:id/cancel',
    {
      config: { permission: 'sales.refund', repeatable: true },
      schema: {
        operationId: 'cancelSale',
        summary: 'Frees what has not shipped, and cancels the sale if nothing has',
        params: byId,
        response: { 200: sale },
      },
    },
    async ({ params }) => saleJson(await checkout.cancel(params.id)),
  );
}
