import type { Generated } from 'kysely';
import type { Entry } from './entry.js';

/** The balances, and the entries that add up to them. */
export interface LedgerTables {
  payment_gift_card_accounts: { id: string; currency: string; balance: number };
  payment_gift_card_entries: {
    sequence: Generated<number>;
    account_id: string;
    kind: Entry['kind'];
    amount: number;
    part_id: string | null;
    sale_number: string | null;
    note: string;
    at: number;
  };
}
