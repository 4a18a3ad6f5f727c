import { deleteInBatches, type Database } from '@mortise/database';
import { sql } from 'kysely';
import type { Basket } from './basket.js';
import { stockTakenBy, type BasketLine } from './line.js';

interface Tables {
  basket_baskets: {
    id: string;
    status: Basket['status'];
    client: string | null;
    customer_id: string | null;
    session_id: string | null;
    coupon_code: string | null;
    shown_discounts: string;
    lines: string;
    held_since: number | null;
    held_until: number | null;
    changed_at: number;
  };
  /** The held lines once more, by variant, for counting. A basket has some exactly if it has a `hold`. */
  basket_holds: { basket_id: string; variant_id: string; quantity: number; held_until: number };
}

interface StoredLine extends Omit<BasketLine, 'heldUntil'> {
  readonly heldUntil: number | null;
}

export interface BasketStore {
  find(id: string, how: 'read' | 'lock'): Promise<Basket | undefined>;
  /** `before` is its hold as it was last stored. */
  save(basket: Basket, before: Basket['hold'], now: Date): Promise<void>;
  heldUnits(variantIds: readonly string[], now: Date, except: string): Promise<Map<string, number>>;
  holdsOn(variantId: string, now: Date): Promise<{ quantity: number; until: Date }[]>;
  liveHoldsOf(client: string, now: Date, except: string): Promise<number>;
  /** The ids of a customer's baskets. No index serves this, since only exports and erasures ask. */
  idsOf(customerId: string): Promise<string[]>;
  removeUnchangedSince(moment: Date): Promise<void>;
}

export function createBasketStore(database: Database): BasketStore {
  const tables = database.tables<Tables>();
  const withId = (id: string) =>
    tables.selectFrom('basket_baskets').selectAll().where('id', '=', id);
  const finders = {
    read: database.prepare(withId),
    lock: database.prepare((id: string) => withId(id).forUpdate()),
  };
  const held = database.prepare((variantIds: readonly string[], now: number, except: string) =>
    tables
      .selectFrom('basket_holds')
      .select(({ fn }) => ['variant_id', fn.sum<number>('quantity').as('units')])
      .where(database.isOneOf('variant_id', variantIds))
      .where('held_until', '>', now)
      .where('basket_id', '<>', except)
      .groupBy('variant_id'),
  );

  return {
    async find(id, how) {
      const [row] = await finders[how](id);
      if (!row) return undefined;
      const [since, until] = [dateOf(row.held_since), dateOf(row.held_until)];
      return {
        id,
        status: row.status,
        client: row.client,
        customerId: row.customer_id,
        sessionId: row.session_id ?? undefined,
        couponCode: row.coupon_code,
        hold: since && until && { since, until },
        // Only `save` writes these two columns.
        shownDiscounts: JSON.parse(row.shown_discounts) as string[],
        lines: (JSON.parse(row.lines) as StoredLine[]).map((line) => ({
          ...line,
          heldUntil: dateOf(line.heldUntil),
        })),
      };
    },

    async save({ id, status, client, hold, ...details }, before, now) {
      const lines = details.lines.map((line): StoredLine => ({
        id: line.id,
        variantId: line.variantId,
        quantity: line.quantity,
        fields: line.fields,
        parts: line.parts,
        heldUntil: line.heldUntil?.getTime() ?? null,
      }));
      const state = {
        status,
        customer_id: details.customerId ?? details.formerCustomerId ?? null,
        session_id: details.sessionId ?? null,
        coupon_code: details.couponCode,
        shown_discounts: JSON.stringify(details.shownDiscounts),
        lines: JSON.stringify(lines),
        held_since: hold?.since.getTime() ?? null,
        held_until: hold?.until.getTime() ?? null,
        changed_at: now.getTime(),
      };
      await database.write(
        tables
          .insertInto('basket_baskets')
          .values({ id, client, ...state })
          .onConflict((conflict) => conflict.column('id').doUpdateSet(state)),
      );
      if (before)
        await database.write(tables.deleteFrom('basket_holds').where('basket_id', '=', id));
      const holds = holdsOf(id, lines);
      if (holds.length > 0) await database.write(tables.insertInto('basket_holds').values(holds));
    },

    async heldUnits(variantIds, now, except) {
      const rows = await held(variantIds, now.getTime(), except);
      return new Map(rows.map((row) => [row.variant_id, row.units]));
    },

    async holdsOn(variantId, now) {
      const live = tables
        .selectFrom('basket_holds')
        .select(['quantity', 'held_until'])
        .where('variant_id', '=', variantId)
        .where('held_until', '>', now.getTime());
      const rows = await live.orderBy('held_until').limit(100).execute();
      return rows.map(({ quantity, held_until }) => ({ quantity, until: new Date(held_until) }));
    },

    async liveHoldsOf(client, now, except) {
      const { baskets } = await tables
        .selectFrom('basket_baskets')
        .select(({ fn }) => fn.countAll<number>().as('baskets'))
        .where('client', '=', client)
        .where('held_until', '>', now.getTime())
        .where('id', '<>', except)
        .executeTakeFirstOrThrow();
      return baskets;
    },

    async idsOf(customerId) {
      const theirs = tables.selectFrom('basket_baskets').where('customer_id', '=', customerId);
      return (await theirs.select('id').execute()).map(({ id }) => id);
    },

    removeUnchangedSince: (moment) =>
      deleteInBatches(database, 'basket_baskets', sql`changed_at < ${moment.getTime()}`),
  };
}

/** Lines that share a variant share its row, which lasts as long as the longest of their holds. */
function holdsOf(basketId: string, lines: readonly StoredLine[]): Tables['basket_holds'][] {
  const rows = new Map<string, Tables['basket_holds']>();
  for (const line of lines) {
    if (line.heldUntil === null) continue;
    for (const { variantId, quantity } of stockTakenBy([line])) {
      const row = rows.get(variantId);
      rows.set(variantId, {
        basket_id: basketId,
        variant_id: variantId,
        quantity: quantity + (row?.quantity ?? 0),
        held_until: Math.max(line.heldUntil, row?.held_until ?? 0),
      });
    }
  }
  return [...rows.values()];
}

function dateOf(milliseconds: number | null): Date | null {
  return milliseconds === null ? null : new Date(milliseconds);
}
