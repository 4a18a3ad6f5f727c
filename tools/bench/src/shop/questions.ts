import { check } from '../client.js';
import { PAGE } from '../products.js';
import { BRANDS, COLOURS, categoriesOf, pathOf, type Listing } from './catalogue.js';
import { chanceFrom, different, type Chance } from './chance.js';
import { WORDS } from './vocabulary.js';

/** Nobody searches for "the" or "with". */
const TOO_COMMON = new Set(WORDS.slice(0, 20));

/** What a shopper asks of a list. The values of one facet are alternatives. */
export interface Question {
  readonly text?: string;
  /** A category's path. */
  readonly category?: string;
  readonly brands?: readonly string[];
  readonly colours?: readonly string[];
  readonly isByPrice?: boolean;
  /** Every product that it should find. There is at least one. */
  readonly matches: readonly Listing[];
}

/** A product as a list shows it, with its lowest price. */
export interface Card {
  readonly handle: string;
  readonly price: number;
}

/** Endless questions. No search or filter is given twice, while categories do repeat. */
export interface Questions {
  /** Those of each `seed` come in the same order for every shop. */
  searches(seed: number): () => Question;
  filters(): () => Question;
  categories(): () => Question;
}

/** The right answers are worked out from the catalogue, and never from what a shop says. */
export function questionsAbout(catalogue: readonly Listing[]): Questions {
  const byWord = indexOf(catalogue, ({ words }) => words);
  const byCategory = indexOf(catalogue, (one) => categoriesOf(one).map(pathOf));
  const byBrand = indexOf(catalogue, ({ brand }) => [brand]);
  const asked = new Set<string>();

  /** Each question is made from one product, so that it finds something. */
  function fresh(seed: number, about: (one: Listing, chance: Chance) => Question): () => Question {
    const chance = chanceFrom(seed);
    return () => {
      for (let tries = 0; tries < 1000; tries++) {
        const question = about(chance.oneOf(catalogue), chance);
        const key = [question.text, question.category, question.brands, question.colours].join();
        if (asked.has(key)) continue;
        asked.add(key);
        return question;
      }
      throw new Error('The catalogue has no new questions left. Give it more --products.');
    };
  }

  return {
    searches: (seed) =>
      fresh(seed, ({ words }, chance) => {
        const telling = words.filter((word) => !TOO_COMMON.has(word));
        const pair = different(2, () => chance.oneOf(telling)).sort();
        const [few = [], many] = pair
          .map((word) => byWord.get(word))
          .sort((a, b) => (a?.size ?? 0) - (b?.size ?? 0));
        return { text: pair.join(' '), matches: [...few].filter((one) => many?.has(one)) };
      }),

    filters: () =>
      fresh(3, (one, chance) => {
        const category = pathOf(one.category.slice(0, 1 + chance.below(2)));
        const brands = different(3, () => chance.oneOf(BRANDS), [one.brand]).sort();
        const colours = different(2, () => chance.oneOf(COLOURS), [
          chance.oneOf(one.colours),
        ]).sort();
        const filed = byCategory.get(category);
        const matches = brands
          .flatMap((brand) => [...(byBrand.get(brand) ?? [])])
          .filter(
            (other) =>
              filed?.has(other) && other.colours.some((colour) => colours.includes(colour)),
          );
        return { category, brands, colours, isByPrice: true, matches };
      }),

    categories() {
      const chance = chanceFrom(4);
      return () => {
        const category = pathOf(chance.oneOf(categoriesOf(chance.oneOf(catalogue))));
        return { category, matches: [...(byCategory.get(category) ?? [])] };
      };
    },
  };
}

/** A first page must be as full as it can be, of different matches at their prices, and cheapest first if asked. */
export function checkCards({ matches, ...question }: Question, cards: readonly Card[]): void {
  const left = new Map(matches.map(({ handle, price }) => [handle, price]));
  const prices = question.isByPrice ? [...left.values()].sort((a, b) => a - b) : undefined;
  check(
    cards.length === Math.min(PAGE, matches.length) &&
      cards.every(
        ({ handle, price }, place) =>
          left.get(handle) === price && left.delete(handle) && (!prices || prices[place] === price),
      ),
    { ...question, wanted: matches.length, got: cards.length, cards },
  );
}

function indexOf(
  catalogue: readonly Listing[],
  keysOf: (one: Listing) => readonly string[],
): Map<string, Set<Listing>> {
  const index = new Map<string, Set<Listing>>();
  for (const one of catalogue)
    for (const key of keysOf(one)) index.set(key, (index.get(key) ?? new Set<Listing>()).add(one));
  return index;
}
