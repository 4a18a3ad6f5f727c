import type { Database } from '@mortise/database';
import type { Inventory } from '@mortise/inventory';
import type { AuditCheck } from '@mortise/modules';
import { createHoldStore } from './hold-store.js';
import { unshippedUnitsOf } from './sale-units.js';
import type { Sales } from './sales.js';

interface SaleAuditNeeds {
  readonly database: Database;
  readonly sales: Sales;
  readonly inventory: Inventory;
}

export function createSaleAudit({ database, sales, inventory }: SaleAuditNeeds): AuditCheck {
  return {
    name: 'stock against sales',
    async *discrepancies() {
      const sold = new Map<string, number>();
      const holding = await createHoldStore(database).unitsBySale();
      for await (const chunk of sales.allSales()) {
        for (const sale of chunk) {
          for (const { variantId, quantity } of unshippedUnitsOf(sale)) {
            sold.set(variantId, (sold.get(variantId) ?? 0) + quantity);
          }
          const { status } = sale.state;
          const toHold =
            status === 'awaiting-payment'
              ? sale.lines.reduce((all, { quantity }) => all + quantity, 0)
              : 0;
          const held = holding.get(sale.id) ?? 0;
          if (held !== toHold)
            yield `Sale ${sale.number} is ${status} and holds ${held} units, not ${toHold}.`;
        }
      }

      for await (const chunk of inventory.allStock()) {
        for (const { variantId, committed } of chunk) {
          const units = sold.get(variantId) ?? 0;
          sold.delete(variantId);
          if (units !== committed)
            yield `Variant ${variantId} has ${committed} committed, but sales have ${units} of it.`;
        }
      }
      for (const [variantId, units] of sold)
        yield `Sales have ${units} of variant ${variantId}, which has no stock record.`;
    },
  };
}
