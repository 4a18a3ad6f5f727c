import type { Database } from '@mortise/database';
import { money } from '@mortise/money';
import type { Generated, Selectable } from 'kysely';
import type { Dispute, DisputeTrail } from './dispute.js';

interface Row {
  sequence: Generated<number>;
  id: string;
  order_id: string;
  reference: string | null;
  status: Dispute['status'];
  amount: number;
  currency: string;
  inquiry: number;
  reason: string | null;
  respond_by: number | null;
  as_of: number | null;
  opened_at: number;
  closed_at: number | null;
  trail: string;
}

export interface DisputeStore {
  /** Adds the dispute, or replaces the one with its id. */
  save(orderId: string, dispute: Dispute): Promise<void>;
  remove(disputeId: string): Promise<void>;
  /** Each order's disputes, oldest first. */
  ofOrders(orderIds: readonly string[]): Promise<Map<string, Dispute[]>>;
  orderIdsWith(statuses: readonly Dispute['status'][]): Promise<string[]>;
}

export function createDisputeStore(database: Database): DisputeStore {
  const tables = database.tables<{ payment_disputes: Row }>();
  const select = tables.selectFrom('payment_disputes');

  return {
    async save(orderId, { id, reference, status, amount, reason, ...dispute }) {
      const progress = {
        ...{ reference, status, reason, ...amount },
        trail: JSON.stringify(dispute.trail),
        inquiry: Number(dispute.inquiry),
        respond_by: dispute.respondBy?.getTime() ?? null,
        as_of: dispute.asOf?.getTime() ?? null,
        closed_at: dispute.closedAt?.getTime() ?? null,
      };
      await database.write(
        tables
          .insertInto('payment_disputes')
          .values({ id, order_id: orderId, opened_at: dispute.openedAt.getTime(), ...progress })
          .onConflict((conflict) => conflict.column('id').doUpdateSet(progress)),
      );
    },

    remove: (id) => database.write(tables.deleteFrom('payment_disputes').where('id', '=', id)),

    async ofOrders(orderIds) {
      const found = new Map<string, Dispute[]>();
      const rows = select.selectAll().where(database.isOneOf('order_id', orderIds));
      for (const row of await rows.orderBy('sequence').execute())
        found.set(row.order_id, [...(found.get(row.order_id) ?? []), disputeOf(row)]);
      return found;
    },

    async orderIdsWith(statuses) {
      const rows = select.select('order_id').distinct().where(database.isOneOf('status', statuses));
      return (await rows.execute()).map((row) => row.order_id);
    },
  };
}

function disputeOf({ id, reference, status, reason, ...row }: Selectable<Row>): Dispute {
  const dateOf = (time: number | null): Date | null => (time === null ? null : new Date(time));
  return {
    ...{ id, reference, status, reason },
    amount: money(row.amount, row.currency),
    inquiry: row.inquiry === 1,
    respondBy: dateOf(row.respond_by),
    asOf: dateOf(row.as_of),
    openedAt: new Date(row.opened_at),
    closedAt: dateOf(row.closed_at),
    // Only `save` writes this column.
    trail: JSON.parse(row.trail) as DisputeTrail,
  };
}
