import { sharedReads, type Database } from '@mortise/database';
import { money } from '@mortise/money';
import type { Priced } from '@mortise/pricing';
import { sql, type SqlBool } from 'kysely';
import type { Sale } from '../sale.js';
import {
  NUMBER_OFFSET,
  detailsColumn,
  progressColumns,
  saleOf,
  withStatuses,
  type SaleDetails,
  type SaleTable,
  type StoredSale,
} from './sale-rows.js';

type NewSale = SaleDetails &
  Pick<Sale, 'id' | 'basketId' | 'email' | 'shippingAddress' | 'placedAt'>;
export type SaleChange = Partial<
  Omit<StoredSale, keyof Priced | keyof SaleDetails | 'id' | 'basketId' | 'placedAt'>
>;

export interface SaleStore {
  insert(sale: NewSale, terms: Priced): Promise<Sale>;
  /** For a sale that was read under its lock. */
  update(sale: Sale, change: SaleChange): Promise<Sale>;
  /** Stores a sale that was read under its lock, and has been given other addresses. */
  readdress(sale: Sale): Promise<Sale>;
  /** Removes the billing address, the buyer's tax id, and what the shopper typed into fields. No other change is ever made to a sale's terms. */
  forgetFields(sale: Sale): Promise<Sale>;
  find(id: string, how: 'read' | 'lock'): Promise<Sale | undefined>;
  /** The sale that closed the basket. */
  ofBasket(basketId: string): Promise<Sale | undefined>;
}

export function createSaleStore(database: Database): SaleStore {
  const tables = database.tables<{ sale_sales: SaleTable }>();
  const sales = tables.selectFrom('sale_sales').selectAll();
  const read = sharedReads(
    database,
    database.prepare((ids: readonly string[]) => sales.where(database.isOneOf('id', ids))),
  );
  const lock = database.prepare((id: string) => sales.where('id', '=', id).forUpdate());

  return {
    async insert(placed, terms) {
      const none = money(0, terms.currency);
      const sale: StoredSale = {
        state: { status: 'awaiting-payment' },
        ...{ paid: none, refunded: none, credited: none, owed: none },
        ...{ shipped: [], released: [], returned: [] },
        ...terms,
        ...placed,
      };
      const { sequence } = await tables
        .insertInto('sale_sales')
        .values({
          id: sale.id,
          basket_id: sale.basketId,
          customer_id: terms.buyer?.customerId ?? null,
          terms: JSON.stringify(terms),
          details: detailsColumn(placed),
          currency: terms.currency,
          total: terms.totals.total.amount,
          placed_at: sale.placedAt.getTime(),
          ...progressColumns(sale),
        })
        .returning('sequence')
        .executeTakeFirstOrThrow();
      return withStatuses({ number: String(sequence + NUMBER_OFFSET), ...sale });
    },

    async update(before, change) {
      const sale = withStatuses({ ...before, ...change });
      await database.write(
        tables.updateTable('sale_sales').set(progressColumns(sale)).where('id', '=', sale.id),
      );
      return sale;
    },

    async readdress(sale) {
      const columns = { ...progressColumns(sale), details: detailsColumn(sale) };
      await database.write(tables.updateTable('sale_sales').set(columns).where('id', '=', sale.id));
      return sale;
    },

    async forgetFields({ id }) {
      const { terms } = await sales.where('id', '=', id).executeTakeFirstOrThrow();
      // Only `insert` and this function write the column.
      const priced = JSON.parse(terms) as Priced;
      const blank = { fields: undefined, fieldLabels: undefined };
      const lines = priced.lines.map((line) => ({ ...line, ...blank }));
      const row = await tables
        .updateTable('sale_sales')
        .set({ terms: JSON.stringify({ ...priced, lines, buyerTaxId: undefined }), details: null })
        .where('id', '=', id)
        .returningAll()
        .executeTakeFirstOrThrow();
      return saleOf(row);
    },

    async find(id, how) {
      const rows = await (how === 'lock' ? lock(id) : read([id]));
      const row = rows.find((one) => one.id === id);
      return row && saleOf(row);
    },

    async ofBasket(basketId) {
      const row = await sales
        .where('basket_id', '=', basketId)
        // The condition is spelt as in the partial index, so that both databases use that index.
        .where(sql<SqlBool>`coalesce(cancel_cause, '') <> 'unpaid'`)
        .executeTakeFirst();
      return row && saleOf(row);
    },
  };
}
