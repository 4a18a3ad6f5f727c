import { MortiseError } from '@mortise/modules';
import type { Context } from './needs.js';
import { followUp, stopAtProvider } from './pursue.js';
import { apply } from './settle.js';
import { standingOf, withStanding, type Standing } from './standing.js';

export async function cancelSale(context: Context, saleId: string): Promise<Standing> {
  const before = await standingOf(context, saleId);
  const stopped = await stopAtProvider(context, before);
  // With no reference there is nobody to ask, so only the merchant can say that no money came.
  const isWrittenOff = before.attempt?.state === 'unresolved' && before.attempt.reference === null;
  const verdict = isWrittenOff ? ({ status: 'closed' } as const) : stopped.verdict;

  const cancelled = await withStanding(context, saleId, async (standing) => {
    if (standing.attempt?.state === 'capturing') {
      const message =
        'The payment is being taken, and the provider has not answered. Try again in a moment.';
      throw new MortiseError('conflict', 'payment-in-progress', message);
    }
    // Cancelled first, so that money which turns up now or later is refunded and revives nothing.
    const now = { ...standing, sale: await context.sales.cancel(saleId) };
    return verdict ? apply(context, now, verdict) : now;
  });
  return followUp(context, cancelled);
}
