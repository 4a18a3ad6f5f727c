import type { Database } from '@mortise/database';
import { money, type Money } from '@mortise/money';
import type { Generated } from 'kysely';

/** Money that has come for an order. */
export interface Receipt {
  readonly orderId: string;
  readonly amount: Money;
  readonly at: Date;
}

interface Row {
  sequence: Generated<number>;
  order_id: string;
  amount: number;
  currency: string;
  at: number;
}

export interface ReceiptStore {
  add(receipt: Receipt): Promise<void>;
  /** Oldest first. */
  ofOrders(orderIds: readonly string[]): Promise<Receipt[]>;
}

export function createReceiptStore(database: Database): ReceiptStore {
  const tables = database.tables<{ payment_receipts: Row }>();
  return {
    async add({ orderId, amount: { amount, currency }, at }) {
      const row = { order_id: orderId, amount, currency, at: at.getTime() };
      await database.write(tables.insertInto('payment_receipts').values(row));
    },

    async ofOrders(orderIds) {
      const rows = await tables
        .selectFrom('payment_receipts')
        .selectAll()
        .where(database.isOneOf('order_id', orderIds))
        .orderBy('sequence')
        .execute();
      return rows.map(({ order_id, amount, currency, at }) => ({
        orderId: order_id,
        amount: money(amount, currency),
        at: new Date(at),
      }));
    },
  };
}
