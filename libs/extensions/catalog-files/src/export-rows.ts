import type { Attribute } from '@mortise/catalog';
import type { Availability } from '@mortise/inventory';
import { toDecimal } from '@mortise/money';
import { specialPricesText, type Product, type Variant } from '@mortise/product';
import type { Cell, Figure } from './csv-text.js';
import { attributeHeader, shopifyColumns } from './formats/shopify-columns.js';
import { exportMarkText } from './identity/export-mark.js';

export interface ExportShape {
  readonly options: number;
  readonly attributes: readonly Pick<Attribute, 'key' | 'type'>[];
  readonly trails: ReadonlyMap<string, string>;
}

type Row = Partial<Record<keyof typeof shopifyColumns, Cell>>;

// `Object.keys` forgets that these are the columns.
const keys = Object.keys(shopifyColumns) as (keyof typeof shopifyColumns)[];
const [before, after] = [keys.slice(0, keys.indexOf('sku')), keys.slice(keys.indexOf('sku'))];
const exactly = new Intl.NumberFormat('en', { useGrouping: false, maximumSignificantDigits: 21 });

export function exportHeader({ options, attributes }: ExportShape): string[] {
  const named = (some: typeof keys): string[] => some.map((key) => shopifyColumns[key][0]);
  const pairs = Array.from({ length: options }, (_, index) => [
    `Option${index + 1} Name`,
    `Option${index + 1} Value`,
  ]);
  return [...named(before), ...pairs.flat(), ...named(after), ...attributes.map(attributeHeader)];
}

/** The first row describes the product. Each has one variant and one picture, as far as they last. */
export function exportRows(
  product: Product,
  stock: ReadonlyMap<string, Availability>,
  shape: ExportShape,
): Cell[][] {
  const { handle, variants, images, optionNames, attributes } = product;
  return Array.from({ length: Math.max(variants.length, images.length) }, (_, index) => {
    const [variant, image] = [variants[index], images[index]];
    const row: Row = {
      handle,
      ...(index === 0 && productCells(product, shape)),
      ...(variant && variantCells(handle, variant, stock.get(variant.id))),
      ...(image && { image: image.url, imagePosition: index + 1, imageAlt: image.alt }),
    };
    const [names, values] =
      optionNames.length > 0
        ? [optionNames, variant?.optionValues]
        : [['Title'], variant && ['Default Title']];
    const pairs = Array.from({ length: shape.options }, (_, option) => [
      index === 0 ? names[option] : '',
      values?.[option],
    ]);
    const custom = shape.attributes
      .map(({ key }) => (index === 0 ? attributes[key] : ''))
      .map((value) => (typeof value === 'number' ? figureOf(value) : value));
    return [
      ...before.map((key) => row[key]),
      ...pairs.flat(),
      ...after.map((key) => row[key]),
      ...custom,
    ];
  });
}

function productCells(
  { name, descriptionHtml, vendor, type, tags, categories, published, archived }: Product,
  { trails }: ExportShape,
): Row {
  return {
    ...{ name, vendor, type, published },
    description: descriptionHtml,
    categories: categories.map((path) => trails.get(path)).join(' | '),
    tags: tags.join(', '),
    status: archived ? 'archived' : published ? 'active' : 'draft',
  };
}

function variantCells(handle: string, variant: Variant, stock: Availability | undefined): Row {
  const { requiresShipping, taxable, taxClass, compareAtPrice } = variant;
  return {
    ...{ requiresShipping, taxable, taxClass },
    sku: codeOf(variant.sku),
    barcode: codeOf(variant.barcode),
    grams: variant.weightGrams,
    // This is the only value that Shopify's own importer takes for a tracked variant.
    tracker: stock?.tracked ? 'shopify' : '',
    quantity: stock?.onHand,
    policy: stock?.backorder ? 'continue' : 'deny',
    price: toDecimal(variant.price),
    compareAtPrice: compareAtPrice && toDecimal(compareAtPrice),
    variantImage: variant.imageUrl,
    specialPrices: specialPricesText(variant.specialPrices),
    asExported: exportMarkText(stock?.onHand ?? 0, handle, variant),
  };
}

/** An import takes one apostrophe off any code. */
function codeOf(code: string | null): Cell {
  return code?.startsWith("'") ? { figure: `'${code}` } : code;
}

/** A fourth decimal keeps 1.125 from looking like a thousand. */
function figureOf(value: number): Figure {
  return { figure: exactly.format(value).replace(/\.\d{3}$/, '$&0') };
}
