import type { Database } from '@mortise/database';
import type { AuditCheck } from '@mortise/modules';
import { createStockStore } from './stock-store.js';

export function createLedgerAudit({ database }: { readonly database: Database }): AuditCheck {
  return {
    name: 'stock against its ledger',
    async *discrepancies() {
      for (const { stock, ledger } of await createStockStore(database).offLedger()) {
        yield `Variant ${stock.variantId} has ${stock.onHand} on hand and ${stock.committed} committed, but its ledger adds up to ${ledger.onHand} and ${ledger.committed}.`;
      }
    },
  };
}
