import type { Database } from '@mortise/database';
import { money, type Money } from '@mortise/money';
import type { GridPage } from '@mortise/web-core';
import type { LedgerTables } from '../ledger/tables.js';

interface Tables extends LedgerTables {
  payment_gift_card_credits: { id: string; customer_id: string | null };
}

/** One customer's store credit in one currency. */
export interface Credit {
  readonly id: string;
  /** Null once the customer has been erased. */
  readonly customerId: string | null;
  readonly balance: Money;
}

/** The SQL of store credit. */
export interface CreditStore {
  add(id: string, customerId: string): Promise<void>;
  find(id: string): Promise<Credit | undefined>;
  /** A customer has at most one in each currency. */
  allOf(customerId: string): Promise<Credit[]>;
  /** Those that are not empty. */
  list(limit: number, cursor: string): Promise<GridPage<Credit>>;
  /** Cuts the link to the customer, and blanks what staff wrote. */
  disown(id: string): Promise<void>;
}

const CREDITS = 'payment_gift_card_credits';

/** Makes the store of store credit. */
export function createCreditStore(database: Database): CreditStore {
  const tables = database.tables<Tables>();
  const credits = tables
    .selectFrom(`${CREDITS} as credit`)
    .innerJoin('payment_gift_card_accounts as account', 'account.id', 'credit.id')
    .select(['credit.id', 'customer_id as customerId', 'balance', 'currency'])
    .orderBy('credit.id');

  const read = async (query: typeof credits): Promise<Credit[]> =>
    (await query.execute()).map(({ balance, currency, ...credit }) => ({
      balance: money(balance, currency),
      ...credit,
    }));

  return {
    async add(id, customerId) {
      await tables.insertInto(CREDITS).values({ id, customer_id: customerId }).execute();
    },

    find: async (id) => (await read(credits.where('credit.id', '=', id)))[0],

    allOf: (customerId) => read(credits.where('customer_id', '=', customerId)),

    async list(limit, cursor) {
      const later = credits.where('balance', '>', 0).where('credit.id', '>', cursor);
      const found = await read(later.limit(limit + 1));
      const items = found.slice(0, limit);
      return { items, nextCursor: found.length > limit ? (items.at(-1)?.id ?? null) : null };
    },

    async disown(id) {
      await tables.updateTable(CREDITS).set({ customer_id: null }).where('id', '=', id).execute();
      await tables
        .updateTable('payment_gift_card_entries')
        .set({ note: '' })
        .where('account_id', '=', id)
        .execute();
    },
  };
}
