import type { VariantDraft } from '@mortise/catalog';
import { specialPrice, type Image, type Product, type Variant } from '@mortise/product';
import type { FileProduct, FileVariant } from '../catalog-format.js';
import type { Notes } from '../findings.js';

/** The keys of the columns that the file has. */
type Columns = ReadonlySet<string>;

/** A product's pictures after the file, which may have only some of them, or no texts for them. */
export function picturesAfter(
  given: FileProduct,
  stored: Product,
  columns: Columns,
): readonly Image[] | undefined {
  const { images } = given.draft;
  if (!images) return undefined;
  const texts = new Map(stored.images.map(({ url, alt }) => [url, alt]));
  const listed = columns.has('imageAlt')
    ? images
    : images.map(({ url, alt }) => ({ url, alt: alt || (texts.get(url) ?? '') }));
  const besides = (all: readonly Image[], others: readonly Image[]): Image[] =>
    all.filter(({ url }) => !others.some((other) => other.url === url));
  const [main, others] = [stored.images.slice(0, 1), stored.images.slice(1)];
  if (given.pictures === 'main') return [...listed, ...besides(others, listed)];
  if (given.pictures === 'others') return [...main, ...besides(listed, main)];

  // Where each picture has a row, the rows that were taken out of a file took their pictures along.
  const { length } = given.variants;
  const isExcerpt =
    length > 0 && (length < stored.variants.length || given.draft.name === undefined);
  if (!columns.has('imagePosition') || !isExcerpt) return listed;
  const kept = stored.images.map((one) => listed.find(({ url }) => url === one.url) ?? one);
  return [...kept, ...besides(listed, kept)];
}

/** A row's draft, with whichever of the sale price and its days the file has no column for. */
export function withWholeSale(
  { row, draft, saleDays }: FileVariant,
  stored: Variant,
  columns: Columns,
  notes: Notes,
): VariantDraft {
  const sale = stored.specialPrices.find(
    ({ group, minQuantity }) => group === null && minQuantity === 1,
  );
  const { salePrice: given, ...rest } = draft;
  if (!sale || given === null || !(given ?? saleDays)) return draft;
  if (given && columns.has('saleFrom') && columns.has('saleUntil')) return draft;

  const days = {
    from: given && (given.from ?? columns.has('saleFrom')) ? given.from : sale.from,
    until: given && (given.until ?? columns.has('saleUntil')) ? given.until : sale.until,
    ...saleDays,
  };
  if (days.from !== null && days.until !== null && days.until < days.from) {
    const message = `The sale price would end on ${days.until}, before it begins on ${days.from}. Give both days.`;
    notes.error({
      code: 'invalid-special-price',
      message,
      row,
      column: columns.has('saleFrom') ? 'saleFrom' : 'saleUntil',
    });
    return rest;
  }
  if (given && days.until !== given.until) {
    const message =
      'Sale prices keep the days that the shop has for them, since the file has no column for those.';
    notes.warning({ code: 'sale-days-kept', message });
  }
  const changed = specialPrice({ ...(given ?? sale), ...days });
  return {
    ...rest,
    specialPrices: stored.specialPrices.map((one) => (one === sale ? changed : one)),
  };
}

/**
 * Whether the rows only point at variants, and say nothing new about the options: they have none of
 * the options' columns, or too few of them.
 */
export function leavesOptions(
  { draft, variants }: FileProduct,
  stored: Product,
  columns: Columns,
): boolean {
  const { length } = stored.optionNames;
  const { optionNames } = draft;
  if (!optionNames) return variants.every((row) => row.draft.optionValues.length < length);
  return (
    draft.handle !== undefined &&
    optionNames.length > 0 &&
    optionNames.length < length &&
    columns.has('option1Name') &&
    !columns.has(`option${length}Value`) &&
    optionNames.every((name, index) => name === stored.optionNames[index])
  );
}
