import type { Units } from '@mortise/inventory';
import { add, subtract, type Money } from '@mortise/money';
import { claimAndHold } from './basket-claim.js';
import { createHoldStore } from './hold-store.js';
import { SaleCancelled, SaleCompleted, SalePaid, SaleRefunded, snapshotOf } from './sale-events.js';
import { nextState, type SaleAction } from './sale-state.js';
import type { SaleStore } from './sale-store.js';
import { committedUnitsOf, restockable } from './sale-units.js';
import type { Sale } from './sale.js';
import type { SalesNeeds } from './sales.js';

/** Each takes a sale that the caller has locked, and changes it with its stock and its events. */
export interface SaleChanges {
  readonly complete: (sale: Sale) => Promise<Sale>;
  readonly revive: (sale: Sale) => Promise<Sale>;
  readonly abandon: (sale: Sale) => Promise<Sale>;
  readonly cancel: (sale: Sale) => Promise<Sale>;
  readonly addPayment: (sale: Sale, amount: Money) => Promise<Sale>;
  readonly addRefund: (sale: Sale, amount: Money) => Promise<Sale>;
  readonly undoRefund: (sale: Sale, amount: Money) => Promise<Sale>;
  readonly restock: (sale: Sale, units: readonly Units[]) => Promise<Sale>;
}

export function createSaleChanges(needs: SalesNeeds, store: SaleStore): SaleChanges {
  const { clock, baskets, inventory, events } = needs;
  const holds = createHoldStore(needs.database);

  async function advance({ id, state }: Sale, action: SaleAction): Promise<Sale> {
    const sale = await store.update(id, { state: nextState(state, action, clock.now()) });
    if (state.status === 'awaiting-payment') await holds.remove(id);
    return sale;
  }

  async function commit(before: Sale, action: 'complete' | 'revive'): Promise<Sale> {
    const sale = await advance(before, action);
    await inventory.commit(sale.lines, `sale ${sale.number}`);
    await events.publish(SaleCompleted, { sale: snapshotOf(sale) });
    if (isPaid(sale)) await events.publish(SalePaid, { sale: snapshotOf(sale) });
    return sale;
  }

  return {
    complete: (sale) => commit(sale, 'complete'),

    async revive(sale) {
      if (sale.state.status !== 'cancelled' || sale.state.cause !== 'unpaid') return sale;
      const basket = await baskets.lock(sale.basketId);
      // The shopper has checked the basket out again, and does not want the goods twice.
      if (basket.status === 'closed') return sale;
      const demands = sale.lines.map(({ variantId, quantity }) => ({
        variantId,
        quantity,
        optional: true,
      }));
      return inventory.claim({ claimant: basket.id, demands }, async (shortages) => {
        if (shortages.length > 0) return sale;
        await baskets.close(basket);
        return commit(sale, 'revive');
      });
    },

    async abandon(sale) {
      const basket = await baskets.lock(sale.basketId);
      const abandoned = await advance(sale, 'abandon');
      await claimAndHold(needs, basket, basket.lines);
      return abandoned;
    },

    async cancel(before) {
      if (before.state.status === 'cancelled') return before;
      const sale = await advance(before, 'cancel');
      if (before.state.status === 'completed') {
        await inventory.release(committedUnitsOf(before), `sale ${sale.number}`);
        await events.publish(SaleCancelled, { sale: snapshotOf(sale) });
      }
      return sale;
    },

    async addPayment(before, amount) {
      const sale = await store.update(before.id, { paid: add(before.paid, amount) });
      const isNews = sale.state.status === 'completed' && isPaid(sale) && !isPaid(before);
      if (isNews) await events.publish(SalePaid, { sale: snapshotOf(sale) });
      return sale;
    },

    async addRefund({ id, refunded }, amount) {
      const sale = await store.update(id, { refunded: add(refunded, amount) });
      await events.publish(SaleRefunded, { sale: snapshotOf(sale), amount: amount.amount });
      return sale;
    },

    undoRefund: ({ id, refunded }, amount) =>
      store.update(id, { refunded: subtract(refunded, amount) }),

    async restock(sale, wanted) {
      const units = restockable(sale, wanted);
      if (units.length === 0) return sale;
      await inventory.release(units, `sale ${sale.number}`);
      return store.update(sale.id, { restocked: [...sale.restocked, ...units] });
    },
  };
}

function isPaid({ paid, totals }: Sale): boolean {
  return paid.amount >= totals.total.amount;
}
