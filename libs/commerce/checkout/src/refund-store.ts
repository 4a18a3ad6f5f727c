import { sharedReads, type Database } from '@mortise/database';
import { money } from '@mortise/money';
import type { Generated, Selectable } from 'kysely';
import { isUnfinished, type Refund } from './refund.js';

type Terms = Pick<Refund, 'credit' | 'discount' | 'tax' | 'lines' | 'shipping' | 'restock'>;

interface Row {
  sequence: Generated<number>;
  id: string;
  sale_id: string;
  amount: number;
  currency: string;
  state: Refund['state'];
  cause: Refund['cause'];
  terms: string;
  reference: string | null;
  failure: string | null;
  requested_at: number;
  /** When the reconciler next looks at it. Null once it is finished. */
  check_at: number | null;
}

export interface RefundStore {
  insert(refund: Refund, checkAt: Date): Promise<void>;
  update(refund: Refund): Promise<void>;
  /** Oldest first. */
  ofSales(saleIds: readonly string[]): Promise<Refund[]>;
  toCheck(now: Date, limit: number): Promise<Refund[]>;
  /** Puts the next check off. False if another node has just done so. */
  postpone(refund: Refund, now: Date, until: Date): Promise<boolean>;
}

export function createRefundStore(database: Database): RefundStore {
  const tables = database.tables<{ checkout_refunds: Row }>();
  const all = tables.selectFrom('checkout_refunds').selectAll();
  const ofSales = sharedReads(database, (ids) =>
    all.where(database.isOneOf('sale_id', ids)).orderBy('sequence').execute(),
  );

  return {
    async insert({ id, saleId, amount, state, cause, requestedAt, ...more }, checkAt) {
      const { credit, discount, tax, lines, shipping, restock } = more;
      await tables
        .insertInto('checkout_refunds')
        .values({
          ...{ id, state, cause, ...amount },
          sale_id: saleId,
          terms: JSON.stringify({
            credit,
            discount,
            tax,
            lines,
            shipping,
            restock,
          } satisfies Terms),
          requested_at: requestedAt.getTime(),
          check_at: checkAt.getTime(),
        })
        .execute();
    },

    async update(refund) {
      const { id, state, reference, failure } = refund;
      const change = {
        state,
        reference,
        failure,
        ...(!isUnfinished(refund) && { check_at: null }),
      };
      await tables.updateTable('checkout_refunds').set(change).where('id', '=', id).execute();
    },

    ofSales: async (saleIds) =>
      (await ofSales(saleIds)).filter((row) => saleIds.includes(row.sale_id)).map(refundOf),

    toCheck: async (now, limit) =>
      (
        await all.where('check_at', '<=', now.getTime()).orderBy('check_at').limit(limit).execute()
      ).map(refundOf),

    async postpone({ id }, now, until) {
      const query = tables.updateTable('checkout_refunds').set({ check_at: until.getTime() });
      const due = query.where('id', '=', id).where('check_at', '<=', now.getTime());
      return (await due.executeTakeFirst()).numUpdatedRows > 0;
    },
  };
}

function refundOf({ id, state, cause, reference, failure, ...row }: Selectable<Row>): Refund {
  return {
    ...{ id, state, cause, reference, failure },
    saleId: row.sale_id,
    amount: money(row.amount, row.currency),
    // Only `insert` writes this column.
    ...(JSON.parse(row.terms) as Terms),
    requestedAt: new Date(row.requested_at),
  };
}
