import type { Database } from '@mortise/database';
import type { AuditCheck } from '@mortise/modules';
import type { LedgerTables } from './tables.js';

/** Checks that each balance is the sum of its entries, and that no part has had back more than it took. */
export function createAuditCheck({ database }: { readonly database: Database }): AuditCheck {
  const tables = database.tables<LedgerTables>();

  // Each question is one statement, so a payment that is made meanwhile cannot look like a fault.
  const unbalanced = tables
    .selectFrom('payment_gift_card_accounts as account')
    .leftJoin('payment_gift_card_entries as entry', 'entry.account_id', 'account.id')
    .select((eb) => [
      'account.id',
      'account.balance',
      eb.fn.coalesce(eb.fn.sum('entry.amount'), eb.lit(0)).as('total'),
    ])
    .groupBy(['account.id', 'account.balance'])
    .having((eb) =>
      eb(eb.fn.coalesce(eb.fn.sum('entry.amount'), eb.lit(0)), '<>', eb.ref('account.balance')),
    )
    .orderBy('account.id');

  const overpaid = tables
    .selectFrom('payment_gift_card_entries')
    .select((eb) => ['account_id', 'part_id', 'sale_number', eb.fn.sum('amount').as('excess')])
    .where('part_id', 'is not', null)
    .groupBy(['account_id', 'part_id', 'sale_number'])
    .having((eb) => eb(eb.fn.sum('amount'), '>', eb.lit(0)))
    .orderBy('part_id');

  return {
    name: 'gift cards and store credit',
    async *discrepancies() {
      for (const { id, balance, total } of await unbalanced.execute())
        yield `${id} has a balance of ${balance}, but its ledger adds up to ${total}.`;
      for (const { account_id, part_id, sale_number, excess } of await overpaid.execute())
        yield `${account_id} has had back ${excess} more than it paid as part ${part_id} of sale ${sale_number}.`;
    },
  };
}
