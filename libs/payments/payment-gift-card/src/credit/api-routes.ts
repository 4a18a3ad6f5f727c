import type { ApiRoutes } from '@mortise/web-core';
import { z } from 'zod';
import { adjustmentShape, currencyShape, ledgerJson, ledgerShape } from '../ledger/api-shapes.js';
import { createCredits, type CreditsNeeds } from './credits.js';

const PATH = '/api/admin/customers/:id/store-credit';
const params = z.object({ id: z.string().min(1).max(100) });
// An erasure finds a stored answer, with its notes, by the customer's id in it.
const statement = z
  .object({ customerId: z.string(), balance: z.int(), currency: z.string(), ledger: ledgerShape })
  .meta({ id: 'StoreCredit' });

/** Makes the routes with which staff read and grant store credit. */
export function createCreditRoutes(needs: CreditsNeeds): ApiRoutes {
  const credits = createCredits(needs);

  async function show(
    customerId: string,
    currency: string | undefined,
  ): Promise<z.infer<typeof statement>> {
    const { balance, entries } = await credits.statementOf(customerId, currency);
    return {
      customerId,
      balance: balance.amount,
      currency: balance.currency,
      ledger: ledgerJson(entries),
    };
  }

  return {
    register(api) {
      api.get(
        PATH,
        {
          config: { permission: 'store-credit.view' },
          schema: {
            operationId: 'getStoreCredit',
            summary: "A customer's store credit in one currency, with its ledger",
            params,
            querystring: z.object({ currency: currencyShape }),
            response: { 200: statement },
          },
        },
        (request) => show(request.params.id, request.query.currency),
      );
      api.post(
        PATH,
        {
          config: { permission: 'store-credit.edit' },
          schema: {
            operationId: 'adjustStoreCredit',
            summary: 'Grants a customer store credit, or takes some back',
            params,
            body: adjustmentShape,
            response: { 200: statement },
          },
        },
        ({ params: { id }, body }) =>
          credits.adjustFor(id, body).then(() => show(id, body.currency)),
      );
    },
  };
}
