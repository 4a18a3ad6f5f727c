import { sharedReads, type Database } from '@mortise/database';
import type { Money } from '@mortise/money';
import type { PaymentOutcome, PaymentRequest } from '@mortise/payment-method';
import { sql, type Generated } from 'kysely';
import { needsChecking, type Attempt, type AttemptState } from './attempt.js';

interface AttemptRow {
  id: string;
  sale_id: string;
  method: string;
  request: string;
  state: AttemptState;
  reference: string | null;
  outcome: string | null;
  /** Until then, one process is calling `start` and the others wait for its answer. */
  leased_until: number;
  /** When the reconciler next looks at it. Null once there is nothing to wait for. */
  check_at: number | null;
}

interface Tables {
  checkout_attempts: AttemptRow;
  checkout_receipts: {
    sequence: Generated<number>;
    sale_id: string;
    amount: number;
    currency: string;
    at: number;
  };
}

export interface AttemptStore {
  insert(attempt: Attempt, leasedUntil: Date): Promise<void>;
  update(attempt: Attempt, now: Date): Promise<void>;
  forgetEmail(attempt: Attempt): Promise<void>;
  find(attemptId: string): Promise<Attempt | undefined>;
  ofSales(saleIds: readonly string[]): Promise<Attempt[]>;
  /** Takes the right to call `start`, if the attempt still needs it and nobody else has it. */
  lease(attempt: Attempt, now: Date, until: Date): Promise<boolean>;
  endLease(attempt: Attempt): Promise<void>;
  toCheck(now: Date, limit: number): Promise<Attempt[]>;
  /** Puts the next check off. False if another node has just done so. */
  postpone(attempt: Attempt, now: Date, until: Date): Promise<boolean>;
  addReceipt(saleId: string, amount: Money, at: Date): Promise<void>;
  receiptsOf(saleId: string): Promise<{ amount: Money; at: Date }[]>;
  /** The sum of the receipts, by sale. */
  receivedFor(saleIds: readonly string[]): Promise<Map<string, number>>;
}

export function createAttemptStore(database: Database): AttemptStore {
  const tables = database.tables<Tables>();
  const all = tables.selectFrom('checkout_attempts').selectAll();
  const ofSales = sharedReads(
    database,
    database.prepare((ids: readonly string[]) => all.where(database.isOneOf('sale_id', ids))),
  );
  const rowOf = ({ request }: Attempt) =>
    tables.updateTable('checkout_attempts').where('id', '=', request.attemptId);

  return {
    async insert({ saleId, method, request, state }, leasedUntil) {
      await database.write(
        tables.insertInto('checkout_attempts').values({
          id: request.attemptId,
          sale_id: saleId,
          method,
          request: JSON.stringify(request),
          state,
          leased_until: leasedUntil.getTime(),
          check_at: leasedUntil.getTime(),
        }),
      );
    },

    async update(attempt, now) {
      const { state, reference, outcome } = attempt;
      const check_at = needsChecking(attempt)
        ? sql<number>`coalesce(check_at, ${now.getTime()})`
        : null;
      await database.write(
        rowOf(attempt).set({
          state,
          reference,
          outcome: outcome && JSON.stringify(outcome),
          check_at,
        }),
      );
    },

    find: async (attemptId) => (await all.where('id', '=', attemptId).execute()).map(attemptOf)[0],

    ofSales: async (saleIds) =>
      (await ofSales(saleIds)).filter((row) => saleIds.includes(row.sale_id)).map(attemptOf),

    async lease(attempt, now, until) {
      const { numUpdatedRows } = await rowOf(attempt)
        .set({ leased_until: until.getTime() })
        .where('state', '=', 'starting')
        .where('leased_until', '<=', now.getTime())
        .executeTakeFirst();
      return numUpdatedRows > 0;
    },

    async endLease(attempt) {
      await rowOf(attempt).set({ leased_until: 0 }).execute();
    },

    async toCheck(now, limit) {
      const due = all.where('check_at', '<=', now.getTime()).orderBy('check_at').limit(limit);
      return (await due.execute()).map(attemptOf);
    },

    async postpone(attempt, now, until) {
      const { numUpdatedRows } = await rowOf(attempt)
        .set({ check_at: until.getTime() })
        .where('check_at', '<=', now.getTime())
        .executeTakeFirst();
      return numUpdatedRows > 0;
    },

    async forgetEmail(attempt) {
      await rowOf(attempt)
        .set({ request: JSON.stringify({ ...attempt.request, email: '' }) })
        .execute();
    },

    async receiptsOf(saleId) {
      const rows = await tables
        .selectFrom('checkout_receipts')
        .selectAll()
        .where('sale_id', '=', saleId)
        .orderBy('at')
        .execute();
      return rows.map(({ amount, currency, at }) => ({
        amount: { amount, currency },
        at: new Date(at),
      }));
    },

    async receivedFor(saleIds) {
      const rows = await tables
        .selectFrom('checkout_receipts')
        .select(({ fn }) => ['sale_id', fn.sum<number>('amount').as('received')])
        .where(database.isOneOf('sale_id', saleIds))
        .groupBy('sale_id')
        .execute();
      return new Map(rows.map((row) => [row.sale_id, row.received]));
    },

    async addReceipt(saleId, { amount, currency }, at) {
      const receipt = { sale_id: saleId, amount, currency, at: at.getTime() };
      await database.write(tables.insertInto('checkout_receipts').values(receipt));
    },
  };
}

function attemptOf(row: AttemptRow): Attempt {
  return {
    saleId: row.sale_id,
    method: row.method,
    state: row.state,
    reference: row.reference,
    // Only this file writes the two JSON columns.
    request: withDates(row.request) as PaymentRequest,
    outcome: row.outcome === null ? null : (withDates(row.outcome) as PaymentOutcome),
  };
}

function withDates(json: string): unknown {
  return JSON.parse(json, (key, value: unknown) =>
    key.endsWith('At') && typeof value === 'string' ? new Date(value) : value,
  );
}
