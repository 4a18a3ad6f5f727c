import { sharedReads, type Database } from '@mortise/database';
import type { PaymentOutcome, PaymentRequest } from '@mortise/payment-method';
import { sql, type Generated, type Selectable } from 'kysely';
import { needsChecking, type Attempt, type AttemptState } from './attempt.js';

interface AttemptRow {
  id: string;
  order_id: string;
  method: string;
  request: string;
  input_labels: string | null;
  state: AttemptState;
  reference: string | null;
  outcome: string | null;
  times_sent_back: Generated<number>;
  disputed: Generated<number>;
  /** Until then, one process is calling `start` and the others wait for its answer. */
  leased_until: number;
  /** When the reconciler next looks at it. Null once there is nothing to wait for. */
  check_at: number | null;
}

interface Tables {
  payment_attempts: AttemptRow;
}

export interface AttemptStore {
  insert(attempt: Attempt, leasedUntil: Date): Promise<void>;
  update(attempt: Attempt, now: Date): Promise<void>;
  forgetPayer(attempt: Attempt): Promise<void>;
  markDisputed(attempt: Attempt): Promise<void>;
  find(attemptId: string): Promise<Attempt | undefined>;
  ofOrders(orderIds: readonly string[]): Promise<Attempt[]>;
  orderIdsWith(reference: string): Promise<string[]>;
  /** Takes the right to call `start`, if the attempt still needs it and nobody else has it. */
  lease(attempt: Attempt, now: Date, until: Date): Promise<boolean>;
  endLease(attempt: Attempt): Promise<void>;
  /** The methods that have attempts due a check. */
  methodsToCheck(now: Date): Promise<string[]>;
  toCheck(method: string, now: Date, limit: number): Promise<Attempt[]>;
  /** Puts the next check off. False if another node has just done so. */
  postpone(attempt: Attempt, now: Date, until: Date): Promise<boolean>;
}

export function createAttemptStore(database: Database): AttemptStore {
  const tables = database.tables<Tables>();
  const all = tables.selectFrom('payment_attempts').selectAll();
  const ofOrders = sharedReads(
    database,
    database.prepare((ids: readonly string[]) => all.where(database.isOneOf('order_id', ids))),
  );
  const dueAt = (now: Date) =>
    tables.selectFrom('payment_attempts').where('check_at', '<=', now.getTime());
  const rowOf = ({ request }: Attempt) =>
    tables.updateTable('payment_attempts').where('id', '=', request.attemptId);

  return {
    async insert({ orderId, method, request, inputLabels, state }, leasedUntil) {
      await database.write(
        tables.insertInto('payment_attempts').values({
          id: request.attemptId,
          order_id: orderId,
          method,
          request: JSON.stringify(request),
          input_labels: inputLabels ? JSON.stringify(inputLabels) : null,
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
          times_sent_back: attempt.timesSentBack,
          check_at,
        }),
      );
    },

    markDisputed: (attempt) => database.write(rowOf(attempt).set({ disputed: 1 })),

    find: async (attemptId) => (await all.where('id', '=', attemptId).execute()).map(attemptOf)[0],

    ofOrders: async (orderIds) =>
      (await ofOrders(orderIds)).filter((row) => orderIds.includes(row.order_id)).map(attemptOf),

    async orderIdsWith(reference) {
      const rows = await tables
        .selectFrom('payment_attempts')
        .select('order_id')
        .where(
          sql`lower(replace(reference, ' ', ''))`,
          '=',
          sql`lower(${reference.replace(/\s/g, '')})`,
        )
        .limit(100)
        .execute();
      return rows.map((row) => row.order_id);
    },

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

    async methodsToCheck(now) {
      const rows = await dueAt(now).select('method').distinct().execute();
      return rows.map(({ method }) => method);
    },

    async toCheck(method, now, limit) {
      const due = dueAt(now).selectAll().where('method', '=', method);
      return (await due.orderBy('check_at').limit(limit).execute()).map(attemptOf);
    },

    async postpone(attempt, now, until) {
      const { numUpdatedRows } = await rowOf(attempt)
        .set({ check_at: until.getTime() })
        .where('check_at', '<=', now.getTime())
        .executeTakeFirst();
      return numUpdatedRows > 0;
    },

    async forgetPayer(attempt) {
      await rowOf(attempt)
        .set({ request: JSON.stringify(anonymous(attempt.request)), input_labels: null })
        .execute();
    },
  };
}

function attemptOf(row: Selectable<AttemptRow>): Attempt {
  return {
    orderId: row.order_id,
    method: row.method,
    state: row.state,
    reference: row.reference,
    timesSentBack: row.times_sent_back,
    isDisputed: row.disputed === 1,
    // Only this file writes the JSON columns.
    ...(row.input_labels !== null && {
      inputLabels: JSON.parse(row.input_labels) as Record<string, string>,
    }),
    request: withDates(row.request) as PaymentRequest,
    outcome: row.outcome === null ? null : (withDates(row.outcome) as PaymentOutcome),
  };
}

/** Only the outermost members can be dates. An input may well be named `deliverAt`, and stays text. */
function withDates(json: string): unknown {
  const members = Object.entries(JSON.parse(json) as object).map(
    ([key, value]: [string, unknown]) =>
      [key, key.endsWith('At') && typeof value === 'string' ? new Date(value) : value] as const,
  );
  return Object.fromEntries(members);
}

/** The amounts and the country stay, as they do on the order itself. */
function anonymous({ order, ...request }: PaymentRequest): PaymentRequest {
  const blank = { shippingAddress: undefined, billingAddress: undefined, locale: undefined };
  return {
    ...request,
    email: '',
    input: undefined,
    order: order && { ...order, ...blank, customerId: null },
  };
}
