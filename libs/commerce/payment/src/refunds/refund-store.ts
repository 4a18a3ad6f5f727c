import { sharedReads, type Database } from '@mortise/database';
import { money } from '@mortise/money';
import type { Generated, Selectable } from 'kysely';
import { isUnfinished, type PaymentRefund, type RefundShare } from './refund.js';

interface Row {
  sequence: Generated<number>;
  id: string;
  order_id: string;
  amount: number;
  currency: string;
  state: PaymentRefund['state'];
  cause: PaymentRefund['cause'];
  by_hand: number;
  pending_reports: Generated<number>;
  /** 0 in the rows of release 0.1.0, which did not tell a reversal from a refund. */
  told_apart: number;
  terms: string;
  shares: string | null;
  split_from: string | null;
  reference: string | null;
  failure: string | null;
  requested_at: number;
  succeeded_at: number | null;
  /** When the reconciler next looks at it. Null while the provider has nothing more to say. */
  check_at: number | null;
}

interface Tables {
  payment_refunds: Row;
  payment_attempts: { order_id: string; method: string };
}

export interface RefundStore {
  insert(refund: PaymentRefund, checkAt: Date): Promise<void>;
  update(refund: PaymentRefund, now: Date): Promise<void>;
  /** Stores what is left of a refund that has lost shares to another. */
  resize(refund: PaymentRefund): Promise<void>;
  /** Oldest first. */
  ofOrders(orderIds: readonly string[]): Promise<PaymentRefund[]>;
  countPendingReport(refundId: string): Promise<void>;
  /** Has the reconciler ask about a refund, even a finished one, until the provider answers. */
  beginCheck(refund: PaymentRefund, at: Date): Promise<void>;
  /** Ends that, for a refund that is finished. */
  endCheck(refund: PaymentRefund): Promise<void>;
  /** The methods that have refunds due a check. */
  methodsToCheck(now: Date): Promise<string[]>;
  toCheck(method: string, now: Date, limit: number): Promise<PaymentRefund[]>;
  /** Puts the next check off. False if another node has just done so. */
  postpone(refund: PaymentRefund, now: Date, until: Date): Promise<boolean>;
}

export function createRefundStore(database: Database): RefundStore {
  const tables = database.tables<Tables>();
  const all = tables.selectFrom('payment_refunds').selectAll();
  const dueAt = (now: Date) =>
    tables
      .selectFrom('payment_refunds')
      .innerJoin('payment_attempts', 'payment_attempts.order_id', 'payment_refunds.order_id')
      .where('payment_refunds.check_at', '<=', now.getTime());
  const rowOf = ({ id }: PaymentRefund) =>
    tables.updateTable('payment_refunds').where('id', '=', id);
  const ofOrders = sharedReads(database, (ids) =>
    all.where(database.isOneOf('order_id', ids)).orderBy('sequence').execute(),
  );

  return {
    async insert(refund, checkAt) {
      const { id, orderId, amount, state, cause, byHand, failure, requestedAt } = refund;
      await database.write(
        tables.insertInto('payment_refunds').values({
          ...{ id, state, cause, failure, currency: amount.currency, ...extentOf(refund) },
          order_id: orderId,
          by_hand: Number(byHand),
          told_apart: 1,
          split_from: refund.splitFrom ?? null,
          requested_at: requestedAt.getTime(),
          succeeded_at: refund.succeededAt?.getTime() ?? null,
          check_at: byHand || !isUnfinished(refund) ? null : checkAt.getTime(),
        }),
      );
    },

    async update(refund, now) {
      const { state, reference, failure } = refund;
      await database.write(
        rowOf(refund).set((row) => ({
          ...{ state, reference, failure },
          succeeded_at: refund.succeededAt?.getTime() ?? null,
          check_at: isUnfinished(refund)
            ? row.fn.coalesce('check_at', row.val(now.getTime()))
            : null,
        })),
      );
    },

    resize: (refund) => database.write(rowOf(refund).set(extentOf(refund))),

    ofOrders: async (orderIds) =>
      (await ofOrders(orderIds)).filter((row) => orderIds.includes(row.order_id)).map(refundOf),

    countPendingReport: (id) =>
      database.write(
        tables
          .updateTable('payment_refunds')
          .set((row) => ({ pending_reports: row('pending_reports', '+', 1) }))
          .where('id', '=', id),
      ),

    beginCheck: (refund, at) => database.write(rowOf(refund).set({ check_at: at.getTime() })),

    endCheck: (refund) =>
      database.write(
        rowOf(refund).set({ check_at: null }).where('state', 'in', ['succeeded', 'failed']),
      ),

    async methodsToCheck(now) {
      const rows = await dueAt(now).select('method').distinct().execute();
      return rows.map(({ method }) => method);
    },

    async toCheck(method, now, limit) {
      const due = dueAt(now).selectAll('payment_refunds').where('method', '=', method);
      return (await due.orderBy('payment_refunds.check_at').limit(limit).execute()).map(refundOf);
    },

    async postpone(refund, now, until) {
      const due = rowOf(refund)
        .set({ check_at: until.getTime() })
        .where('check_at', '<=', now.getTime());
      return (await due.executeTakeFirst()).numUpdatedRows > 0;
    },
  };
}

function extentOf({
  amount,
  terms,
  shares,
}: PaymentRefund): Pick<Row, 'amount' | 'terms' | 'shares'> {
  return {
    amount: amount.amount,
    terms: JSON.stringify(terms),
    shares: shares?.length ? JSON.stringify(shares) : null,
  };
}

function refundOf({
  id,
  state,
  cause,
  reference,
  failure,
  ...row
}: Selectable<Row>): PaymentRefund {
  // Earlier releases kept only the time of the request.
  const succeededAt = row.succeeded_at ?? (state === 'succeeded' ? row.requested_at : null);
  return {
    ...{ id, state, cause, reference, failure },
    orderId: row.order_id,
    amount: money(row.amount, row.currency),
    byHand: row.by_hand === 1,
    ...(cause === 'provider' && row.told_apart === 0 && { mayBeReversal: true }),
    pendingReports: row.pending_reports,
    ...(row.split_from !== null && { splitFrom: row.split_from }),
    // Only this file writes the JSON columns.
    ...(row.shares !== null && { shares: JSON.parse(row.shares) as RefundShare[] }),
    terms: JSON.parse(row.terms) as object,
    requestedAt: new Date(row.requested_at),
    ...(succeededAt !== null && { succeededAt: new Date(succeededAt) }),
  };
}
