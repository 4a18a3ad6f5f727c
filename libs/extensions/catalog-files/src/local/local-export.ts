import type { Catalog } from '@mortise/catalog';
import type { Inventory } from '@mortise/inventory';
import { toDecimal } from '@mortise/money';
import type { Market, Product, Variant } from '@mortise/product';
import type { Cell } from '../csv-text.js';
import { PLACES_MARK } from './local-columns.js';
import { localitiesOf, type LocalNeeds } from './local-needs.js';
import { placesMarkText } from './read-local.js';
import { trailText } from './words.js';

type Needs = LocalNeeds & { readonly catalog: Catalog; readonly inventory: Inventory };

/** The cells of a product's row with this index. Rows are asked for in the file's order. */
type CellsOf = (product: Product, index: number) => Cell[];

/** Columns that follow the catalogue's own. */
export interface ExportColumns {
  readonly header: readonly string[];
  read(chunk: readonly Product[]): Promise<CellsOf>;
}

const idsIn = (chunk: readonly Product[]): string[] =>
  chunk.flatMap(({ variants }) => variants.map(({ id }) => id));

/** The columns for each market, language and place. A shop with only its own has none. */
export async function localExportColumns(needs: Needs, options: number): Promise<ExportColumns> {
  const { markets = [], languages = [], places = [] } = await localitiesOf(needs);
  const all = markets.map((market) => marketColumns(needs, market));
  for (const language of languages.toSorted())
    all.push(await languageColumns(needs, language, options));
  if (places.length > 1)
    all.push(
      placeColumns(
        needs,
        places.map(({ id }) => id),
      ),
    );
  return {
    header: all.flatMap(({ header }) => header),
    async read(chunk) {
      const readers: CellsOf[] = [];
      for (const columns of all) readers.push(await columns.read(chunk));
      return (product, index) => readers.flatMap((cellsOf) => cellsOf(product, index));
    },
  };
}

function marketColumns({ priceEditor }: Needs, { id, currency }: Market): ExportColumns {
  return {
    header: [
      `Included / ${id}`,
      `Price / ${id} (${currency})`,
      `Compare At Price / ${id} (${currency})`,
    ],
    async read(chunk) {
      const stated = await priceEditor?.statedIn(id, idsIn(chunk));
      const withheld = await priceEditor?.withheldIn(id, idsIn(chunk));
      return ({ variants }, index) => {
        const variant = variants[index];
        const { price, compareAtPrice } = stated?.get(variant?.id ?? '') ?? {};
        const amounts = [price, compareAtPrice].map((money) => money && toDecimal(money));
        return [variant && !withheld?.has(variant.id), ...amounts];
      };
    },
  };
}

function placeColumns({ inventory }: Needs, places: readonly string[]): ExportColumns {
  return {
    header: [...places.map((id) => `Stock / ${id}`), PLACES_MARK],
    async read(chunk) {
      const stored = await inventory.levelsOf?.(idsIn(chunk));
      return ({ variants }, index) => {
        const variant: Variant | undefined = variants[index];
        if (!variant) return [...places, PLACES_MARK].map(() => '');
        const levels = places.map((id) => ({
          id,
          onHand: stored?.get(variant.id)?.find((one) => one.id === id)?.onHand ?? 0,
        }));
        return [...levels.map(({ onHand }) => onHand), placesMarkText(levels)];
      };
    },
  };
}

/** A word that products share is written only where it first comes, so that there is one cell to edit. */
async function languageColumns(
  { textEditor, catalog }: Needs,
  language: string,
  options: number,
): Promise<ExportColumns> {
  const glossary = await textEditor?.glossaryStatedIn(language);
  const [terms, unwritten] = [new Map(glossary?.terms), new Set(glossary?.categories.keys())];
  const names = new Map((await catalog.categories()).map(({ path, name }) => [path, name]));
  const numbers = Array.from({ length: options }, (_, index) => index + 1);

  function termOnce(word = ''): string | undefined {
    const term = terms.get(word.toLowerCase());
    terms.delete(word.toLowerCase());
    return term;
  }

  function categoriesOnce({ categories }: Product): string {
    const trails = categories.map((path) =>
      path.split('/').map((_, depth, steps) => steps.slice(0, depth + 1).join('/')),
    );
    if (!trails.flat().some((path) => unwritten.has(path))) return '';
    const nameOf = (path: string): string =>
      (unwritten.delete(path) ? glossary?.categories.get(path) : names.get(path)) ?? '';
    return trailText(trails.map((paths) => paths.map(nameOf)));
  }

  return {
    header: [
      ...['Title', 'Body (HTML)', 'Product Category'],
      ...numbers.flatMap((number) => [`Option${number} Name`, `Option${number} Value`]),
    ].map((field) => `${field} / ${language}`),
    async read(chunk) {
      const stated = await textEditor?.statedIn(
        language,
        chunk.map(({ handle }) => handle),
      );
      return (product, index) => {
        const text = stated?.get(product.handle);
        const isFirst = index === 0;
        return [
          ...(isFirst
            ? [text?.name, text?.descriptionHtml, categoriesOnce(product)]
            : ['', '', '']),
          ...numbers.flatMap((number) => [
            isFirst ? termOnce(product.optionNames[number - 1]) : '',
            termOnce(product.variants[index]?.optionValues[number - 1]),
          ]),
        ];
      };
    },
  };
}
