import type { Address } from '@mortise/address';
import type { Database } from '@mortise/database';
import { money } from '@mortise/money';
import { sql, type Generated, type Selectable, type SqlBool } from 'kysely';
import type { Priced } from './pricing.js';
import { paymentStatusOf, type SaleState } from './sale-state.js';
import type { Sale } from './sale.js';

/** Sale numbers start at 1001, so that they are all about as long. */
const NUMBER_OFFSET = 1000;

interface SaleTable {
  sequence: Generated<number>;
  id: string;
  basket_id: string;
  email: string;
  shipping_address: string;
  /** `Priced` as JSON: a frozen document, only ever read whole. */
  terms: string;
  currency: string;
  total: number;
  paid: number;
  refunded: number;
  restocked: string;
  status: SaleState['status'];
  cancel_cause: 'unpaid' | 'merchant' | null;
  placed_at: number;
  status_at: number;
}

type NewSale = Pick<Sale, 'id' | 'basketId' | 'email' | 'shippingAddress' | 'placedAt'>;

export interface SaleStore {
  insert(sale: NewSale, terms: Priced): Promise<Sale>;
  update(
    id: string,
    change: Partial<Pick<Sale, 'state' | 'paid' | 'refunded' | 'restocked'>>,
  ): Promise<Sale>;
  find(id: string, how: 'read' | 'lock'): Promise<Sale | undefined>;
  /** The sale that closed the basket. */
  ofBasket(basketId: string): Promise<Sale | undefined>;
  newest(limit: number, beforeNumber?: number): Promise<Sale[]>;
}

export function createSaleStore(database: Database): SaleStore {
  const tables = database.tables<{ sale_sales: SaleTable }>();
  const sales = tables.selectFrom('sale_sales').selectAll();

  return {
    insert: (sale, terms) =>
      tables
        .insertInto('sale_sales')
        .values({
          id: sale.id,
          basket_id: sale.basketId,
          email: sale.email,
          shipping_address: JSON.stringify(sale.shippingAddress),
          terms: JSON.stringify(terms),
          currency: terms.currency,
          total: terms.totals.total.amount,
          paid: 0,
          refunded: 0,
          restocked: '[]',
          status: 'awaiting-payment',
          placed_at: sale.placedAt.getTime(),
          status_at: sale.placedAt.getTime(),
        })
        .returningAll()
        .executeTakeFirstOrThrow()
        .then(saleOf),

    update: (id, { state, paid, refunded, restocked }) =>
      tables
        .updateTable('sale_sales')
        .set({
          ...(state && columnsOf(state)),
          ...(paid && { paid: paid.amount }),
          ...(refunded && { refunded: refunded.amount }),
          ...(restocked && { restocked: JSON.stringify(restocked) }),
        })
        .where('id', '=', id)
        .returningAll()
        .executeTakeFirstOrThrow()
        .then(saleOf),

    async find(id, how) {
      const query = sales.where('id', '=', id);
      const row = await (how === 'lock' ? query.forUpdate() : query).executeTakeFirst();
      return row && saleOf(row);
    },

    async ofBasket(basketId) {
      const row = await sales
        .where('basket_id', '=', basketId)
        // Spelt as in the partial index, so that both databases use it.
        .where(sql<SqlBool>`coalesce(cancel_cause, '') <> 'unpaid'`)
        .executeTakeFirst();
      return row && saleOf(row);
    },

    async newest(limit, beforeNumber = Number.MAX_SAFE_INTEGER) {
      const older = sales.where('sequence', '<', beforeNumber - NUMBER_OFFSET);
      return (await older.orderBy('sequence', 'desc').limit(limit).execute()).map(saleOf);
    },
  };
}

function columnsOf(state: SaleState): Partial<Omit<SaleTable, 'sequence'>> {
  const { status } = state;
  switch (status) {
    case 'awaiting-payment':
      return { status, cancel_cause: null };
    case 'completed':
      return { status, cancel_cause: null, status_at: state.completedAt.getTime() };
    case 'cancelled':
      return { status, cancel_cause: state.cause, status_at: state.cancelledAt.getTime() };
  }
}

function stateOf({ status, cancel_cause, status_at }: Selectable<SaleTable>): SaleState {
  switch (status) {
    case 'awaiting-payment':
      return { status };
    case 'completed':
      return { status, completedAt: new Date(status_at) };
    case 'cancelled':
      return { status, cancelledAt: new Date(status_at), cause: cancel_cause ?? 'merchant' };
  }
}

function saleOf(row: Selectable<SaleTable>): Sale {
  const state = stateOf(row);
  return {
    // Only this file writes the three JSON columns.
    ...(JSON.parse(row.terms) as Priced),
    shippingAddress: JSON.parse(row.shipping_address) as Address,
    restocked: JSON.parse(row.restocked) as Sale['restocked'],
    id: row.id,
    number: String(row.sequence + NUMBER_OFFSET),
    basketId: row.basket_id,
    email: row.email,
    placedAt: new Date(row.placed_at),
    state,
    paid: money(row.paid, row.currency),
    refunded: money(row.refunded, row.currency),
    paymentStatus: paymentStatusOf(state, row),
  };
}
