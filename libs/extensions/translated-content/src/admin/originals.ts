import { setImmediate } from 'node:timers/promises';
import { trailsOf, type Catalog } from '@mortise/catalog';
import type { Product } from '@mortise/product';
import type { View } from '@mortise/web-kit';
import { LONGEST_TERM, termKey } from '../stated-text.js';

/** Words of the catalogue that the glossary may translate. */
export interface Original {
  /** A category's path, or a term in lower case. */
  readonly key: string;
  readonly text: string;
  /** Where it is used. */
  readonly caption: string;
}

type Term = Omit<Original, 'key'>;

export async function categoriesOf(catalog: Catalog): Promise<Original[]> {
  const categories = await catalog.categories();
  const trails = trailsOf(categories);
  return categories.map(({ path, name }) => ({
    key: path,
    text: name,
    caption: trails.get(path) ?? path,
  }));
}

/** The names of a product's options, each followed by its values. */
export function optionsOf({ optionNames, variants }: Product, { t }: View): Original[] {
  const terms = optionNames.flatMap((name, index) => [
    { text: name, caption: t('Name of an option') },
    ...variants.map(({ optionValues }) => ({ text: optionValues[index] ?? '', caption: name })),
  ]);
  return [...added(new Map(), terms).values()];
}

export function allOptions(catalog: Catalog, view: View): Promise<Original[]> {
  return gathered(catalog, (product) => optionsOf(product, view));
}

/** What the filters of a list show besides options. */
export async function allFilters(catalog: Catalog, { t }: View): Promise<Original[]> {
  const attributes = await catalog.attributes();
  const labels = new Map(attributes.map(({ key, label }) => [key, label]));
  return gathered(catalog, (product) => [
    ...Object.entries(product.attributes).flatMap(([key, value]) => {
      const label = labels.get(key) ?? key;
      const named = { text: label, caption: t('Name of an attribute') };
      return typeof value === 'string' ? [named, { text: value, caption: label }] : [named];
    }),
    { text: product.type, caption: t('Type') },
    { text: product.vendor, caption: t('Brand') },
    ...product.tags.map((text) => ({ text, caption: t('Tag') })),
  ]);
}

async function gathered(
  catalog: Catalog,
  termsOf: (product: Product) => readonly Term[],
): Promise<Original[]> {
  const found = new Map<string, Original>();
  for await (const chunk of catalog.allProducts()) {
    for (const product of chunk) if (!product.archived) added(found, termsOf(product));
    // SQLite answers at once, so shoppers would wait until a large catalogue had been read.
    await setImmediate();
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...found.values()].sort(
    (a, b) => compare(a.caption, b.caption) || compare(a.text, b.text),
  );
}

/** A term with no letter, such as a shoe size, reads the same in every language. */
function added(found: Map<string, Original>, terms: readonly Term[]): Map<string, Original> {
  for (const { text, caption } of terms) {
    if (!/\p{L}/u.test(text) || text.toLowerCase().length > LONGEST_TERM) continue;
    const key = termKey(text);
    if (!found.has(key)) found.set(key, { key, text, caption });
  }
  return found;
}
