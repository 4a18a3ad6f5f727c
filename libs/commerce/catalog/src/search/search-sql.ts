import type { Database } from '@mortise/database';
import { sql, type Expression, type RawBuilder, type SqlBool } from 'kysely';
import type { Search, Term } from './terms.js';
import { languageToken } from './tokens.js';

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
  { sought, code, language }: Pick<Search, 'sought' | 'language'> & { readonly code?: Term },
): Expression<SqlBool> {
  if (sought.length === 0) return sql`false`;
  const { and, or, term, matches } = engines[dialect];
  const words = sought
    .map(({ terms }) => `(${inLanguage(terms, language).map(term).join(or)})`)
    .join(and);
  return matches(code ? `(${words})${or}${term(code)}` : words);
}

/** Lower is better: the code as typed, the code with other punctuation, then by how much is in the name. */
export function rankOf({ dialect }: Database, search: Search): RawBuilder<number> {
  const has = ({ token, isPrefix }: Term): RawBuilder<SqlBool> =>
    sql`${engines[dialect].position}(ranked_words, ${` ${token}${isPrefix ? '' : ' '}`}) > 0`;
  const hasWhole = (token: string): RawBuilder<SqlBool> => has({ token, isPrefix: false });
  const hasAny = (terms: readonly Term[]): RawBuilder<unknown> =>
    sql.join(inLanguage(terms, search.language).map(has), sql` or `);
  const scores = search.sought.map(
    ({ word, terms }) =>
      sql`case when ${hasAny([{ token: word, isPrefix: false }])} then 0 when ${hasAny(terms)} then 1 else 4 end`,
  );
  return sql`cast(case when ${hasWhole(search.exactCode)} then -2 when ${hasWhole(search.code.token)} then -1
    else ${sql.join([sql`0`, ...scores], sql` + `)} end as bigint)`;
}

function inLanguage(terms: readonly Term[], language: string | undefined): readonly Term[] {
  if (language === undefined) return terms;
  return [...terms, ...terms.map((one) => ({ ...one, token: languageToken(language, one.token) }))];
}
