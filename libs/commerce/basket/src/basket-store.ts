import { deleteInBatches, type Database } from '@mortise/database';
import type { FieldValues } from '@mortise/fields';
import type { Person } from '@mortise/personal-data';
import { sql } from 'kysely';
import { basketOf, holdsOf, typedColumns, type StoredLine, type Tables } from './basket-rows.js';
import type { Basket } from './basket.js';

/** A customer has one open basket, and a second only until they are gathered. */
const MOST_KEPT = 4;

export interface BasketStore {
  find(id: string, how: 'read' | 'lock'): Promise<Basket | undefined>;
  /** `before` is its hold as it was last stored. */
  save(basket: Basket, before: Basket['hold'], now: Date): Promise<void>;
  heldUnits(variantIds: readonly string[], now: Date, except: string): Promise<Map<string, number>>;
  holdsOn(variantId: string, now: Date): Promise<{ quantity: number; until: Date }[]>;
  liveHoldsOf(client: string, now: Date, except: string): Promise<number>;
  keptFor(customerId: string): Promise<Basket[]>;
  setTyped(id: string, typed: FieldValues): Promise<void>;
  /** The ids of a person's baskets. No index serves this, since only exports and erasures ask. */
  idsOf(person: Person): Promise<string[]>;
  remove(id: string): Promise<void>;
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
  const kept = database.prepare((customerId: string) =>
    tables
      .selectFrom('basket_baskets')
      .selectAll()
      .where('kept_for', '=', customerId)
      .orderBy('status', 'desc')
      .orderBy('changed_at', 'desc')
      .limit(MOST_KEPT),
  );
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
      return row && basketOf(row);
    },

    keptFor: async (customerId) => (await kept(customerId)).map(basketOf),

    setTyped: (id, typed) =>
      database.write(
        tables.updateTable('basket_baskets').set(typedColumns(typed)).where('id', '=', id),
      ),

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
        kept_for: details.keptFor ?? null,
        ...typedColumns(details.typed),
        market: details.market ?? null,
        locale: details.locale ?? null,
        coupon_code: details.couponCode,
        shown_discounts: JSON.stringify(details.shownDiscounts),
        shown_currency: details.shownCurrency ?? null,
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

    async idsOf({ customerId, email }) {
      if (!customerId && !email) return [];
      const theirs = tables
        .selectFrom('basket_baskets')
        .where((row) =>
          row.or([
            ...(customerId ? [row('customer_id', '=', customerId)] : []),
            ...(email ? [row('typed_email', '=', email.toLowerCase())] : []),
          ]),
        );
      return (await theirs.select('id').execute()).map(({ id }) => id);
    },

    remove: (id) => database.write(tables.deleteFrom('basket_baskets').where('id', '=', id)),

    removeUnchangedSince: (moment) =>
      deleteInBatches(database, 'basket_baskets', sql`changed_at < ${moment.getTime()}`),
  };
}
