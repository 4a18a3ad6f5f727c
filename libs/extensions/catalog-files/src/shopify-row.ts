import type { ProductDraft, VariantDraft } from '@mortise/catalog';
import type { StockCount } from '@mortise/inventory';
import * as cells from './cells.js';
import { Fault, quoted, type Findings } from './findings.js';
import type { SheetRow } from './sheet.js';
import { shopifyColumns, type Column, type Layout } from './shopify-columns.js';

export type StockDraft = Omit<StockCount, 'variantId'>;

/** One row, read. A key is absent where the file has no such column. */
export interface ShopifyRow {
  readonly number: number;
  readonly handle: string;
  /** Only a product's first row has these. */
  readonly product?: Omit<ProductDraft, 'handle' | 'variants' | 'optionNames' | 'images'>;
  /** By option column, blank where there is none. */
  readonly optionNames: readonly string[];
  readonly variant?: VariantDraft;
  readonly stock: StockDraft;
  readonly image?: { readonly url: string; readonly alt: string; readonly position?: number };
}

export interface RowContext {
  readonly layout: Layout;
  readonly format: cells.NumberFormat;
  readonly errors: Findings;
  readonly warnings: Findings;
}

const productColumns: Column[] = [
  'name',
  'description',
  'vendor',
  'type',
  'tags',
  'published',
  'status',
];
const variantColumns: Column[] = [
  'option1Value',
  'option2Value',
  'option3Value',
  'sku',
  'price',
  'quantity',
  'grams',
  'compareAtPrice',
  'barcode',
];

/** Reads a row, adding each faulty cell to `errors` and carrying on. */
export function readShopifyRow(row: SheetRow, context: RowContext): ShopifyRow {
  const { layout, format, errors, warnings } = context;
  const text = (column: Column): string => row.cells[layout.get(column) ?? -1] ?? '';
  const placeOf = (column: Column): Fault['place'] => ({
    row: row.number,
    column: shopifyColumns[column],
  });

  /** A blank cell gives `blank`. A missing column or a fault gives `undefined`. */
  function read<T>(
    column: Column,
    parse: (cell: string, format: cells.NumberFormat) => T,
    blank?: T,
  ): T | undefined {
    if (!layout.has(column)) return undefined;
    const cell = text(column);
    try {
      if (cell.includes('\0')) throw new Fault('not-text', 'The cell contains a NUL character.');
      return cell === '' ? blank : parse(cell, format);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      errors.add({ code: error.code, message: error.message, place: placeOf(column) });
      return undefined;
    }
  }

  function readCode(column: Column): string | null | undefined {
    const code = read(column, cells.readCode, null);
    if (!code || !/^\d[.,]\d+E\+\d+$/.test(code)) return code;
    const message = `${quoted(code)} looks like a long number that a spreadsheet has rounded. Format the column as text and enter it again.`;
    warnings.add({ code: 'rounded-code', message, place: placeOf(column) });
    return code;
  }

  function readStock(cell: string): number {
    const count = cells.readCount(cell, format);
    if (count >= 0) return count;
    const message = `${quoted(cell)} is below zero, and was taken as 0.`;
    warnings.add({ code: 'negative-stock', message, place: placeOf('quantity') });
    return 0;
  }

  function readProduct(): NonNullable<ShopifyRow['product']> {
    const statuses = { active: true, draft: false, archived: false, unlisted: false };
    const flags = [
      read('published', cells.readBoolean, true),
      read('status', (cell) => cells.readChoice(cell, statuses), true),
    ].filter((flag) => flag !== undefined);
    return present({
      name: read('name', cells.readLine),
      descriptionHtml: read('description', cells.readText, ''),
      vendor: read('vendor', cells.readLine, ''),
      type: read('type', cells.readLine, ''),
      tags: read(
        'tags',
        (cell) =>
          cells
            .readText(cell)
            .split(',')
            .map((tag) => tag.trim())
            .filter(Boolean),
        [],
      ),
      published: flags.length > 0 ? flags.every(Boolean) : undefined,
    });
  }

  function readVariant(): Pick<ShopifyRow, 'variant' | 'stock'> {
    const optionValues = (['option1Value', 'option2Value', 'option3Value'] as const).map(
      (column) => read(column, cells.readLine) ?? '',
    );
    const variant = present({
      sku: readCode('sku'),
      price: read('price', cells.readPrice),
      compareAtPrice: read('compareAtPrice', cells.readPrice, null),
      weightGrams: read('grams', cells.readGrams, 0),
      requiresShipping: read('requiresShipping', cells.readBoolean, true),
      taxable: read('taxable', cells.readBoolean, true),
      barcode: readCode('barcode'),
      imageUrl: read('variantImage', cells.readImageUrl, null),
    });
    const stock = present({
      onHand: read('quantity', readStock),
      // A blank tracker means untracked, whatever the quantity.
      tracked: read('tracker', () => true, false),
      backorder: read(
        'policy',
        (cell) => cells.readChoice(cell, { deny: false, continue: true }),
        false,
      ),
    });
    return { variant: { ...variant, optionValues }, stock };
  }

  const handle = read('handle', cells.readLine, '');
  if (handle === '') {
    errors.add({
      code: 'missing-handle',
      message: 'Every row needs a handle.',
      place: placeOf('handle'),
    });
  }
  // With a title column, the row that has the title is the one that describes the product.
  const describesProduct = layout.has('name') ? text('name') : productColumns.some(text);
  const url = read('image', cells.readImageUrl);
  return {
    number: row.number,
    handle: handle ?? '',
    optionNames: (['option1Name', 'option2Name', 'option3Name'] as const).map(
      (column) => read(column, cells.readLine) ?? '',
    ),
    ...(describesProduct && { product: readProduct() }),
    ...(variantColumns.some(text) ? readVariant() : { stock: {} }),
    ...(url && {
      image: {
        url,
        alt: read('imageAlt', cells.readLine) ?? '',
        ...present({ position: read('imagePosition', cells.readCount) }),
      },
    }),
  };
}

/** Drops the keys whose value is `undefined`, so that they leave stored values alone. */
function present<T extends object>(values: T): { [Key in keyof T]?: Exclude<T[Key], undefined> } {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  // The filter above is what the return type says.
  return Object.fromEntries(entries) as { [Key in keyof T]?: Exclude<T[Key], undefined> };
}
