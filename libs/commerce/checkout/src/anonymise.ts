import { MortiseError } from '@mortise/modules';
import { isOpen } from './attempt.js';
import type { Context } from './needs.js';
import { withStanding } from './standing.js';

export function anonymise(context: Context, saleId: string): Promise<void> {
  return withStanding(context, saleId, async ({ sale, attempt }) => {
    if (attempt && isOpen(attempt)) {
      throw new MortiseError(
        'conflict',
        'sale-unfinished',
        `Sale ${sale.number} is still being paid.`,
      );
    }
    await context.sales.anonymise(saleId);
    if (attempt) await context.attempts.forgetEmail(attempt);
  });
}
