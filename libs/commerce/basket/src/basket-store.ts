import { deleteInBatches, type Database } from '@mortise/database';
import { sql } from 'kysely';
import type { Basket } from './basket.js';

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

interface StoredLine {
  readonly variantId: string;
  readonly quantity: number;
  readonly heldUntil: number | null;
}

export interface BasketStore {
  find(id: string, how: 'read' | 'lock'): Promise<Basket | undefined>;
  /** `before` is its hold as it was last stored. */
  save(basket: Basket, before: Basket['hold'], now: Date): Promise<void>;
  heldUnits(variantIds: readonly string[], now: Date, except: string): Promise<Map<string, number>>;
  holdsOn(variantId: string, now: Date): Promise<{ quantity: number; until: Date }[]>;
  liveHoldsOf(client: string, now: Date, except: string): Promise<number>;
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
      const lines = details.lines.map(({ variantId, quantity, heldUntil }): StoredLine => ({
        variantId,
        quantity,
        heldUntil: heldUntil?.getTime() ?? null,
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
      const holds = lines.flatMap(({ variantId, quantity, heldUntil }) =>
        heldUntil === null
          ? []
          : { basket_id: id, variant_id: variantId, quantity, held_until: heldUntil },
      );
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

    removeUnchangedSince: (moment) =>
      deleteInBatches(database, 'basket_baskets', sql`changed_at < ${moment.getTime()}`),
  };
}

function dateOf(milliseconds: number | null): Date | null {
  return milliseconds === null ? null : new Date(milliseconds);
}
