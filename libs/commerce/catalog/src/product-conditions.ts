import type { Database } from '@mortise/database';
import type { ProductFilter, Range } from '@mortise/product';
import { sql, type Expression, type SqlBool } from 'kysely';
import { searchWords } from './search-text.js';
import type { Status } from './tables.js';

type Condition = Expression<SqlBool>;

/** A filter as one condition on a row of `catalog_products`. */
export function conditionOf(
  database: Database,
  filter: ProductFilter,
  status: Status | 'any',
): Condition {
  const { search = '', category, facets = {}, ranges = {} } = filter;
  const conditions = [
    ...(status === 'any' ? [] : [sql<SqlBool>`status = ${status}`]),
    ...(search.trim() === '' ? [] : [matches(database, searchWords(search))]),
    ...(category ? [hasFacet('category', sql`value = ${category}`)] : []),
    ...Object.entries(facets).flatMap(([name, values]) =>
      values.length > 0 ? [hasFacet(name, database.isOneOf('value', values))] : [],
    ),
    ...Object.entries(ranges)
      .filter(([, { min, max }]) => min !== undefined || max !== undefined)
      .map(([name, range]) =>
        name === 'price' ? within('sort_price', range) : hasFacet(name, within('number', range)),
      ),
  ];
  return conditions.length > 0 ? sql`${sql.join(conditions, sql` and `)}` : sql`true`;
}

/** The words are only letters and digits, so none can be an operator of either engine. */
function matches({ dialect }: Database, words: readonly string[]): Condition {
  if (words.length === 0) return sql`false`;
  return dialect === 'sqlite'
    ? sql`sequence in (select rowid from catalog_search where catalog_search match ${words.map((word) => `"${word}"*`).join(' ')})`
    : sql`array_to_tsvector(string_to_array(words, ' ')) @@ ${words.map((word) => `'${word}':*`).join(' & ')}::tsquery`;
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
