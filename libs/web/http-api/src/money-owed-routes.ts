import type { Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { sale, saleJson } from './sale-json.js';
import { byId } from './shapes.js';

const summaries = {
  pay: "Sends the money that is owed through the sale's payment method",
  confirm: 'Records that you have sent the money that is owed by hand',
  waive: 'Records that the money that is owed will not be paid',
};

const body = z.strictObject({
  expected: z
    .int()
    .optional()
    .describe('The `awaitingMerchant` that you saw. Any other is refused with `owed-changed`.'),
});

export function moneyOwedRoutes(api: Api, { moneyOwed }: ApiNeeds): void {
  if (!moneyOwed) return;
  for (const action of ['pay', 'confirm', 'waive'] as const) {
    api.post(
      `/api/admin/sales/:id/owed/${action}`,
      {
        // Only `pay` calls a provider, so the others run in one transaction with their stored answer.
        config: { permission: 'sales.refund', repeatable: action === 'pay' },
        schema: {
          operationId: `${action}MoneyOwed`,
          summary: summaries[action],
          params: byId,
          body,
          response: { 200: sale },
        },
      },
      async ({ params, body: { expected }, headers }) =>
        saleJson(
          await moneyOwed[action](params.id, expected, headers['idempotency-key']?.toString()),
        ),
    );
  }
}
