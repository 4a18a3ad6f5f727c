import type { CatalogFormat, FileProduct, FileSample, FormatMatch } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import { countOf, valuesAt, withEverydayColumns, withSurestColumns } from './everyday-columns.js';
import { present } from './present.js';
import { leftOut, notOnSale } from './row-notes.js';
import { openEndedIn, shopifyColumnOf, shopifyColumns } from './shopify-columns.js';
import { readShopifyRow, type ShopifyRow } from './shopify-row.js';

export const shopify: CatalogFormat<ShopifyRow> = {
  name: 'Shopify',
  fields: [
    ...Object.keys(shopifyColumns),
    ...[1, 2, 3].flatMap((number) => [`option${number}Name`, `option${number}Value`]),
  ],
  columnOf: shopifyColumnOf,
  examine,
  recognises: (columns) =>
    (columns.has('handle') && columns.size > 1) ||
    (columns.has('name') &&
      ['option1Name', 'tracker', 'policy'].some((column) => columns.has(column))),
  attributesIn: (columns) => openEndedIn(columns).attributes,

  readRow: (cells) => {
    const row = readShopifyRow(cells);
    const column = cells.columns.has('handle') ? 'handle' : 'name';
    const key = column === 'handle' ? row.handle : row.product?.name;
    if (key) return { keys: [key], row };
    if (cells.raw(column) === '')
      cells.error({
        code: 'missing-handle',
        message: 'Every row needs a handle, or in a file with none a title.',
        row: cells.row,
        column,
      });
    return undefined;
  },

  productsOf: (rows, notes) => [productOf(rows, notes)],
};

/** A merchant's own sheet that borrows Shopify's columns for options, and no other. It is read in the same way. */
export const sheetWithOptions: CatalogFormat<ShopifyRow> = {
  ...shopify,
  name: 'sheet with options',
  recognises: (columns) => columns.has('name') && columns.has('option1Name'),
  examine: (sample) => {
    const { columns, evidence } = examine(sample);
    const isShopifys =
      ['handle', 'tracker', 'policy'].some((key) => columns.includes(key)) ||
      sample.header.some((cell) => /^(variant |body)/i.test(cell));
    return { columns, evidence: isShopifys ? 0 : evidence + 1 };
  },
};

function examine(sample: FileSample): FormatMatch {
  const everyday = ['name', 'sku', 'price', 'quantity', 'categories', 'vendor', 'barcode'] as const;
  const columns = withSurestColumns({ ...sample, columns: withEverydayColumns(sample, everyday) });
  return { columns, evidence: hasOtherHandles(sample) ? 0 : countOf(sample.columns) + 1 };
}

/** Mugs and knives have handles too. In a header with none of Shopify's own words, theirs have spaces. */
function hasOtherHandles(sample: FileSample): boolean {
  const handles = valuesAt(sample, sample.columns.indexOf('handle'));
  return (
    !sample.header.some((cell) => /^(title|variant|option\d|url|body)/i.test(cell)) &&
    handles.filter((handle) => handle.includes(' ')).length * 2 > handles.length
  );
}

/** Puts the rows of one handle together, in whatever order the sheet was sorted. */
function productOf(rows: readonly ShopifyRow[], notes: Notes): FileProduct {
  const head = rows.find(({ product }) => product) ?? rows[0];
  const variants = rows.flatMap(({ variant }) => variant ?? []);
  const names = rows.find(({ optionNames }) => optionNames.some(Boolean))?.optionNames;

  // Shopify needs an option, so it gives a product with none the option Title: Default Title.
  const options = [...(head?.optionNames.keys() ?? [])].filter((index) => {
    const isPlaceholder = variants.every(({ draft }) =>
      /^(default title)?$/i.test(draft.optionValues[index] ?? ''),
    );
    return !/^(title)?$/i.test(names?.[index] ?? '') || !isPlaceholder;
  });
  const last = Number.MAX_SAFE_INTEGER;
  const sorted = rows
    .flatMap(({ image }) => image ?? [])
    .sort((a, b) => (a.position ?? last) - (b.position ?? last));
  const images = sorted
    .filter(({ url }, index) => sorted.findIndex((other) => other.url === url) === index)
    .map(({ url, alt }) => ({ url, alt }));

  for (const { row, product } of rows) {
    if (product?.name === undefined || product.name === head?.product?.name) continue;
    const message = `Row ${head?.row} has the same handle and the title ${quoted(head?.product?.name ?? '')}. Give each product its own handle.`;
    notes.error({ code: 'duplicate-handle', message, row, column: 'name' });
  }
  const place = { row: head?.row ?? 0, name: head?.product?.name };
  if (head?.isGiftCard)
    notes.warning(notOnSale(place, 'giftCard', 'being a gift card, whose buyer would get no code'));
  else if (head?.isDraft && variants.some(({ leftOutIfNew }) => !leftOutIfNew))
    notes.warning(notOnSale(place, 'status', 'being a draft'));
  return {
    row: place.row,
    ...(variants.length === 0 &&
      head?.hasPrices && { leftOutIfNew: [leftOut(place, 'price', 'having no price')] }),
    draft: present({
      handle: head?.handle,
      optionNames:
        variants.length > 0
          ? names && options.map((index) => names[index] ?? '').filter(Boolean)
          : undefined,
      ...head?.product,
      ...(images.length > 0 && { images }),
    }),
    variants: variants.map((variant) => ({
      ...variant,
      draft: {
        ...variant.draft,
        optionValues: options.map((index) => variant.draft.optionValues[index] ?? ''),
      },
    })),
  };
}
