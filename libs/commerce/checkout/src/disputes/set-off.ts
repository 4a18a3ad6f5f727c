import { money } from '@mortise/money';
import { chargedBackOf } from '@mortise/payment';
import type { Books, SaleRecord } from '../needs.js';
import { refundableOf, unsentOf } from '../refunds/refund.js';

interface Tables {
  /** The part of a sale's debt that chargebacks have paid. It is owed again if they are won. */
  checkout_set_offs: { sale_id: string; amount: number };
}

/**
 * Counts what is charged back towards what the locked sale owes, so that the shopper does not get it
 * twice. Call it after either has changed, or with `lapsed` to withdraw that much of the debt.
 */
export async function setOff(
  { database, sales }: Books,
  record: SaleRecord,
  lapsed = 0,
): Promise<SaleRecord> {
  const { order: sale, disputes } = record;
  if (disputes.length === 0) return record;
  const tables = database.tables<Tables>();
  const earlier = await tables
    .selectFrom('checkout_set_offs')
    .select('amount')
    .where('sale_id', '=', sale.id)
    .executeTakeFirst();

  const debt = Math.max(0, unsentOf(record) + (earlier?.amount ?? 0) - lapsed);
  const amount = Math.min(debt, chargedBackOf(record));
  await database.write(
    tables
      .insertInto('checkout_set_offs')
      .values({ sale_id: sale.id, amount })
      .onConflict((conflict) => conflict.column('sale_id').doUpdateSet({ amount })),
  );
  const change = Math.min(debt - amount, Math.max(0, refundableOf(record))) - unsentOf(record);
  if (change === 0) return record;
  return { ...record, order: await sales.addOwed(sale.id, money(change, sale.currency)) };
}
