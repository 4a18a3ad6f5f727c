import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import { sql, type SqlBool } from 'kysely';
import { saleOf, type SaleTable } from '../store/sale-rows.js';
import type { SaleState } from '../sale-state.js';
import type { Sale } from '../sale.js';
import { hasNumberOrEmail, indexOlderSales, mentions } from './sale-search.js';

/** Which sales are meant. Each part narrows the list. */
export interface SaleFilter {
  /** `to-ship` and `to-collect` are completed sales with goods to send or money still due. */
  readonly status?: SaleState['status'] | 'to-ship' | 'to-collect' | undefined;
  /** Only sales on which the shop owes the shopper money. */
  readonly owesMoney?: boolean | undefined;
  /** Only the sales with these ids. */
  readonly ids?: readonly string[] | undefined;
  readonly currency?: string | undefined;
  readonly customerId?: string | undefined;
  /** A variant whose units the sale holds while it awaits payment. */
  readonly holding?: string | undefined;
  /** The whole address, in any case. */
  readonly email?: string | undefined;
  /** A sale's number, or the start of an e-mail address. */
  readonly search?: string | undefined;
  /** What `search` finds, and the sales in which each word begins one of a name or a SKU, whatever its case and accents. */
  readonly text?: string | undefined;
  /** Sales that count as found by `text`, because another library knows them by it. */
  readonly foundIds?: readonly string[] | undefined;
}

/** Which sales to list. */
export interface SaleQuery extends SaleFilter {
  /** Totals are compared only within a currency, so sorting by them keeps each currency's sales together. */
  readonly sort?: 'newest' | 'oldest' | 'total' | '-total' | undefined;
  readonly limit: number;
  /** The `nextCursor` of the page before. */
  readonly cursor?: string | undefined;
}

/** One page of sales. `nextCursor` is null on the last. */
export interface SalePage {
  readonly items: readonly Sale[];
  readonly nextCursor: string | null;
}

export async function listSales(database: Database, query: SaleQuery): Promise<SalePage> {
  const { status, customerId, email, sort = 'newest', limit, cursor } = query;
  let found = database.tables<{ sale_sales: SaleTable }>().selectFrom('sale_sales').selectAll();
  if (status === 'to-ship') found = found.where(sql<SqlBool>`to_ship = 1`);
  else if (status === 'to-collect') found = found.where(sql<SqlBool>`to_collect = 1`);
  else if (status) found = found.where('status', '=', status);
  if (query.owesMoney) found = found.where(sql<SqlBool>`owed > 0`);
  if (query.ids) found = found.where(database.isOneOf('id', query.ids));
  if (query.currency !== undefined) found = found.where('currency', '=', query.currency);
  if (customerId !== undefined) found = found.where('customer_id', '=', customerId);
  if (query.holding !== undefined)
    found = found.where(
      sql<SqlBool>`id in (select sale_id from sale_holds where variant_id = ${query.holding})`,
    );
  if (email !== undefined) found = found.where('email_key', '=', email.toLowerCase());
  if (query.search?.trim()) found = found.where(hasNumberOrEmail(query.search));
  if (query.text?.trim()) {
    await indexOlderSales(database);
    found = found.where(
      sql<SqlBool>`(${mentions(query.text)} or ${database.isOneOf('id', query.foundIds ?? [])})`,
    );
  }

  const isByTotal = sort.endsWith('total');
  const columns = isByTotal ? (['total', 'sequence'] as const) : (['sequence'] as const);
  const order = isByTotal ? (['currency', ...columns] as const) : columns;
  const isRising = sort === 'oldest' || sort === 'total';
  for (const column of order) found = found.orderBy(column, isRising ? 'asc' : 'desc');
  if (cursor) {
    const position = cursor.split('-');
    if (position.length !== columns.length || !position.every((part) => /^\d{1,15}$/.test(part))) {
      throw new MortiseError(
        'invalid',
        'invalid-cursor',
        'The cursor is not one that this list gave.',
      );
    }
    const key = sql.join(order.map((column) => sql.ref(column)));
    const numbers = position.map(Number);
    // A cursor has no currency in it, but it names the sale that does.
    const currency = sql`(select currency from sale_sales where sequence = ${numbers.at(-1)})`;
    const last = sql.join(isByTotal ? [currency, ...numbers] : numbers);
    found = found.where(sql<SqlBool>`(${key}) ${sql.raw(isRising ? '>' : '<')} (${last})`);
  }
  const rows = await found.limit(limit + 1).execute();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    items: rows.slice(0, limit).map(saleOf),
    nextCursor: last ? columns.map((column) => last[column]).join('-') : null,
  };
}
