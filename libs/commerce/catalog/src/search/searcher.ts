import type { Database } from '@mortise/database';
import { sql, type Expression, type SqlBool } from 'kysely';
import type { Status, Tables } from '../tables.js';
import { compounding, languages as allLanguages, otherForms } from './plurals.js';
import { matches } from './search-sql.js';
import { searchFor, start, whole, type Search, type Sought, type Term } from './terms.js';
import { SHORTEST_CORRECTED, createVocabulary } from './vocabulary.js';
import { inEitherKana, isUnspaced, withSpaces } from './words.js';

/** Reads with the search as it was typed. If that finds no product at all, reads again with a looser one. */
export type Searcher = <T>(
  wanted: { readonly text: string | undefined; readonly status: Status | 'any' },
  read: (search: Search | undefined) => Promise<T>,
  isEmpty: (result: T) => boolean,
) => Promise<T>;

/** `own` are the catalogue's languages, and `language` is the shopper's, if products have words in it. */
export function createSearcher(
  database: Database,
  own: readonly string[],
  language?: string,
): Searcher {
  const languages = [...own, ...(language?.toLowerCase().split('-', 1) ?? [])];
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

  const formsOf = (word: string): string[] => [word, ...otherForms(word, languages)];
  const compoundsOf = async ({ word }: Sought): Promise<Term[]> =>
    (await vocabulary.endingIn(formsOf(word))).map(whole);

  /** A word that finds nothing by itself may be misspelt, the end of a compound, or a plural in another language. */
  async function guessesFor(sought: Sought): Promise<Term[]> {
    const { word } = sought;
    if (isUnspaced(word)) return inEitherKana(word).map(start);
    if (word.length < SHORTEST_CORRECTED) return [];
    const guesses = otherForms(word, allLanguages);
    // `ketle` may stand for `kettles`, and `kettels` for `kettle`.
    for (const form of formsOf(word))
      guesses.push(...(await vocabulary.near(form)).flatMap(formsOf));
    return [...[...new Set(guesses)].map(whole), ...(await compoundsOf(sought))];
  }

  async function asTyped(text: string): Promise<Search> {
    const search = { ...searchFor(text, languages), language };
    return languages.some((one) => compounding.includes(one))
      ? widened(search, compoundsOf)
      : search;
  }

  async function loosened(text: string, status: Status | 'any'): Promise<Search> {
    const search = await asTyped(withSpaces(text));
    return widened(search, async (one) => {
      const isKnown =
        search.sought.length > 1 &&
        (await findsAny(matches(database, { sought: [one], language }), status));
      return isKnown ? [] : guessesFor(one);
    });
  }

  return async ({ text = '', status }, read, isEmpty) => {
    if (text.trim() === '') return read(undefined);
    const typed = await asTyped(text);
    const result = await read(typed);
    // Filters and pages are left out of this, so that none of them changes what a search means.
    if (!isEmpty(result) || (await findsAny(matches(database, typed), status))) return result;
    const loose = await loosened(text, status);
    return JSON.stringify(loose) === JSON.stringify(typed) ? result : read(loose);
  };
}

async function widened(search: Search, more: (sought: Sought) => Promise<Term[]>): Promise<Search> {
  const sought: Sought[] = [];
  for (const one of search.sought)
    sought.push({ ...one, terms: [...one.terms, ...(await more(one))] });
  return { ...search, sought };
}
