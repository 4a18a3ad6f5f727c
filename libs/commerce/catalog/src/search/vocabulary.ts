import type { Database } from '@mortise/database';
import { sql } from 'kysely';
import type { Tables } from '../tables.js';
import { isUnspaced } from './words.js';

/** In a shorter word, one other letter too often makes another word. */
export const SHORTEST_CORRECTED = 5;
const MOST_CORRECTIONS = 20;
const MOST_COMPOUNDS = 100;
/** `Teetasse` ends in `Tasse`, but `Trasse` is no kind of `Asse`. */
const SHORTEST_FIRST_PART = 3;
const SPELLED = /^[\p{L}\p{M}]{4,30}$/u;

/** The words that products have or once had. One that none has any more finds nothing, and does no harm. */
export interface Vocabulary {
  learn(tokens: Iterable<string>): Promise<void>;
  /** The known words that are one wrong, missing, extra or swapped letter away from this one. */
  near(word: string): Promise<string[]>;
  /** The known compounds that end in one of these words, the shortest first. */
  endingIn(words: readonly string[]): Promise<string[]>;
}

export function createVocabulary(database: Database): Vocabulary {
  const tables = database.tables<Tables>();
  return {
    async learn(tokens) {
      const words = [...new Set(tokens)].filter(isSpelled);
      if (words.length === 0) return;
      const pairs = JSON.stringify(Object.fromEntries(words.map((one) => [one, reversed(one)])));
      const rows =
        database.dialect === 'sqlite' ? sql`json_each(${pairs})` : sql`json_each_text(${pairs})`;
      await database.write(
        tables
          .insertInto('catalog_words')
          .columns(['word', 'backwards'])
          // Without a `where`, SQLite takes `on conflict` for the start of a join.
          .expression(sql`select key, value from ${rows} where true`)
          .onConflict((conflict) => conflict.doNothing()),
      );
    },

    async near(word) {
      const letters = Array.from(word);
      if (letters.length < SHORTEST_CORRECTED || !isSpelled(word)) return [];
      // One slip spoils at most the middle letter and one half, so the other half is as it should be.
      const middle = Math.floor(letters.length / 2);
      const head = letters.slice(0, middle).join('');
      const tail = reversed(letters.slice(middle + 1).join(''));
      const beginning = (column: 'word' | 'backwards', half: string) =>
        tables
          .selectFrom('catalog_words')
          .select('word')
          .where(column, '>=', half)
          .where(column, '<', `${half}\u{10ffff}`)
          .where(sql`length(word)`, '>=', letters.length - 1)
          .where(sql`length(word)`, '<=', letters.length + 1);
      const rows = await beginning('word', head).union(beginning('backwards', tail)).execute();
      return rows
        .map((row) => row.word)
        .filter((known) => isOneSlipApart(letters, Array.from(known)))
        .sort()
        .slice(0, MOST_CORRECTIONS);
    },

    async endingIn(words) {
      const tails = words.filter(isSpelled).map(reversed);
      if (tails.length === 0) return [];
      const rows = await tables
        .selectFrom('catalog_words')
        .select('word')
        .where((eb) =>
          eb.or(
            tails.map((tail) =>
              eb.and([
                eb('backwards', '>=', tail),
                eb('backwards', '<', `${tail}\u{10ffff}`),
                eb(sql`length(word)`, '>=', tail.length + SHORTEST_FIRST_PART),
              ]),
            ),
          ),
        )
        .orderBy(sql`length(word)`)
        .orderBy('word')
        .limit(MOST_COMPOUNDS)
        .execute();
      return rows.map(({ word }) => word);
    },
  };
}

const isSpelled = (word: string): boolean => SPELLED.test(word) && !isUnspaced(word);
const reversed = (word: string): string => Array.from(word).reverse().join('');

function isOneSlipApart(typed: readonly string[], known: readonly string[]): boolean {
  let [from, typedTo, knownTo] = [0, typed.length, known.length];
  const haveMore = (): boolean => from < typedTo && from < knownTo;
  while (haveMore() && typed[from] === known[from]) from++;
  while (haveMore() && typed[typedTo - 1] === known[knownTo - 1])
    [typedTo, knownTo] = [typedTo - 1, knownTo - 1];
  const [a, b] = [typed.slice(from, typedTo), known.slice(from, knownTo)];
  const isSwap = a.length === 2 && b.length === 2 && a[0] === b[1] && a[1] === b[0];
  return isSwap || Math.max(a.length, b.length) === 1;
}
