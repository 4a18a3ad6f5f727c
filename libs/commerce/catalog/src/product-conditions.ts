import type { Database } from '@mortise/database';
import type { ProductFilter, Range } from '@mortise/product';
import { sql, type Expression, type SqlBool } from 'kysely';
import { chosenFacets, facetValueKey } from './facet-keys.js';
import { matches } from './search/search-sql.js';
import type { Search } from './search/terms.js';
import type { Status } from './tables.js';

type Condition = Expression<SqlBool>;

/** A filter whose text has been read. */
export type Narrowing = Omit<ProductFilter, 'search'> & { readonly search: Search | undefined };

/** A filter as one condition on a row of `catalog_products`. */
export function conditionOf(
  database: Database,
  filter: Narrowing,
  status: Status | 'any',
): Condition {
  const { search, category, market, except = [], facets = {}, ranges = {} } = filter;
  const conditions = [
    ...(status === 'any' ? [] : [sql<SqlBool>`status = ${status}`]),
    ...(search ? [matches(database, search)] : []),
    ...(market === undefined ? [] : [isSoldIn(market, sql`true`)]),
    ...(category ? [hasFacet('category', sql`value = ${category}`)] : []),
    ...(except.length > 0 ? [sql<SqlBool>`not (${database.isOneOf('handle', except)})`] : []),
    ...[...chosenFacets(facets)].map(([key, { name, values }]) =>
      hasFacet(
        key,
        database.isOneOf(
          'value',
          values.map((value) => facetValueKey(name, value)),
        ),
      ),
    ),
    ...Object.entries(ranges)
      .filter(([, { min, max }]) => min !== undefined || max !== undefined)
      .map(([name, range]) =>
        name === 'price' ? costs(range, market) : hasFacet(name, within('number', range)),
      ),
  ];
  return conditions.length > 0 ? sql`${sql.join(conditions, sql` and `)}` : sql`true`;
}

function costs(range: Range, market: string | undefined): Condition {
  return market === undefined
    ? within('sort_price', range)
    : isSoldIn(market, within('price', range));
}

function isSoldIn(market: string, condition: Condition): Condition {
  return sql`sequence in (select product from catalog_market_prices where market = ${market} and ${condition})`;
}

function hasFacet(name: string, condition: Condition): Condition {
  return sql`sequence in (select product from catalog_facets where name = ${name} and ${condition})`;
}

function within(
  column: string,
  { min = -Number.MAX_VALUE, max = Number.MAX_VALUE }: Range,
): Condition {
  return sql`${sql.ref(column)} between cast(${min} as double precision) and cast(${max} as double precision)`;
}
