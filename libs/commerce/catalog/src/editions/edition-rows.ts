import type { Product } from '@mortise/product';
import { priceColumns, productRow, sortNameOf } from '../product-rows.js';
import { indexedTokens, languageToken, rankedTokens } from '../search/tokens.js';
import type { ProductRow } from '../tables.js';
import type { Editions } from './editions.js';

/** With the product's own tokens, this stays below the megabyte that PostgreSQL takes for a row. */
const MOST_CHARACTERS = 200_000;

/** All that is derived from a product for finding and sorting it. */
export interface Derived {
  readonly row: ProductRow;
  /** For the vocabulary, which knows no languages. */
  readonly words: readonly string[];
  readonly prices: readonly { readonly market: string; readonly price: number }[];
  readonly names: readonly { readonly language: string; readonly name: string }[];
}

export function derivedFrom(product: Product, day: string, editions?: Editions): Derived {
  const row = productRow(product, day);
  const words = row.words.split(' ');
  if (!editions) return { row, words, prices: [], names: [] };

  const priced = Array.from(editions.markets, ([market, { variants }]) => ({
    market,
    ...priceColumns(variants, day),
  }));
  const [own, ownRanked] = [new Set(words), new Set(row.ranked_words.split(' '))];
  // A search also looks for the catalogue's own tokens, so a language needs only those that it adds.
  const worded = Array.from(editions.languages, ([language, edition]) => {
    let room = MOST_CHARACTERS / editions.languages.size;
    const marked = (token: string): string => languageToken(language, token);
    const added = indexedTokens(edition).filter(
      (token) => !own.has(token) && (room -= marked(token).length + 1) > 0,
    );
    const ranked = rankedTokens(edition).filter((token) => !ownRanked.has(token));
    const name = sortNameOf(edition.name);
    return { language, name, added, indexed: added.map(marked), ranked: ranked.map(marked) };
  });
  const changes = [row, ...priced].flatMap(({ reprice_on }) => reprice_on ?? []);
  return {
    row: {
      ...row,
      reprice_on: changes.sort()[0] ?? null,
      words: [row.words, ...worded.flatMap(({ indexed }) => indexed)].join(' '),
      ranked_words:
        row.ranked_words + worded.flatMap((one) => one.ranked.map((t) => `${t} `)).join(''),
    },
    words: [...words, ...worded.flatMap(({ added }) => added)],
    prices: priced.map(({ market, sort_price }) => ({ market, price: sort_price })),
    names: worded
      .filter(({ name }) => name !== row.sort_name)
      .map(({ language, name }) => ({ language, name })),
  };
}
