import { MortiseError } from '@mortise/modules';
import { add, subtract, type Money } from '@mortise/money';
import { claimAndHold } from './basket-claim.js';
import { createHoldStore } from './hold-store.js';
import { SaleCancelled, SaleCompleted, SalePaid, SaleRefunded, snapshotOf } from './sale-events.js';
import { nextState, type SaleAction } from './sale-state.js';
import type { SaleStore } from './sale-store.js';
import { together, unshippedUnitsOf } from './sale-units.js';
import { outstandingOf, type Sale } from './sale.js';
import type { SalesNeeds } from './sales.js';

/** Each takes a sale that the caller has locked, and changes it with its stock and its events. */
export interface SaleChanges {
  readonly complete: (sale: Sale, payment?: Money) => Promise<Sale>;
  readonly revive: (sale: Sale) => Promise<Sale>;
  readonly abandon: (sale: Sale) => Promise<Sale>;
  readonly cancel: (sale: Sale) => Promise<Sale>;
  readonly addPayment: (sale: Sale, amount: Money) => Promise<Sale>;
  readonly addRefund: (sale: Sale, amount: Money) => Promise<Sale>;
  readonly undoRefund: (sale: Sale, amount: Money) => Promise<Sale>;
  readonly addCredit: (sale: Sale, amount: Money) => Promise<Sale>;
  readonly anonymise: (sale: Sale) => Promise<Sale>;
}

export function createSaleChanges(needs: SalesNeeds, store: SaleStore): SaleChanges {
  const { clock, baskets, inventory, events, discounts } = needs;
  const holds = createHoldStore(needs.database);

  async function advance(before: Sale, action: SaleAction, payment?: Money): Promise<Sale> {
    const sale = await store.update(before, {
      paid: payment ? add(before.paid, payment) : before.paid,
      state: nextState(before.state, action, clock.now()),
    });
    if (before.state.status === 'awaiting-payment') await holds.remove(sale.id);
    if (sale.state.status === 'cancelled' && sale.discounts.length > 0)
      await discounts.release?.(sale.basketId, sale.state.cause);
    return sale;
  }

  async function redeemAgain({
    basketId,
    email,
    buyer,
    discounts: granted,
  }: Sale): Promise<boolean> {
    const redemption = {
      basketId,
      email,
      customerId: buyer?.customerId ?? null,
      discountIds: granted.map(({ id }) => id),
    };
    return granted.length === 0 || ((await discounts.redeem?.(redemption)) ?? true);
  }

  async function commit(
    before: Sale,
    action: 'complete' | 'revive',
    payment?: Money,
  ): Promise<Sale> {
    const sale = await advance(before, action, payment);
    await inventory.commit(sale.lines, `sale ${sale.number}`);
    await events.publish(SaleCompleted, { sale: snapshotOf(sale) });
    if (isPaid(sale)) await events.publish(SalePaid, { sale: snapshotOf(sale) });
    return sale;
  }

  return {
    complete: (sale, payment) => commit(sale, 'complete', payment),

    async revive(sale) {
      if (sale.state.status !== 'cancelled' || sale.state.cause !== 'unpaid') return sale;
      const basket = await baskets.lockIfKept(sale.basketId);
      // The shopper has checked the basket out again, or may have, and does not want the goods twice.
      if (basket?.status !== 'open') return sale;
      // An anonymised sale has no address to go to.
      if (sale.email === '' || !(await redeemAgain(sale))) return sale;
      const demands = sale.lines.map(({ variantId, quantity }) => ({
        variantId,
        quantity,
        optional: true,
      }));
      return inventory.claim({ claimant: basket.id, demands }, async (shortages) => {
        if (shortages.length > 0) {
          await discounts.release?.(basket.id, 'unpaid');
          return sale;
        }
        await baskets.close(basket);
        return commit(sale, 'revive');
      });
    },

    async abandon(sale) {
      const basket = await baskets.lockIfKept(sale.basketId);
      const abandoned = await advance(sale, 'abandon');
      if (basket) await claimAndHold(needs, basket, basket.lines);
      return abandoned;
    },

    async cancel(before) {
      if (before.state.status === 'cancelled') return before;
      const unshipped = unshippedUnitsOf(before);
      // What has been shipped stays sold.
      const sale =
        before.shipped.length > 0
          ? await store.update(before, { released: together(before.released, unshipped) })
          : await advance(before, 'cancel');
      if (unshipped.length > 0) await inventory.release(unshipped, `sale ${sale.number}`);
      if (before.state.status === 'completed' && sale.state.status === 'cancelled') {
        await events.publish(SaleCancelled, { sale: snapshotOf(sale) });
      }
      return sale;
    },

    async addPayment(before, amount) {
      const sale = await store.update(before, { paid: add(before.paid, amount) });
      const isNews = sale.state.status === 'completed' && isPaid(sale) && !isPaid(before);
      if (isNews) await events.publish(SalePaid, { sale: snapshotOf(sale) });
      return sale;
    },

    async addRefund(before, amount) {
      const sale = await store.update(before, { refunded: add(before.refunded, amount) });
      await events.publish(SaleRefunded, { sale: snapshotOf(sale), amount: amount.amount });
      return sale;
    },

    undoRefund: (sale, amount) => store.update(sale, { refunded: subtract(sale.refunded, amount) }),

    addCredit: (sale, amount) => store.update(sale, { credited: add(sale.credited, amount) }),

    async anonymise(sale) {
      const isToShip = ['unshipped', 'partly-shipped'].includes(sale.deliveryStatus);
      if (
        isToShip ||
        sale.state.status === 'awaiting-payment' ||
        (sale.state.status === 'completed' && !isPaid(sale))
      ) {
        const message = `Sale ${sale.number} has still to be ${isToShip ? 'shipped' : 'paid'}. Finish or cancel it first.`;
        throw new MortiseError('conflict', 'sale-unfinished', message);
      }
      // The tax that was charged depends on these two.
      const { country, region } = sale.shippingAddress;
      const shippingAddress = {
        name: '',
        line1: '',
        city: '',
        postalCode: '',
        country,
        ...(region && { region }),
      };
      return store.update(sale, { email: '', shippingAddress });
    },
  };
}

function isPaid(sale: Sale): boolean {
  return outstandingOf(sale) === 0;
}
