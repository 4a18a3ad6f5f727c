import { stockTakenBy } from '@mortise/basket';
import { MortiseError } from '@mortise/modules';
import { add, money, type Money } from '@mortise/money';
import { allDiscountsOf } from '@mortise/pricing';
import { soldUnitsOf } from './account/line-units.js';
import { moveUnits } from './account/move-units.js';
import { outstandingOf, owedAfter } from './account/sale-money.js';
import { unitsWithout } from './account/units.js';
import { reachOfSale, stockReferenceOf } from './allocation.js';
import type { SalesNeeds } from './needs.js';
import { amountsOf } from './placing/granted-amounts.js';
import {
  SaleCancelled,
  SaleCompleted,
  SalePaid,
  SalePartlyCancelled,
  snapshotOf,
} from './sale-events.js';
import { nextState, type SaleAction } from './sale-state.js';
import type { Sale } from './sale.js';
import { claimAndHold } from './shopping/basket-claim.js';
import { createHoldStore } from './store/hold-store.js';
import type { SaleChange, SaleStore } from './store/sale-store.js';

/** Each takes a sale that the caller has locked, and changes its state with its stock and its events. */
export interface Lifecycle {
  readonly complete: (sale: Sale, payment?: Money) => Promise<Sale>;
  readonly revive: (sale: Sale) => Promise<Sale>;
  readonly abandon: (sale: Sale) => Promise<Sale>;
  readonly cancel: (sale: Sale) => Promise<Sale>;
  readonly anonymise: (sale: Sale) => Promise<Sale>;
}

export function createLifecycle(needs: SalesNeeds, store: SaleStore): Lifecycle {
  const { clock, baskets, inventory, events } = needs;
  const discounts = allDiscountsOf(needs);
  const holds = createHoldStore(needs.database);

  async function enter(before: Sale, action: SaleAction, change: SaleChange = {}): Promise<Sale> {
    const state = nextState(before.state, action, clock.now());
    const sale = await store.update(before, { state, ...change });
    if (before.state.status === 'awaiting-payment') await holds.remove(sale.id);
    if (state.status === 'cancelled' && sale.discounts.length > 0)
      await discounts.release?.(sale.basketId, state.cause);
    return sale;
  }

  async function commit(sale: Sale): Promise<Sale> {
    await inventory.commit(stockTakenBy(sale.lines), stockReferenceOf(sale));
    await events.publish(SaleCompleted, { sale: snapshotOf(sale) });
    if (outstandingOf(sale) === 0) await events.publish(SalePaid, { sale: snapshotOf(sale) });
    return sale;
  }

  async function redeemAgain({
    basketId,
    email,
    buyer,
    discounts: granted,
  }: Sale): Promise<boolean> {
    if (granted.length === 0) return true;
    const [customerId, discountIds] = [buyer?.customerId ?? null, granted.map(({ id }) => id)];
    const amounts = amountsOf(granted, discountIds);
    return (
      (await discounts.redeem?.({ basketId, email, customerId, discountIds, amounts })) ?? true
    );
  }

  return {
    async complete(sale, payment) {
      const paid = payment ? add(sale.paid, payment) : sale.paid;
      return commit(await enter(sale, 'complete', { paid }));
    },

    async abandon(sale) {
      const basket = await baskets.lockIfKept(sale.basketId);
      const abandoned = await enter(sale, 'abandon');
      if (basket) await claimAndHold(needs, basket, basket.lines);
      return abandoned;
    },

    async revive(sale) {
      if (!canBeRevived(sale)) return sale;
      const basket = await baskets.lockIfKept(sale.basketId);
      // A basket that is closed or gone may have been bought again, and nobody wants the goods twice.
      if (basket?.status !== 'open' || !(await redeemAgain(sale))) return sale;
      const demands = stockTakenBy(sale.lines).map((units) => ({ optional: true, ...units }));
      const reach = reachOfSale(sale);
      return inventory.claim({ claimant: basket.id, demands, reach }, async (shortages) => {
        if (shortages.length > 0) {
          await discounts.release?.(basket.id, 'unpaid');
          return sale;
        }
        await baskets.close(basket);
        await inventory.allocate?.(demands, stockReferenceOf(sale), reach);
        return commit(await enter(sale, 'revive', { owed: money(0, sale.currency) }));
      });
    },

    async cancel(before) {
      const withdrawAll = { kind: 'cancel', units: soldUnitsOf(before) } as const;
      // What has shipped stays sold, and a sale that is closed already keeps its cause.
      if (before.shipped.length > 0 || before.state.status === 'cancelled') {
        const sale = await store.update(before, await moveUnits(inventory, before, withdrawAll));
        const lines = unitsWithout(sale.released, before.released);
        if (sale.state.status === 'completed' && lines.length > 0)
          await events.publish(SalePartlyCancelled, { sale: snapshotOf(sale), lines });
        return sale;
      }

      // The state changes first, because a discount is always locked before the stock.
      const cancelled = await enter(before, 'cancel', {
        owed: owedAfter(before, before.paid.amount),
      });
      const sale = await store.update(cancelled, await moveUnits(inventory, before, withdrawAll));
      if (before.state.status === 'completed')
        await events.publish(SaleCancelled, { sale: snapshotOf(sale) });
      return sale;
    },

    async anonymise(sale) {
      requireFinished(sale);
      // The country and region stay, because the tax that was charged depends on them.
      const { country, region } = sale.shippingAddress;
      const blank = { name: '', line1: '', city: '', postalCode: '' };
      return store.update(await store.forgetFields(sale), {
        email: '',
        shippingAddress: { ...blank, country, ...(region && { region }) },
      });
    },
  };
}

/** An anonymised sale has no address to go to, and `released` units mean that the merchant has cancelled. */
function canBeRevived({ state, email, released }: Sale): boolean {
  return (
    state.status === 'cancelled' &&
    state.cause === 'unpaid' &&
    email !== '' &&
    released.length === 0
  );
}

function requireFinished(sale: Sale): void {
  const { status } = sale.state;
  const isToShip = ['unshipped', 'partly-shipped'].includes(sale.deliveryStatus);
  const isToPay =
    status === 'awaiting-payment' || (status === 'completed' && outstandingOf(sale) > 0);
  if (!isToShip && !isToPay) return;
  const message = `Sale ${sale.number} has still to be ${isToShip ? 'shipped' : 'paid'}. Finish or cancel it first.`;
  throw new MortiseError('conflict', 'sale-unfinished', message);
}
