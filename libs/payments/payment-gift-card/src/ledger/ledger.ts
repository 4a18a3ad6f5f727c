import type { Database } from '@mortise/database';
import type { Clock } from '@mortise/modules';
import { money, type Money } from '@mortise/money';
import type { PartPayment } from '@mortise/payment-method';
import { parseNote, requireAllowed, type Adjustment, type Entry } from './entry.js';
import type { LedgerTables } from './tables.js';

/** The only writer of balances. Each change adds an entry, and no entry's amount changes or goes. */
export interface Ledger {
  /** Opens an empty account. */
  open(account: string, currency: string): Promise<void>;
  /** Runs `work` in a transaction that holds the account's lock. Every change below needs that. */
  holding<T>(account: string, work: () => Promise<T>): Promise<T>;
  adjust(account: string, adjustment: Adjustment, kind?: Entry['kind']): Promise<void>;
  /** Takes up to `most`, and nothing in another currency than the account's. */
  take(part: PartPayment, most: Money): Promise<Money>;
  giveBack(part: PartPayment, amount: Money, cause: 'unpaid' | 'refund'): Promise<void>;
  /** Oldest first. */
  entriesOf(account: string): Promise<Entry[]>;
}

/** What the ledger stands on. */
export interface LedgerNeeds {
  readonly database: Database;
  readonly clock: Clock;
}

/** Makes the ledger that cards and store credit share. */
export function createLedger({ database, clock }: LedgerNeeds): Ledger {
  const tables = database.tables<LedgerTables>();

  const read = (account: string): Promise<{ balance: number; currency: string }> =>
    tables
      .selectFrom('payment_gift_card_accounts')
      .select(['balance', 'currency'])
      .where('id', '=', account)
      .executeTakeFirstOrThrow();

  async function post(
    account: string,
    kind: Entry['kind'],
    amount: number,
    { part, note = '' }: { part?: PartPayment; note?: string },
  ): Promise<void> {
    if (amount === 0) return;
    await tables
      .updateTable('payment_gift_card_accounts')
      .set((row) => ({ balance: row('balance', '+', amount) }))
      .where('id', '=', account)
      .execute();
    await tables
      .insertInto('payment_gift_card_entries')
      .values({
        account_id: account,
        kind,
        amount,
        part_id: part?.partId ?? null,
        // The sale's id is left out, because whoever knows it can read the sale.
        sale_number: part?.saleNumber ?? null,
        note,
        at: clock.now().getTime(),
      })
      .execute();
  }

  return {
    async open(id, currency) {
      await tables
        .insertInto('payment_gift_card_accounts')
        .values({ id, currency, balance: 0 })
        .execute();
    },

    holding: (account, work) =>
      database.transaction(async () => {
        await database.lock(`payment-gift-card account ${account}`);
        return work();
      }),

    async adjust(account, adjustment, kind = 'adjustment') {
      const { balance, currency } = await read(account);
      requireAllowed(adjustment, money(balance, currency));
      await post(account, kind, adjustment.amount, { note: parseNote(adjustment.note) });
    },

    async take(part, most) {
      const { balance, currency } = await read(part.account);
      const taken = currency === most.currency ? Math.max(0, Math.min(balance, most.amount)) : 0;
      await post(part.account, 'payment', -taken, { part });
      return money(taken, most.currency);
    },

    giveBack: (part, { amount }, cause) =>
      post(part.account, cause === 'refund' ? 'refund' : 'release', amount, { part }),

    async entriesOf(account) {
      const rows = await tables
        .selectFrom('payment_gift_card_entries')
        .select(['kind', 'amount', 'sale_number as saleNumber', 'note', 'at'])
        .where('account_id', '=', account)
        .orderBy('sequence')
        .execute();
      return rows.map((row) => ({ ...row, at: new Date(row.at) }));
    },
  };
}
