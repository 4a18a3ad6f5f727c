import { MortiseError, oneService, type Service } from '@mortise/modules';
import type { Dispute } from '@mortise/payment';
import { join } from '../join.js';
import type { CheckoutNeeds } from '../needs.js';
import { DISPUTE_HOLD, isDisputed } from './book-dispute.js';

/** What a merchant can see and do about disputed payments. Evidence is given in the provider's dashboard. */
export interface Disputes {
  /** The ids of the sales that have a dispute in one of these states, for a `SaleFilter`. */
  saleIdsWith(statuses: readonly Dispute['status'][]): Promise<string[]>;
  /** Lets a sale be shipped in spite of its disputes as they stand now, or throws `not-disputed`. */
  shipAnyway(saleId: string): Promise<void>;
}

/** The service through which pages and routes deal with disputes. */
export const Disputes: Service<Disputes, 'one'> = oneService('Disputes');

/** Makes the `Disputes` beside a checkout with the same needs. */
export function createDisputes(needs: CheckoutNeeds): Disputes {
  const { sales, payments } = join(needs);
  return {
    saleIdsWith: (statuses) => payments.disputedOrderIds(statuses),
    shipAnyway: (saleId) =>
      payments.withRecord(saleId, async (record) => {
        if (!isDisputed(record)) {
          const message = `Sale ${record.order.number} has no dispute that is open or lost.`;
          throw new MortiseError('conflict', 'not-disputed', message);
        }
        await sales.setDispatchHold(saleId, DISPUTE_HOLD, false);
      }),
  };
}
