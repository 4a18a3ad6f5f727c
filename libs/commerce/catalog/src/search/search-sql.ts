import type { Database } from '@mortise/database';
import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import type { Search, Sought, Term } from './terms.js';

/** Tokens have only letters, digits and our own marks, so none can be an operator of either engine. */
const engines = {
  sqlite: {
    and: ' AND ',
    or: ' OR ',
    term: ({ token, isPrefix }: Term): string => `"${token}"${isPrefix ? '*' : ''}`,
    matches: (query: string) =>
      sql<SqlBool>`sequence in (select rowid from catalog_search where catalog_search match ${query})`,
    position: sql`instr`,
  },
  postgres: {
    and: ' & ',
    or: ' | ',
    term: ({ token, isPrefix }: Term): string => `'${token}'${isPrefix ? ':*' : ''}`,
    matches: (query: string) =>
      sql<SqlBool>`array_to_tsvector(string_to_array(words, ' ')) @@ ${query}::tsquery`,
    position: sql`strpos`,
  },
};

/** Whether a row of `catalog_products` is found. */
export function matches(
  { dialect }: Database,
  { sought, code }: { readonly sought: readonly Sought[]; readonly code?: Term },
): Expression<SqlBool> {
  if (sought.length === 0) return sql`false`;
  const { and, or, term, matches } = engines[dialect];
  const words = sought.map(({ terms }) => `(${terms.map(term).join(or)})`).join(and);
  return matches(code ? `(${words})${or}${term(code)}` : words);
}

/** Lower is better: the code as typed, the code with other punctuation, then by how much is in the name. */
export function rankOf({ dialect }: Database, search: Search): RawBuilder<number> {
  const has = ({ token, isPrefix }: Term): RawBuilder<SqlBool> =>
    sql`${engines[dialect].position}(ranked_words, ${` ${token}${isPrefix ? '' : ' '}`}) > 0`;
  const hasWhole = (token: string): RawBuilder<SqlBool> => has({ token, isPrefix: false });
  const scores = search.sought.map(
    ({ word, terms }) =>
      sql`case when ${hasWhole(word)} then 0 when ${sql.join(terms.map(has), sql` or `)} then 1 else 4 end`,
  );
  return sql`cast(case when ${hasWhole(search.exactCode)} then -2 when ${hasWhole(search.code.token)} then -1
    else ${sql.join([sql`0`, ...scores], sql` + `)} end as bigint)`;
}
