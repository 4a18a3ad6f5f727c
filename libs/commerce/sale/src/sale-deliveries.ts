import type { Inventory, Units } from '@mortise/inventory';
import type { SaleStore } from './sale-store.js';
import {
  atMost,
  requireAmong,
  returnableUnitsOf,
  together,
  unshippedUnitsOf,
  without,
} from './sale-units.js';
import type { Sale } from './sale.js';

/** Each takes a sale that the caller has locked, and moves its units with their stock. */
export interface SaleDeliveries {
  readonly ship: (sale: Sale, units: readonly Units[]) => Promise<Sale>;
  readonly takeBack: (sale: Sale, units: readonly Units[], restock: boolean) => Promise<Sale>;
  readonly restock: (sale: Sale, units: readonly Units[]) => Promise<Sale>;
}

export function createSaleDeliveries(inventory: Inventory, store: SaleStore): SaleDeliveries {
  async function takeBack(sale: Sale, wanted: readonly Units[], restock: boolean): Promise<Sale> {
    const units = requireAmong(wanted, returnableUnitsOf(sale), 'returned');
    if (restock) await inventory.takeBack(units, `sale ${sale.number}`);
    return store.update(sale, { returned: together(sale.returned, units) });
  }

  return {
    takeBack,

    async ship(sale, wanted) {
      const units = requireAmong(wanted, unshippedUnitsOf(sale), 'shipped');
      await inventory.ship(units, `sale ${sale.number}`);
      return store.update(sale, { shipped: together(sale.shipped, units) });
    },

    async restock(before, wanted) {
      let sale = before;
      const unshipped = atMost(wanted, unshippedUnitsOf(sale));
      const shipped = atMost(without(wanted, unshipped), returnableUnitsOf(sale));
      if (unshipped.length > 0) {
        await inventory.release(unshipped, `sale ${sale.number}`);
        sale = await store.update(sale, { released: together(sale.released, unshipped) });
      }
      return shipped.length > 0 ? takeBack(sale, shipped, true) : sale;
    },
  };
}
