import type { Database } from '@mortise/database';
import type { AmountHolder } from '@mortise/money';
import { createPromotionStore } from './promotion-store.js';

export function createAmountHolder({ database }: { readonly database: Database }): AmountHolder {
  const store = createPromotionStore(database);
  return {
    async restate(change) {
      for (const promotion of await store.all()) {
        if (promotion.currency !== undefined) continue;
        const { label, amountOff, minSpend } = promotion;
        await store.save({
          ...promotion,
          amountOff: amountOff && change.restated(amountOff, `Coupon "${label}"`),
          minSpend: minSpend && change.restated(minSpend, `Coupon "${label}"`),
        });
      }
    },
  };
}
