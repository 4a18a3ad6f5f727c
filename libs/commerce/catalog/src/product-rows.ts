import {
  priceOf,
  type AttributeValue,
  type Product,
  type SellableVariant,
  type Variant,
} from '@mortise/product';
import { ancestryOf } from './category-tree.js';
import { facetNameKey, facetValueKey } from './facet-keys.js';
import { indexedTokens, rankedTokens } from './search/tokens.js';
import { wordsIn } from './search/words.js';
import type { FacetRow, ProductRow, Status } from './tables.js';

/** An index entry has a size limit in PostgreSQL. */
const LONGEST_INDEXED = 200;

type Summary = Pick<SellableVariant['product'], 'name' | 'imageUrl' | 'categories'>;
type Details = Omit<Product, 'handle' | 'published' | 'archived' | 'variants'>;

export function productRow(product: Product, day: string): ProductRow {
  const { handle, published, archived, variants, ...details } = product;
  const { name, images, categories } = details;
  const status: Status = archived ? 'archived' : published ? 'published' : 'draft';
  return {
    handle,
    status,
    sort_name: sortNameOf(name),
    ...priceColumns(variants, day),
    summary: JSON.stringify({
      name,
      categories,
      imageUrl: images[0]?.url ?? null,
    } satisfies Summary),
    details: JSON.stringify(details),
    words: indexedTokens(product).join(' '),
    ranked_words: ` ${rankedTokens(product).join(' ')} `,
  };
}

export function sortNameOf(name: string): string {
  const words = wordsIn(name).map(({ text }) => text);
  return Array.from(words.join(' ')).slice(0, LONGEST_INDEXED).join('');
}

export function priceColumns(
  variants: readonly Variant[],
  day: string,
): Pick<ProductRow, 'sort_price' | 'reprice_on'> {
  const prices = variants.map(
    (variant) => priceOf(variant, { day, quantity: 1, groups: [] }).amount,
  );
  const changes = variants
    .flatMap(({ specialPrices }) => specialPrices)
    .flatMap(({ from, until }) => [from, until && dayAfter(until)])
    .filter((change) => change !== null && change > day);
  return {
    sort_price: prices.reduce((a, b) => Math.min(a, b)),
    reprice_on: changes.sort()[0] ?? null,
  };
}

function dayAfter(day: string): string {
  return new Date(Date.parse(day) + 24 * 60 * 60 * 1000).toISOString().slice(0, 10);
}

export function facetRows({
  categories,
  vendor,
  type,
  tags,
  optionNames,
  variants,
  attributes,
}: Product): FacetRow[] {
  const rows = new Map<string, FacetRow>();
  const add = (name: string, values: readonly (AttributeValue | undefined)[]): void => {
    for (const given of values) {
      const shown = String(given ?? '');
      const [nameKey, value] = [facetNameKey(name), facetValueKey(name, shown)];
      const fits = name === 'category' || Math.max(nameKey.length, value.length) <= LONGEST_INDEXED;
      if (value !== '' && fits)
        rows.set(`${nameKey}\n${value}`, {
          name: nameKey,
          value,
          shown_name: name,
          shown_value: shown,
          number: typeof given === 'number' ? given : null,
        });
    }
  };
  add('category', categories.flatMap(ancestryOf));
  add('vendor', [vendor]);
  add('type', [type]);
  add('tag', tags);
  optionNames.forEach((name, index) =>
    add(
      `option.${name}`,
      variants.map(({ optionValues }) => optionValues[index]),
    ),
  );
  for (const [key, value] of Object.entries(attributes)) add(key, [value]);
  return [...rows.values()];
}

// Only this library writes the JSON columns that the two functions below read. They add to what
// they parse, since copying it with a spread takes longer than parsing it.

export function productOf(
  row: Pick<ProductRow, 'handle' | 'status' | 'details'> & { readonly variants: string },
): Product {
  return Object.assign(JSON.parse(row.details) as Details, {
    handle: row.handle,
    published: row.status === 'published',
    archived: row.status === 'archived',
    variants: JSON.parse(`[${row.variants}]`) as Variant[],
  });
}

export function sellableOf(
  row: Pick<ProductRow, 'handle' | 'status' | 'summary' | 'details'>,
): SellableVariant {
  const product = {
    handle: row.handle,
    published: row.status === 'published',
    ...(JSON.parse(row.summary) as Summary),
  };
  return Object.assign(JSON.parse(row.details) as Variant, { product });
}
