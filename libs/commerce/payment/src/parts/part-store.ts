import { sharedReads, type Database } from '@mortise/database';
import { money } from '@mortise/money';
import type { Generated } from 'kysely';
import type { Part } from './part.js';

interface Row {
  sequence: Generated<number>;
  id: string;
  order_id: string;
  method: string;
  account: string;
  label: string;
  amount: number;
  currency: string;
  taken_at: number;
  released: Generated<number>;
}

export interface PartStore {
  insert(part: Part): Promise<void>;
  markReleased(part: Part): Promise<void>;
  /** In the order in which they were taken. */
  ofOrders(orderIds: readonly string[]): Promise<Part[]>;
}

export function createPartStore(database: Database): PartStore {
  const tables = database.tables<{ payment_parts: Row }>();
  const all = tables.selectFrom('payment_parts').selectAll();
  const ofOrders = sharedReads(database, (ids) =>
    all.where(database.isOneOf('order_id', ids)).orderBy('sequence').execute(),
  );

  return {
    insert: ({ id, orderId, method, account, label, amount, takenAt }) =>
      database.write(
        tables.insertInto('payment_parts').values({
          ...{ id, method, account, label, ...amount },
          order_id: orderId,
          taken_at: takenAt.getTime(),
        }),
      ),

    markReleased: ({ id }) =>
      database.write(tables.updateTable('payment_parts').set({ released: 1 }).where('id', '=', id)),

    ofOrders: async (orderIds) =>
      (await ofOrders(orderIds))
        .filter((row) => orderIds.includes(row.order_id))
        .map(({ id, method, account, label, ...row }) => ({
          ...{ id, method, account, label },
          orderId: row.order_id,
          amount: money(row.amount, row.currency),
          takenAt: new Date(row.taken_at),
          isReleased: row.released === 1,
        })),
  };
}
