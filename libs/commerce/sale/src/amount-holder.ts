import type { Database } from '@mortise/database';
import type { AmountHolder } from '@mortise/money';
import type { SaleTable } from './store/sale-rows.js';

const LOCK = 'first sale';

async function hasSale(database: Database): Promise<boolean> {
  const sales = database.tables<{ sale_sales: SaleTable }>().selectFrom('sale_sales');
  return (await sales.select('id').limit(1).executeTakeFirst()) !== undefined;
}

/** The first sale fixes the currency, whatever becomes of that sale. */
export function createAmountHolder({ database }: { readonly database: Database }): AmountHolder {
  return {
    lock: LOCK,
    objection: async () =>
      (await hasSale(database)) ? 'The currency cannot change after the first sale.' : undefined,
  };
}

/**
 * Call the result in a sale's transaction, before reading prices. A change of currency then either waits
 * and finds the sale, or has restated the prices, which a process with the old currency refuses to add up.
 * Once this process has seen a sale, it costs nothing.
 */
export function currencyGuard(database: Database): () => Promise<void> {
  let isFixed = false;
  return async () => {
    if (isFixed) return;
    if (await hasSale(database)) isFixed = true;
    else await database.lock(LOCK);
  };
}
