import type { Database } from '@mortise/database';
import type { Sales } from '@mortise/sale';

/** How much had been paid of a sale when its confirmation was written. Only sales that were to be paid later are here. */
export interface ToldPayments {
  /** Call it before the confirmation reads the sale. */
  note(saleId: string): Promise<void>;
  paidWhenConfirmed(saleId: string): Promise<number | undefined>;
}

export function createToldPayments(database: Database, sales: Sales): ToldPayments {
  const tables = database.tables<{ mail_told_payments: { sale_id: string; paid: number } }>();
  return {
    // Under the sale's lock, a payment is either counted here or finds this row afterwards.
    note: (saleId) =>
      database.transaction(async () => {
        const paid = (await sales.lock(saleId)).paid.amount;
        await tables
          .insertInto('mail_told_payments')
          .values({ sale_id: saleId, paid })
          .onConflict((conflict) => conflict.column('sale_id').doUpdateSet({ paid }))
          .execute();
      }),

    async paidWhenConfirmed(saleId) {
      const row = await tables
        .selectFrom('mail_told_payments')
        .select('paid')
        .where('sale_id', '=', saleId)
        .executeTakeFirst();
      return row?.paid;
    },
  };
}
