import { outstandingOf } from '@mortise/sale';
import { pageOf, pageQuery, type ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import { listOverdue, type OverdueNeeds } from './overdue.js';

const overdueInvoice = z.object({
  saleId: z.string(),
  number: z.string(),
  dueAt: z.iso.datetime(),
  outstanding: z.int(),
  currency: z.string(),
});

export function createApiRoutes(needs: OverdueNeeds): ApiRoutes {
  return {
    register(api) {
      api.get(
        '/api/admin/overdue-invoices',
        {
          config: { permission: 'sales.view' },
          schema: {
            operationId: 'listOverdueInvoices',
            summary: 'Sales whose payment is past its due date, oldest first',
            querystring: pageQuery,
            response: { 200: pageOf(overdueInvoice) },
          },
        },
        async ({ query }) => {
          const { items, nextCursor } = await listOverdue(needs, query);
          return {
            nextCursor,
            items: items.map(({ sale, dueAt }) => ({
              saleId: sale.id,
              number: sale.number,
              dueAt: dueAt.toISOString(),
              outstanding: outstandingOf(sale),
              currency: sale.currency,
            })),
          };
        },
      );
    },
  };
}
