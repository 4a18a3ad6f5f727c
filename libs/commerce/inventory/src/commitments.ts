import type { Database } from '@mortise/database';
import { oneService, type Service } from '@mortise/modules';
import { createStockStore } from './stock-store.js';
import type { Holding } from './stock.js';

/** Reads inventory's ledger for one of its callbacks, which cannot use `Inventory` itself. */
export interface Commitments {
  /** Whose a variant's committed units are, oldest first. It reads the variant's whole ledger. */
  of(variantId: string): Promise<readonly Holding[]>;
}

/** The service through which `StockPlaces` catches up with sales that it has not seen. */
export const Commitments: Service<Commitments, 'one'> = oneService('Commitments');

export function createCommitments({ database }: { readonly database: Database }): Commitments {
  const store = createStockStore(database);
  return { of: (variantId) => store.commitments(variantId) };
}
