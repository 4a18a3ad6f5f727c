import type { Database } from '@mortise/database';
import type { Basket } from './basket.js';

interface Tables {
  basket_baskets: {
    id: string;
    status: Basket['status'];
    client: string | null;
    customer_id: string | null;
    coupon_code: string | null;
    shown_discounts: string;
    held_since: number | null;
    held_until: number | null;
    changed_at: number;
  };
  basket_lines: {
    basket_id: string;
    variant_id: string;
    position: number;
    quantity: number;
    held_until: number | null;
  };
}

export interface BasketStore {
  find(id: string, how: 'read' | 'lock'): Promise<Basket | undefined>;
  save(basket: Basket, now: Date): Promise<void>;
  heldUnits(variantIds: readonly string[], now: Date, except: string): Promise<Map<string, number>>;
  holdsOn(variantId: string, now: Date): Promise<{ quantity: number; until: Date }[]>;
  liveHoldsOf(client: string, now: Date, except: string): Promise<number>;
}

export function createBasketStore(database: Database): BasketStore {
  const tables = database.tables<Tables>();

  return {
    async find(id, how) {
      const query = tables.selectFrom('basket_baskets').selectAll().where('id', '=', id);
      const row = await (how === 'lock' ? query.forUpdate() : query).executeTakeFirst();
      if (!row) return undefined;
      // Not a join: after waiting for a lock, PostgreSQL would still join the lines from before.
      const lines = await tables
        .selectFrom('basket_lines')
        .selectAll()
        .where('basket_id', '=', id)
        .orderBy('position')
        .execute();
      const [since, until] = [dateOf(row.held_since), dateOf(row.held_until)];
      return {
        id,
        status: row.status,
        client: row.client,
        customerId: row.customer_id,
        couponCode: row.coupon_code,
        // Only `save` writes this column.
        shownDiscounts: JSON.parse(row.shown_discounts) as string[],
        hold: since && until && { since, until },
        lines: lines.map((line) => ({
          variantId: line.variant_id,
          quantity: line.quantity,
          heldUntil: dateOf(line.held_until),
        })),
      };
    },

    async save({ id, status, client, hold, lines, ...details }, now) {
      const state = {
        status,
        customer_id: details.customerId,
        coupon_code: details.couponCode,
        shown_discounts: JSON.stringify(details.shownDiscounts),
        held_since: hold?.since.getTime() ?? null,
        held_until: hold?.until.getTime() ?? null,
        changed_at: now.getTime(),
      };
      await tables
        .insertInto('basket_baskets')
        .values({ id, client, ...state })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(state))
        .execute();
      await tables.deleteFrom('basket_lines').where('basket_id', '=', id).execute();
      if (lines.length === 0) return;
      const rows = lines.map(({ variantId, quantity, heldUntil }, position) => ({
        basket_id: id,
        variant_id: variantId,
        position,
        quantity,
        held_until: heldUntil?.getTime() ?? null,
      }));
      await tables.insertInto('basket_lines').values(rows).execute();
    },

    async heldUnits(variantIds, now, except) {
      const rows = await tables
        .selectFrom('basket_lines')
        .select(({ fn }) => ['variant_id', fn.sum<number>('quantity').as('units')])
        .where(database.isOneOf('variant_id', variantIds))
        .where('held_until', '>', now.getTime())
        .where('basket_id', '<>', except)
        .groupBy('variant_id')
        .execute();
      return new Map(rows.map((row) => [row.variant_id, row.units]));
    },

    async holdsOn(variantId, now) {
      const live = tables
        .selectFrom('basket_lines')
        .select(['quantity', 'held_until'])
        .where('variant_id', '=', variantId)
        .where('held_until', '>', now.getTime());
      const rows = await live.orderBy('held_until').limit(100).execute();
      return rows.map(({ quantity, held_until }) => ({
        quantity,
        until: new Date(held_until ?? 0),
      }));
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
  };
}

function dateOf(milliseconds: number | null): Date | null {
  return milliseconds === null ? null : new Date(milliseconds);
}
