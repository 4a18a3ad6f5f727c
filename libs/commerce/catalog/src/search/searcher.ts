import type { Database } from '@mortise/database';
import { sql, type Expression, type SqlBool } from 'kysely';
import type { Status, Tables } from '../tables.js';
import { languages as allLanguages, otherForms } from './plurals.js';
import { matches } from './search-sql.js';
import { searchFor, whole, type Search, type Sought } from './terms.js';
import { SHORTEST_CORRECTED, createVocabulary } from './vocabulary.js';
import { isUnspaced, withSpaces } from './words.js';

/** Reads with the search as it was typed. If that finds no product at all, reads again with a looser one. */
export type Searcher = <T>(
  wanted: { readonly text: string | undefined; readonly status: Status | 'any' },
  read: (search: Search | undefined) => Promise<T>,
  isEmpty: (result: T) => boolean,
) => Promise<T>;

export function createSearcher(database: Database, languages: readonly string[]): Searcher {
  const vocabulary = createVocabulary(database);

  async function findsAny(match: Expression<SqlBool>, status: Status | 'any'): Promise<boolean> {
    // Count them. With a limit, PostgreSQL would read every product in the hope of an early match.
    const { count } = await database
      .tables<Tables>()
      .selectFrom('catalog_products')
      .select(({ fn }) => fn.countAll<number>().as('count'))
      .where(match)
      .where(status === 'any' ? sql<SqlBool>`true` : sql<SqlBool>`status = ${status}`)
      .executeTakeFirstOrThrow();
    return count > 0;
  }

  /** A word that finds nothing by itself may be misspelt, or be a plural in another language. */
  async function guessesFor(word: string): Promise<string[]> {
    if (word.length < SHORTEST_CORRECTED) return [];
    const formsOf = (one: string): string[] => [one, ...otherForms(one, languages)];
    const guesses = otherForms(word, allLanguages);
    // `ketle` may stand for `kettles`, and `kettels` for `kettle`.
    for (const form of formsOf(word))
      guesses.push(...(await vocabulary.near(form)).flatMap(formsOf));
    return [...new Set(guesses)];
  }

  async function loosened(text: string, status: Status | 'any'): Promise<Search> {
    const search = searchFor(withSpaces(text), languages);
    const sought: Sought[] = [];
    for (const one of search.sought) {
      const isKnown =
        isUnspaced(one.word) ||
        (search.sought.length > 1 &&
          (await findsAny(matches(database, { sought: [one] }), status)));
      const guesses = isKnown ? [] : await guessesFor(one.word);
      sought.push({ ...one, terms: [...one.terms, ...guesses.map(whole)] });
    }
    return { ...search, sought };
  }

  return async ({ text = '', status }, read, isEmpty) => {
    if (text.trim() === '') return read(undefined);
    const typed = searchFor(text, languages);
    const result = await read(typed);
    // Filters and pages are left out of this, so that none of them changes what a search means.
    if (!isEmpty(result) || (await findsAny(matches(database, typed), status))) return result;
    const loose = await loosened(text, status);
    return JSON.stringify(loose) === JSON.stringify(typed) ? result : read(loose);
  };
}
