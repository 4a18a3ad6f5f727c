import type { DraftProblem, ProductDraft } from '@mortise/catalog';
import { Fault, quoted } from './findings.js';
import { shopifyColumns, type Column, type Layout } from './shopify-columns.js';
import type { ShopifyRow, StockDraft } from './shopify-row.js';

/** A product as the file gives it. */
export interface FileProduct {
  readonly draft: ProductDraft;
  /** For each variant of the draft. */
  readonly stock: readonly StockDraft[];
  /** Faults that only show across its rows. */
  readonly faults: readonly Fault[];
  placeOf(problem: DraftProblem): Fault['place'];
}

const columnOf: Record<DraftProblem['field'], Column> = {
  handle: 'handle',
  name: 'name',
  optionNames: 'option1Name',
  optionValues: 'option1Value',
  price: 'price',
  variants: 'price',
};

/** Puts the rows of one handle together, in whatever order the sheet was sorted. */
export function shopifyProduct(
  handle: string,
  rows: readonly ShopifyRow[],
  layout: Layout,
): FileProduct {
  const head = rows.find(({ product }) => product) ?? rows[0];
  const variants = rows.flatMap(({ variant, stock, number }) =>
    variant ? [{ variant, stock, number }] : [],
  );
  const names = rows.find(({ optionNames }) => optionNames.some(Boolean))?.optionNames;

  // Shopify needs an option, so it gives a product with none the option Title: Default Title.
  const options = [0, 1, 2].filter((index) => {
    const values = variants.map(({ variant }) => variant.optionValues[index] ?? '');
    const isPlaceholder =
      values.length > 0 && values.every((value) => /^(default title)?$/i.test(value));
    return names?.[index] && !/^title$/i.test(names[index])
      ? true
      : values.length > 0 && !isPlaceholder;
  });
  const images = rows
    .flatMap(({ image }) => (image ? [image] : []))
    .sort(
      (a, b) => (a.position ?? Number.MAX_SAFE_INTEGER) - (b.position ?? Number.MAX_SAFE_INTEGER),
    )
    .filter(({ url }, index, all) => all.findIndex((other) => other.url === url) === index)
    .map(({ url, alt }) => ({ url, alt }));

  const draft: ProductDraft = {
    ...head?.product,
    handle,
    ...(names &&
      variants.length > 0 && {
        optionNames: options.map((index) => names[index] ?? '').filter(Boolean),
      }),
    ...(layout.has('image') && (head?.product ?? images.length > 0) && { images }),
    variants: variants.map(({ variant }) => ({
      ...variant,
      optionValues: options.map((index) => variant.optionValues[index] ?? ''),
    })),
  };

  return {
    draft,
    stock: variants.map(({ stock }) => stock),
    faults: rows
      .filter(({ product }) => product?.name !== undefined && product.name !== draft.name)
      .map(({ number }) => {
        const message = `Row ${head?.number} has the same handle and the title ${quoted(draft.name ?? '')}. Give each product its own handle.`;
        return new Fault('duplicate-handle', message, { row: number, column: shopifyColumns.name });
      }),
    placeOf: ({ variant, field }) => ({
      row: (variants[variant ?? -1] ?? head)?.number ?? 0,
      column: shopifyColumns[columnOf[field]],
    }),
  };
}
