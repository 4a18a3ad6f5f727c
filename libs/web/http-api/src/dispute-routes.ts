import type { Dispute } from '@mortise/checkout';
import type { Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { disputeSummary, sale, saleJson } from './sale-json.js';
import { byId } from './shapes.js';

const dispute = disputeSummary
  .extend({
    currency: z.string(),
    reference: z.string().nullable().describe("The provider's name for the case."),
    reason: z.string().nullable().describe("The provider's code for the cause."),
    respondBy: z.iso.datetime().nullable(),
    openedAt: z.iso.datetime(),
    closedAt: z.iso.datetime().nullable(),
  })
  .meta({ id: 'Dispute' });

function disputeJson(given: Dispute): z.output<typeof dispute> {
  const { id, status, amount, inquiry, reference, reason } = given;
  return {
    ...{ id, status, ...amount, inquiry, reference, reason },
    respondBy: given.respondBy?.toISOString() ?? null,
    openedAt: given.openedAt.toISOString(),
    closedAt: given.closedAt?.toISOString() ?? null,
  };
}

export function disputeRoutes(api: Api, { checkout, disputes }: ApiNeeds): void {
  if (!disputes) return;

  api.get(
    '/api/admin/sales/:id/disputes',
    {
      config: { permission: 'sales.view' },
      schema: {
        operationId: 'listDisputes',
        summary: "A sale's disputes, oldest first",
        params: byId,
        response: { 200: z.object({ items: z.array(dispute) }) },
      },
    },
    async ({ params }) => ({
      items: (await checkout.get(params.id)).disputes?.map(disputeJson) ?? [],
    }),
  );

  api.post(
    '/api/admin/sales/:id/ship-anyway',
    {
      // It may give the goods away, which is a decision about money and not the warehouse's to make.
      config: { permission: 'sales.refund' },
      schema: {
        operationId: 'shipAnyway',
        summary: 'Lifts the hold that a dispute has put on dispatch. It ships nothing itself',
        params: byId,
        response: { 200: sale },
      },
    },
    async ({ params }) => {
      await disputes.shipAnyway(params.id);
      return saleJson(await checkout.get(params.id));
    },
  );
}
