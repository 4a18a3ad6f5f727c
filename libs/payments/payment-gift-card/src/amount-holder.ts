import type { Database } from '@mortise/database';
import type { AmountHolder } from '@mortise/money';
import type { LedgerTables } from './ledger/tables.js';

/** A card or a credit is a promise in one currency, so it is never restated. */
export function createAmountHolder({ database }: { readonly database: Database }): AmountHolder {
  const accounts = database.tables<LedgerTables>().selectFrom('payment_gift_card_accounts');
  return {
    objection: async () =>
      (await accounts.select('id').limit(1).executeTakeFirst()) &&
      'The currency cannot change once a gift card or store credit has been issued.',
  };
}
