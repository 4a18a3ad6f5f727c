import type { ApiRoutes } from '@mortise/web-core';
import { z } from 'zod';
import type { BooksNeeds } from './books.js';
import { sendBooks } from './download.js';

const day = z.string().optional().describe("A day such as 2030-12-31, in the shop's time zone.");

export function createApiRoutes(needs: BooksNeeds): ApiRoutes {
  return {
    register(api) {
      api.get(
        '/api/admin/exports/accounting',
        {
          config: { permission: 'accounting.view' },
          schema: {
            operationId: 'exportAccounting',
            summary: 'Sales, refunds and credits by rate of tax, and payments, as CSV',
            querystring: z.object({ from: day, until: day }),
          },
        },
        ({ query: { from = null, until = null } }, reply) =>
          sendBooks(reply, needs, { from, until }),
      );
    },
  };
}
