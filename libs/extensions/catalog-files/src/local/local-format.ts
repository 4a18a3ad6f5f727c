import type { CatalogFormat, FileProduct } from '../catalog-format.js';
import type { Notes } from '../findings.js';
import { PLACES_MARK_KEY, isPlacesMark, localColumnOf, type LocalColumn } from './local-columns.js';
import type { Localities } from './local-needs.js';
import type { LocalValues } from './local-values.js';
import { readLocal, withLocal } from './read-local.js';
import type { StoreViews } from './store-views.js';
import type { Words } from './words.js';

/** What a format may know of the shop and of the import. */
export interface Surroundings {
  readonly shop: Localities;
  readonly viewOf: StoreViews;
  readonly words: Pick<Words, 'addTerm' | 'addCategoryNamed'>;
}

/** A format whose rows mean more in a shop with markets, languages or places. */
export interface FittingFormat<Row> extends CatalogFormat<Row> {
  fittedTo(surroundings: Surroundings): CatalogFormat<Row>;
}

type Wrapped = readonly [row: unknown, local?: LocalValues | undefined];

function isFitting(format: CatalogFormat): format is FittingFormat<unknown> {
  return 'fittedTo' in format;
}

/** Any format, reading the columns for markets, languages and places too. It serves one file. */
export function withLocalColumns(given: CatalogFormat, surroundings: Surroundings): CatalogFormat {
  const format = isFitting(given) ? given.fittedTo(surroundings) : given;
  const known = new Map<string, LocalColumn>();
  let columns: readonly LocalColumn[] | undefined;
  let hasTracker = false;

  return {
    name: format.name,
    ...(format.fields && { fields: format.fields }),
    ...(format.examine && { examine: format.examine.bind(format) }),
    ...(format.attributesIn && { attributesIn: format.attributesIn.bind(format) }),
    recognises: (keys) => format.recognises(keys),

    columnOf(header) {
      if (surroundings.shop.places && isPlacesMark(header)) return PLACES_MARK_KEY;
      const column = localColumnOf(header, surroundings.shop);
      if (column) known.set(column.key, column);
      return column?.key ?? format.columnOf(header);
    },

    readRow(cells) {
      columns ??= [...cells.columns].flatMap((key) => known.get(key) ?? []);
      const read = format.readRow(cells);
      if (!read || columns.length === 0) return read;
      hasTracker = cells.columns.has('tracker');
      const row: Wrapped = [read.row, readLocal(cells, columns)];
      return { keys: read.keys, row };
    },

    productsOf(rows, notes) {
      if (!columns?.length) return format.productsOf(rows, notes);
      // With such columns, `readRow` has wrapped every row.
      const wrapped = rows as readonly Wrapped[];
      const locals = new Map(wrapped.flatMap(([, local]) => (local ? [[local.row, local]] : [])));
      const inner = wrapped.map(([row]) => row);
      const products = format.productsOf(inner, notes);
      const ofVariants = new Set(
        products.flatMap(({ variants }) => variants.map(({ row }) => row)),
      );
      const others = [...locals.values()].filter(({ row }) => !ofVariants.has(row));
      return products.map((product) => {
        const own = others.filter(({ row }) => products.length === 1 || row === product.row);
        return productWith(product, { locals, own, hasTracker, notes });
      });
    },
  };
}

interface Attaching {
  readonly locals: ReadonlyMap<number, LocalValues>;
  /** Of the product's rows that are no variant. */
  readonly own: readonly LocalValues[];
  readonly hasTracker: boolean;
  readonly notes: Notes;
}

function productWith(
  product: FileProduct,
  { locals, own, hasTracker, notes }: Attaching,
): FileProduct {
  // Shopify says on a product's first row whether a market has it.
  const excluded = locals.get(product.row)?.prices?.filter(({ included }) => included === false);
  const variants = product.variants.map((variant) => {
    const { row } = variant;
    const local = locals.get(row) ?? { row };
    const said = local.prices?.filter(({ included }) => included !== undefined) ?? [];
    const barred = (excluded ?? []).filter(
      (one) => !said.some(({ market }) => market === one.market),
    );
    const prices = [
      ...(local.prices ?? []).filter(({ market }) => !barred.some((one) => one.market === market)),
      ...barred.map(({ market }) => ({ market, included: false })),
    ];
    if (!locals.has(row) && prices.length === 0) return variant;
    const refuse = (message: string): void =>
      notes.error({ code: 'invalid-number', message, row, column: 'quantity' });
    return withLocal(variant, { ...local, prices }, { hasTracker, refuse });
  });
  const local = [...(product.local ?? []), ...own];
  return { ...product, variants, ...(local.length > 0 && { local }) };
}
