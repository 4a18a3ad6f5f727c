import type { Baskets } from '@mortise/basket';
import type { Database } from '@mortise/database';
import type { OngoingSalesCalculator } from '@mortise/inventory';
import { createHoldStore } from './store/hold-store.js';

/** What `createOngoingSalesCalculator` needs. Inventory is not among it, which is what breaks the cycle. */
export interface OngoingSalesNeeds {
  readonly database: Database;
  readonly baskets: Baskets;
}

/** Answers inventory's callback: units in baskets with a live hold, and in sales awaiting payment. */
export function createOngoingSalesCalculator(needs: OngoingSalesNeeds): OngoingSalesCalculator {
  const holds = createHoldStore(needs.database);
  return {
    async ongoingSalesCountFor(variantIds, claimant) {
      const [inBaskets, inSales] = await Promise.all([
        needs.baskets.heldUnits(variantIds, claimant),
        holds.unitsOf(variantIds),
      ]);
      return new Map(
        variantIds.map((id) => [id, (inBaskets.get(id) ?? 0) + (inSales.get(id) ?? 0)]),
      );
    },
    awaitingPayment: (variantIds) => holds.on(variantIds),
  };
}
