import type { Attribute } from '@mortise/catalog';
import { columnsNamed, foldHeader } from './headers.js';

/** The first name of each is the one that an export writes. The last three columns are Mortise's own. */
export const shopifyColumns = {
  handle: ['Handle', 'URL handle'],
  name: ['Title', 'Name'],
  description: ['Body (HTML)', 'Description'],
  vendor: ['Vendor'],
  categories: ['Product Category'],
  type: ['Type', 'Custom Product Type'],
  tags: ['Tags'],
  published: ['Published', 'Published on online store'],
  status: ['Status'],
  sku: ['Variant SKU', 'SKU'],
  grams: ['Variant Grams', 'Weight value (grams)'],
  tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
  quantity: ['Variant Inventory Qty', 'Inventory quantity', 'Stock'],
  policy: ['Variant Inventory Policy', 'Continue selling when out of stock', 'Inventory policy'],
  price: ['Variant Price', 'Price'],
  compareAtPrice: ['Variant Compare At Price', 'Compare-at price'],
  requiresShipping: ['Variant Requires Shipping', 'Requires shipping'],
  taxable: ['Variant Taxable', 'Charge tax'],
  barcode: ['Variant Barcode', 'Barcode', 'Variant Barcodes', 'Barcodes'],
  image: ['Image Src', 'Product image URL'],
  imagePosition: ['Image Position'],
  imageAlt: ['Image Alt Text'],
  variantImage: ['Variant Image', 'Variant image URL'],
  taxClass: ['Variant Tax Class'],
  specialPrices: ['Variant Special Prices'],
  asExported: ['As Exported'],
} as const;

const named = columnsNamed(shopifyColumns);
const ATTRIBUTE = /^attribute: *([\w-]+) *\((text|number|boolean)\)$/i;

export function attributeHeader({ key, type }: Pick<Attribute, 'key' | 'type'>): string {
  return `Attribute: ${key} (${type})`;
}

export function shopifyColumnOf(header: string): string | undefined {
  const [, key, type] = ATTRIBUTE.exec(header) ?? [];
  if (key && type) return `attribute ${key} ${type.toLowerCase()}`;
  // This one is read and never exported.
  if (foldHeader(header) === 'giftcard') return 'giftCard';
  const [, number, part] = /^option([1-9]\d?)(name|value)$/.exec(foldHeader(header)) ?? [];
  return number ? `option${number}${part === 'name' ? 'Name' : 'Value'}` : named(header);
}

interface OpenEnded {
  readonly options: number;
  readonly attributes: readonly (Attribute & { readonly column: string })[];
}

const known = new WeakMap<ReadonlySet<string>, OpenEnded>();

/** The columns of which a file may have any number. */
export function openEndedIn(columns: ReadonlySet<string>): OpenEnded {
  const found = known.get(columns) ?? {
    options: Math.max(
      0,
      ...[...columns].map((column) => Number(/^option(\d+)\w+$/.exec(column)?.[1] ?? 0)),
    ),
    attributes: [...columns].flatMap((column) => {
      const [kind, key = '', type] = column.split(' ');
      // `shopifyColumnOf` lets only the three types through.
      return kind === 'attribute'
        ? [{ column, key, label: key, type: type as Attribute['type'] }]
        : [];
    }),
  };
  known.set(columns, found);
  return found;
}
