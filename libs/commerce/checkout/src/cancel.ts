import { MortiseError } from '@mortise/modules';
import type { Context } from './needs.js';
import { giveUp } from './pursue.js';
import { apply } from './settle.js';
import { standingOf, withStanding, type Standing } from './standing.js';

export async function cancelSale(context: Context, saleId: string): Promise<Standing> {
  const before = await standingOf(context, saleId);
  await giveUp(context, before);
  return withStanding(context, saleId, async (standing) => {
    const { attempt } = standing;
    if (attempt?.state === 'capturing') {
      const message =
        'The payment is being taken, and the provider has not answered. Try again in a moment.';
      throw new MortiseError('conflict', 'payment-in-progress', message);
    }
    // With no reference there is nobody to ask, so only the merchant can say that no money came.
    const isWrittenOff = before.attempt?.state === 'unresolved' && attempt?.reference === null;
    const closed = isWrittenOff ? await apply(context, standing, { status: 'closed' }) : standing;
    return { ...closed, sale: await context.sales.cancel(saleId) };
  });
}
