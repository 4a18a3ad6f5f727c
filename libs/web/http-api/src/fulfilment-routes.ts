import type { Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { isRepeat } from './idempotency.js';
import { sale, saleJson } from './sale-json.js';
import { byId, units, unitsInput } from './shapes.js';

const tracking = z.object({
  carrier: z.string().max(200),
  trackingNumber: z.string().max(200),
  trackingUrl: z.string().max(2000),
});
const place = z.string().max(200).optional();
const delivery = z.object({ id: z.string(), at: z.iso.datetime(), lines: units });
const shipment = delivery.extend(tracking.shape).meta({ id: 'Shipment' });
const returned = delivery
  .extend({ restocked: z.boolean(), reason: z.string(), place })
  .meta({ id: 'Return' });

function dated<T extends { readonly at: Date }>(given: T): Omit<T, 'at'> & { at: string } {
  return { ...given, at: given.at.toISOString() };
}

export function fulfilmentRoutes(api: Api, { fulfilment, sales, checkout }: ApiNeeds): void {
  if (!fulfilment) return;

  api.get(
    '/api/sales/:id/shipments',
    {
      schema: {
        operationId: 'listShipments',
        summary: "A sale's shipments, with their tracking",
        params: byId,
        response: { 200: z.object({ items: z.array(shipment) }) },
      },
    },
    async ({ params }) => ({
      items: (await fulfilment.deliveriesOf((await sales.get(params.id)).id)).shipments.map(dated),
    }),
  );

  api.post(
    '/api/admin/sales/:id/shipments',
    {
      config: { permission: 'sales.ship' },
      schema: {
        operationId: 'shipSale',
        summary: 'Ships some lines, or all that is left',
        params: byId,
        body: tracking
          .extend({
            lines: unitsInput,
            place: place.describe(
              'The id of the place that it leaves. Where it is allocated, if left out.',
            ),
          })
          .partial()
          .strict(),
        response: { 201: shipment },
      },
    },
    async ({ params, body }, reply) => {
      const sent = await fulfilment.ship({ ...body, saleId: params.id });
      reply.code(201);
      return dated(sent);
    },
  );

  api.post(
    '/api/admin/sales/:id/cancel-rest',
    {
      config: { permission: 'sales.refund', repeatable: true },
      schema: {
        operationId: 'cancelRest',
        summary: 'Frees what has not shipped, and pays it back',
        params: byId,
        response: { 200: sale },
      },
    },
    async (request) => {
      const { id } = request.params;
      // To run it again would also send whatever has come to be owed since.
      return saleJson(await (isRepeat(request) ? checkout.get(id) : fulfilment.cancelRest(id)));
    },
  );

  api.get(
    '/api/admin/sales/:id/returns',
    {
      config: { permission: 'sales.view' },
      schema: {
        operationId: 'listReturns',
        summary: "A sale's returns",
        params: byId,
        response: { 200: z.object({ items: z.array(returned) }) },
      },
    },
    async ({ params }) => ({
      items: (await fulfilment.deliveriesOf((await sales.get(params.id)).id)).returns.map(dated),
    }),
  );

  api.post(
    '/api/admin/sales/:id/returns',
    {
      config: { permission: 'sales.refund', repeatable: true },
      schema: {
        operationId: 'receiveReturn',
        summary: 'Takes shipped units back, and unless told otherwise restocks and refunds them',
        params: byId,
        body: z.strictObject({
          lines: unitsInput,
          restock: z.boolean().default(true),
          place: place.describe(
            'The id of the place that restocks them. The one that they left, if left out.',
          ),
          refund: z.boolean().default(true),
          refundShipping: z.boolean().optional(),
          reason: z.string().max(1000).optional(),
        }),
        response: { 201: returned },
      },
    },
    async ({ params, body, headers }, reply) => {
      const received = await fulfilment.receiveReturn({
        ...body,
        saleId: params.id,
        key: headers['idempotency-key']?.toString(),
      });
      reply.code(201);
      return dated(received);
    },
  );
}
