import { stockTakenBy } from '@mortise/basket';
import type { Database } from '@mortise/database';
import type { Inventory } from '@mortise/inventory';
import type { AuditCheck } from '@mortise/modules';
import { soldUnitsOf } from '../account/line-units.js';
import { committedStockOf, unitAccountOf } from '../account/sale-units.js';
import { byLine, quantityIn } from '../account/units.js';
import type { Sale } from '../sale.js';
import type { Sales } from '../sales.js';
import { createHoldStore } from '../store/hold-store.js';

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
      const held = await createHoldStore(database).unitsBySale();
      for await (const chunk of sales.allSales()) {
        for (const sale of chunk) {
          for (const { variantId, quantity } of committedStockOf(sale)) {
            sold.set(variantId, (sold.get(variantId) ?? 0) + quantity);
          }
          yield* faultsOf(sale, held.get(sale.id) ?? 0);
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

function* faultsOf(sale: Sale, held: number): Generator<string> {
  const { number, lines, state } = sale;
  const ordered = stockTakenBy(lines).reduce((all, { quantity }) => all + quantity, 0);
  const toHold = state.status === 'awaiting-payment' ? ordered : 0;
  if (held !== toHold)
    yield `Sale ${number} is ${state.status} and holds ${held} units, not ${toHold}.`;

  const [sold, account] = [soldUnitsOf(sale), unitAccountOf(sale)];
  for (const line of byLine([...sold, ...account])) {
    const [bought, known] = [quantityIn(sold, line), quantityIn(account, line)];
    const name = line.lineId ? `line ${line.lineId}` : `variant ${line.variantId}`;
    if (bought !== known)
      yield `Sale ${number} sold ${bought} of ${name}, but accounts for ${known}.`;
  }
}
