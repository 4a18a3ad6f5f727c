import { chanceFrom, different, type Chance } from './chance.js';
import { WORDS } from './vocabulary.js';

const DEPARTMENTS = ['Women', 'Men', 'Children', 'Sport', 'Work', 'Outdoor'];
const GROUPS = ['Tops', 'Trousers', 'Coats', 'Shoes'];
const STYLES = ['Classic', 'Modern', 'Light'];
const SIZES = ['XS', 'S', 'M', 'L', 'XL'];
const MATERIALS = ['Cotton', 'Wool', 'Silk', 'Hemp', 'Fleece', 'Cord', 'Tweed', 'Nylon'];

/** The values of the facet for colour. */
export const COLOURS = [
  'Black',
  'White',
  'Blue',
  'Grey',
  'Green',
  'Brown',
  'Pink',
  'Plum',
  'Olive',
  'Cream',
  'Rust',
  'Gold',
];
/** The values of the facet for brand. */
export const BRANDS = ['North', 'South', 'East', 'West', 'High', 'Low', 'Old', 'Stone'].flatMap(
  (first) => ['field', 'gate', 'mill', 'brook', 'wick'].map((last) => first + last),
);

/** A variant. Its price is in cents, and is whole dollars so that no shop has to round. */
export interface Article {
  readonly sku: string;
  readonly size: string;
  readonly colour: string;
  readonly price: number;
}

/** A product in two sizes and two colours. */
export interface Listing {
  readonly handle: string;
  readonly name: string;
  /** HTML, which has the words of the name too. */
  readonly description: string;
  /** Each word of the description once. */
  readonly words: readonly string[];
  readonly brand: string;
  readonly material: string;
  /** The names of its category and of those above it, from the top. */
  readonly category: readonly string[];
  readonly colours: readonly string[];
  /** That of its cheapest variant. */
  readonly price: number;
  readonly variants: readonly Article[];
}

/** The same products on every run. A smaller catalogue is the start of a larger one. */
export function catalogueOf(size: number): Listing[] {
  const chance = chanceFrom(2);
  return Array.from({ length: size }, (_, number) => listingOf(chance, number));
}

/** The path of a category, such as `women/tops`. */
export function pathOf(category: readonly string[]): string {
  return category.join('/').toLowerCase();
}

/** A product's category and those above it, from the top. */
export function categoriesOf({ category }: Listing): (readonly string[])[] {
  return category.map((_, depth) => category.slice(0, depth + 1));
}

/** Rows as CSV, with every cell quoted. No generated text has a quotation mark. */
export function csvOf(header: string, rows: readonly (readonly (string | number)[])[]): string {
  return [header, ...rows.map((cells) => `"${cells.join('","')}"`)].join('\n');
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function listingOf(chance: Chance, number: number): Listing {
  const digits = String(number).padStart(6, '0');
  const title = different(3, () => chance.skewed(WORDS));
  const words = new Set(title);
  function phrase(least: number): string {
    const chosen = Array.from({ length: least + chance.below(least) }, () => chance.skewed(WORDS));
    for (const word of chosen) words.add(word);
    return capitalised(chosen.join(' '));
  }
  const several = (count: number, part: () => string): string =>
    Array.from({ length: count }, part).join(' ');
  const name = title.map(capitalised).join(' ');
  const description = [
    `<p><strong>${name}</strong></p>`,
    several(3, () => `<p>${several(3 + chance.below(3), () => `${phrase(9)}.`)}</p>`),
    `<ul>${several(5, () => `<li>${phrase(3)}</li>`)}</ul>`,
  ].join(' ');

  const [price, smallest] = [(10 + chance.below(190)) * 100, chance.below(SIZES.length - 1)];
  const colours = different(2, () => chance.skewed(COLOURS));
  const variants = SIZES.slice(smallest, smallest + 2).flatMap((size, step) =>
    colours.map((colour, shade) => ({
      sku: `A${digits}-${step}${shade}`,
      size,
      colour,
      price: price + step * 200,
    })),
  );
  return {
    ...{ name, description, colours, price, variants },
    handle: `${title.join('-')}-${digits}`,
    words: [...words],
    brand: chance.skewed(BRANDS),
    material: chance.skewed(MATERIALS),
    category: [chance.skewed(DEPARTMENTS), chance.oneOf(GROUPS), chance.oneOf(STYLES)],
  };
}
