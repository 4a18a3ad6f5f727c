import { parseSpecialPrices } from '@mortise/product';
import type { FileProduct, FileVariant } from '../catalog-format.js';
import type { Cells } from '../reading/cells.js';
import { present } from './present.js';
import { ifUnpriced } from './row-notes.js';
import { openEndedIn } from './shopify-columns.js';

/** One row, read. A key is absent where the file has no such column. */
export interface ShopifyRow {
  readonly row: number;
  /** Absent in a file with no such column. */
  readonly handle?: string;
  /** Only a product's first row has these. */
  readonly product?: FileProduct['draft'];
  /** By option column, blank where there is none. */
  readonly optionNames: readonly string[];
  readonly variant?: FileVariant;
  /** Set if Shopify had it as a draft. */
  readonly isDraft?: boolean;
  /** Set if buying it from Shopify brought a code, which buying it here would not. */
  readonly isGiftCard?: boolean;
  /** Set for a row that is no variant, if the file has a column of prices. */
  readonly hasPrices?: boolean;
  readonly image?: { readonly url: string; readonly alt: string; readonly position?: number };
}

const productColumns = [
  'description',
  'vendor',
  'type',
  'tags',
  'published',
  'status',
  'categories',
];
const variantColumns = [
  'sku',
  'price',
  'quantity',
  'grams',
  'compareAtPrice',
  'barcode',
  'specialPrices',
  'taxClass',
];
/** These alone make a row a variant only in a file with no options. A picture's row may repeat them. */
const settingColumns = ['tracker', 'policy', 'taxable', 'requiresShipping', 'variantImage'];
const policies = { deny: false, continue: true, false: false, true: true, no: false, yes: true };
const statuses = { active: 'active', draft: 'draft', archived: 'archived', unlisted: 'draft' };

export function readShopifyRow(cells: Cells): ShopifyRow {
  const { options, attributes } = openEndedIn(cells.columns);
  const optionParts = (part: string): string[] =>
    Array.from({ length: options }, (_, index) => cells.line(`option${index + 1}${part}`) ?? '');
  const isFilled = (column: string): boolean => cells.raw(column) !== '';
  // With a title column, the row that has the title is the one that describes the product.
  const describesProduct = cells.columns.has('name')
    ? isFilled('name')
    : [...productColumns, ...attributes.map(({ column }) => column)].some(isFilled);
  const optionValues = optionParts('Value');
  const isVariant =
    optionValues.some(Boolean) ||
    variantColumns.some(isFilled) ||
    (options === 0 && !isFilled('image') && settingColumns.some(isFilled));
  const [url] = cells.images('image') ?? [];
  return {
    row: cells.row,
    optionNames: optionParts('Name'),
    ...present({ handle: cells.line('handle', '') }),
    ...(describesProduct && { product: readProduct(cells) }),
    ...(!isVariant && cells.columns.has('price') && { hasPrices: true }),
    ...(/^(draft|unlisted)$/i.test(cells.raw('status')) &&
      !isOwnExport(cells) && { isDraft: true }),
    ...(isGiftCard(cells) && { isGiftCard: true }),
    ...(isVariant && { variant: readVariant(cells, optionValues) }),
    ...(url && {
      image: {
        url,
        alt: cells.line('imageAlt') ?? '',
        ...present({ position: cells.number('imagePosition') }),
      },
    }),
  };
}

/** Mortise's export has the same columns and a few more. Its drafts are no news to the merchant. */
function isOwnExport(cells: Cells): boolean {
  return cells.columns.has('specialPrices');
}

function isGiftCard(cells: Cells): boolean {
  return /^(true|yes)$/i.test(cells.raw('giftCard'));
}

function readProduct(cells: Cells): FileProduct['draft'] {
  const status = cells.choice('status', statuses, 'active');
  const flags = [cells.flag('published', true), status && status === 'active'].filter(
    (flag) => typeof flag === 'boolean',
  );
  const attributes = openEndedIn(cells.columns).attributes.map(({ column, key, type }) => {
    const value =
      type === 'text'
        ? cells.line(column, null)
        : type === 'number'
          ? cells.number(column, null)
          : cells.flag(column, null);
    return [key, value ?? null] as const;
  });
  return present({
    name: cells.line('name'),
    descriptionHtml: cells.text('description', ''),
    vendor: cells.line('vendor', ''),
    type: cells.line('type', ''),
    tags: cells.line('tags', '')?.split(','),
    categories: cells
      .line('categories', '')
      ?.split('|')
      .map((trail) => trail.trim())
      // That is Shopify's word for having none.
      .filter((trail) => trail !== '' && (trail !== 'Uncategorized' || isOwnExport(cells))),
    published: isGiftCard(cells) ? false : flags.length > 0 ? flags.every(Boolean) : undefined,
    archived: status === undefined ? undefined : status === 'archived',
    attributes: attributes.length > 0 ? Object.fromEntries(attributes) : undefined,
    images: cells.columns.has('image') ? [] : undefined,
  });
}

function readVariant(cells: Cells, optionValues: readonly string[]): FileVariant {
  const variantImages = cells.images('variantImage');
  const draft = present({
    sku: cells.code('sku'),
    price: cells.price('price'),
    compareAtPrice: cells.price('compareAtPrice', null),
    specialPrices: cells.read('specialPrices', parseSpecialPrices, []),
    weightGrams: cells.grams('grams', 'g', 0),
    requiresShipping: cells.flag('requiresShipping', true),
    taxable: cells.flag('taxable', true),
    taxClass: cells.line('taxClass', ''),
    barcode: cells.code('barcode'),
    imageUrl: variantImages && (variantImages[0] ?? null),
  });
  const onHand = cells.stock('quantity');
  // A blank tracker means untracked, whatever the quantity.
  const tracked =
    cells.read('tracker', () => true, false) ?? (onHand === undefined ? undefined : true);
  if (tracked && cells.raw('quantity') === '' && !isOwnExport(cells)) {
    const message =
      "The file tracks stock and gives no quantity, so new variants are sold out. To bring the stock, import Shopify's inventory export next (Products > Inventory > Export).";
    cells.warning({ code: 'stock-missing', message });
  }
  return {
    row: cells.row,
    draft: { optionValues, ...draft },
    ...ifUnpriced(cells),
    ...present({ asExported: cells.line('asExported') }),
    stock: present({ onHand, tracked, backorder: cells.choice('policy', policies, false) }),
  };
}
