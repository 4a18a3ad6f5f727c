import { Fault, quoted } from './findings.js';
import type { SheetRow } from './sheet.js';

/** The columns that are read, under Shopify's names for them. */
export const shopifyColumns = {
  handle: 'Handle',
  name: 'Title',
  description: 'Body (HTML)',
  vendor: 'Vendor',
  type: 'Type',
  tags: 'Tags',
  published: 'Published',
  status: 'Status',
  option1Name: 'Option1 Name',
  option1Value: 'Option1 Value',
  option2Name: 'Option2 Name',
  option2Value: 'Option2 Value',
  option3Name: 'Option3 Name',
  option3Value: 'Option3 Value',
  sku: 'Variant SKU',
  grams: 'Variant Grams',
  tracker: 'Variant Inventory Tracker',
  quantity: 'Variant Inventory Qty',
  policy: 'Variant Inventory Policy',
  price: 'Variant Price',
  compareAtPrice: 'Variant Compare At Price',
  requiresShipping: 'Variant Requires Shipping',
  taxable: 'Variant Taxable',
  barcode: 'Variant Barcode',
  variantImage: 'Variant Image',
  image: 'Image Src',
  imagePosition: 'Image Position',
  imageAlt: 'Image Alt Text',
};

export type Column = keyof typeof shopifyColumns;

/** Where each column that the file has is. */
export type Layout = ReadonlyMap<Column, number>;

function fold(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

const columnsByName = new Map(
  // `Object.entries` forgets that the keys are columns.
  Object.entries(shopifyColumns).map(([column, name]) => [fold(name), column as Column]),
);

export function isShopifyHeader(cells: readonly string[]): boolean {
  const columns = cells.map((cell) => columnsByName.get(fold(cell))).filter(Boolean);
  return columns.includes('handle') && columns.length > 1;
}

const unusedByUs =
  /^(googleshopping|seo|giftcard|variant(fulfillmentservice|weightunit|taxcode)|productcategory|costperitem|option\dlinkedto)/;

/** Columns that Shopify does not write either. Each may be a misspelling of one that matters. */
export function unknownColumns({ cells }: SheetRow): string[] {
  return cells.filter(
    (cell) => cell !== '' && !columnsByName.has(fold(cell)) && !unusedByUs.test(fold(cell)),
  );
}

export function layoutOf({ number, cells }: SheetRow): Layout {
  const layout = new Map<Column, number>();
  cells.forEach((cell, index) => {
    const column = columnsByName.get(fold(cell));
    if (column === undefined) return;
    if (layout.has(column)) {
      const message = `Two columns are named ${quoted(cell)}. Remove one.`;
      throw new Fault('duplicate-column', message, { row: number, column: cell });
    }
    layout.set(column, index);
  });
  return layout;
}
