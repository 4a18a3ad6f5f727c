import type { Api } from '@mortise/web-kit';
import type { ApiNeeds } from './api.js';
import { sale, saleJson } from './sale-json.js';
import { byId } from './shapes.js';

export function saleRoutes(api: Api, { checkout }: ApiNeeds): void {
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
