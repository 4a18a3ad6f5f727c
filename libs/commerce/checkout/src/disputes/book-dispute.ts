import type { Dispute } from '@mortise/payment';
import type { Sale } from '@mortise/sale';
import type { Books, SaleRecord } from '../needs.js';
import { DisputeLost, DisputeOpened, DisputeWon } from './dispute-events.js';
import { setOff } from './set-off.js';

/** The cause by which a sale knows this hold on its dispatch. */
export const DISPUTE_HOLD = 'dispute';

const announcements = { open: DisputeOpened, won: DisputeWon, lost: DisputeLost };

/** Enters a new or changed dispute in its sale's books. Each step that is not a win holds up dispatch anew. */
export async function bookDispute(
  books: Books,
  record: SaleRecord,
  dispute: Dispute,
  hasMoved: boolean,
): Promise<Sale> {
  const { order: sale } = await setOff(books, record);
  if (!hasMoved) return sale;
  const { status, inquiry, reason } = dispute;
  await books.events?.publish(announcements[status], {
    sale: { id: sale.id, number: sale.number },
    disputeId: dispute.id,
    ...{ ...dispute.amount, inquiry, reason },
    respondBy: dispute.respondBy?.toISOString() ?? null,
  });
  if (status !== 'won') return books.sales.setDispatchHold(sale.id, DISPUTE_HOLD, true);
  return isDisputed(record) ? sale : books.sales.setDispatchHold(sale.id, DISPUTE_HOLD, false);
}

/** Whether any dispute is open or lost. */
export function isDisputed({ disputes }: SaleRecord): boolean {
  return disputes.some(({ status }) => status !== 'won');
}
