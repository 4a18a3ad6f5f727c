import type { Database } from '@mortise/database';
import { MortiseError } from '@mortise/modules';
import type { ProductPage, ProductQuery } from '@mortise/product';
import { sql, type RawBuilder, type SqlBool } from 'kysely';
import { conditionOf, type Narrowing } from './product-conditions.js';
import { productOf } from './product-rows.js';
import { variantsColumn } from './product-store.js';
import { rankOf } from './search/search-sql.js';
import type { Status, Tables } from './tables.js';

type Key = string | number;

interface Order {
  /** Sorted by before the handle, which settles ties. */
  readonly key?: RawBuilder<Key>;
  readonly keyType?: 'string' | 'number';
  readonly descending?: boolean;
  /** The market whose prices the key reads. They are joined, so that their index gives the order. */
  readonly market?: string | undefined;
}

/** Paged by key and not by offset, so the last page costs what the first does. */
export async function listProducts(
  database: Database,
  query: Narrowing & Omit<ProductQuery, 'search'>,
  status: Status | 'any',
): Promise<ProductPage> {
  const { limit, cursor } = query;
  const order = orderOf(database, query);
  const direction = order.descending ? 'desc' : 'asc';
  const columns = [...(order.key ? [order.key] : []), sql.ref<Key>('handle')];
  let page = database
    .tables<Tables>()
    .selectFrom('catalog_products')
    .$if(order.market !== undefined, (products) =>
      products.innerJoin('catalog_market_prices as priced', (join) =>
        join.onRef('priced.product', '=', 'sequence').on('priced.market', '=', order.market ?? ''),
      ),
    )
    .select(['sequence', 'handle', 'status', 'details', (order.key ?? sql.lit(0)).as('sort_key')])
    .where(conditionOf(database, query, status))
    .limit(limit + 1);
  if (order.key) page = page.orderBy('sort_key', direction);
  page = page.orderBy('handle', direction);
  if (cursor) {
    const beyond = sql.raw(order.descending ? '<' : '>');
    page = page.where(
      sql<SqlBool>`(${sql.join(columns)}) ${beyond} (${sql.join(positionIn(cursor, order))})`,
    );
  }

  // Gather the variants in the outer query. In the inner one, a sort would gather them for every match.
  const rows = await database
    .tables<Tables>()
    .selectFrom(page.as('catalog_products'))
    .select(['handle', 'status', 'details', 'sort_key', variantsColumn])
    .orderBy('sort_key', direction)
    .orderBy('handle', direction)
    .execute();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  const position = last && [...(order.key ? [last.sort_key] : []), last.handle];
  return {
    items: rows.slice(0, limit).map(productOf),
    nextCursor: position ? Buffer.from(JSON.stringify(position)).toString('base64url') : null,
  };
}

function orderOf(database: Database, query: Narrowing & Pick<ProductQuery, 'sort'>): Order {
  const { sort = 'relevance', search, market, language } = query;
  switch (sort) {
    case 'name':
      return { key: nameIn(language), keyType: 'string' };
    case 'price':
    case '-price':
      return {
        key: sql.ref(market === undefined ? 'sort_price' : 'priced.price'),
        keyType: 'number',
        descending: sort === '-price',
        market,
      };
    case 'newest':
      return { key: sql.ref('sequence'), keyType: 'number', descending: true };
    case 'relevance':
      return search ? { key: rankOf(database, search), keyType: 'number' } : {};
  }
}

function nameIn(language: string | undefined): RawBuilder<Key> {
  if (language === undefined) return sql.ref('sort_name');
  return sql`coalesce((select name from catalog_sort_names
    where product = catalog_products.sequence and language = ${language}), sort_name)`;
}

function positionIn(cursor: string, { keyType }: Order): unknown[] {
  const types = keyType ? [keyType, 'string'] : ['string'];
  const fits = (value: unknown, index: number): boolean =>
    types[index] === 'number'
      ? Number.isSafeInteger(value)
      : typeof value === 'string' && !value.includes('\0');
  try {
    const position: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    if (Array.isArray(position) && position.length === types.length && position.every(fits))
      return position;
  } catch {
    // It is refused below, like any other cursor that is not ours.
  }
  const message =
    'The cursor is not one that this list gave. Pass the nextCursor of the page before.';
  throw new MortiseError('invalid', 'invalid-cursor', message);
}
