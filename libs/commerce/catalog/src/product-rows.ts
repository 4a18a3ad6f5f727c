import { money } from '@mortise/money';
import type { Image, Product, Variant } from '@mortise/product';
import { searchTextOf } from './search-text.js';

export interface ProductRow {
  handle: string;
  name: string;
  description_html: string;
  vendor: string;
  type: string;
  tags: string;
  published: number;
  option_names: string;
  images: string;
  search_text: string;
}

export interface VariantRow {
  id: string;
  handle: string;
  position: number;
  option_values: string;
  sku: string | null;
  price: number;
  compare_at_price: number | null;
  currency: string;
  weight_grams: number;
  requires_shipping: number;
  taxable: number;
  barcode: string | null;
  image_url: string | null;
}

export function productRow(product: Product): ProductRow {
  return {
    handle: product.handle,
    name: product.name,
    description_html: product.descriptionHtml,
    vendor: product.vendor,
    type: product.type,
    tags: JSON.stringify(product.tags),
    published: Number(product.published),
    option_names: JSON.stringify(product.optionNames),
    images: JSON.stringify(product.images),
    search_text: searchTextOf(product),
  };
}

export function variantRows({ handle, variants }: Product): VariantRow[] {
  return variants.map((variant, position) => ({
    id: variant.id,
    handle,
    position,
    option_values: JSON.stringify(variant.optionValues),
    sku: variant.sku,
    price: variant.price.amount,
    compare_at_price: variant.compareAtPrice?.amount ?? null,
    currency: variant.price.currency,
    weight_grams: variant.weightGrams,
    requires_shipping: Number(variant.requiresShipping),
    taxable: Number(variant.taxable),
    barcode: variant.barcode,
    image_url: variant.imageUrl,
  }));
}

export function productOf(row: ProductRow, variants: readonly Variant[]): Product {
  return {
    handle: row.handle,
    name: row.name,
    descriptionHtml: row.description_html,
    vendor: row.vendor,
    type: row.type,
    tags: listOf(row.tags),
    published: row.published === 1,
    optionNames: listOf(row.option_names),
    images: listOf<Image>(row.images),
    variants,
  };
}

export function variantOf(row: VariantRow): Variant {
  return {
    id: row.id,
    sku: row.sku,
    optionValues: listOf(row.option_values),
    price: money(row.price, row.currency),
    compareAtPrice:
      row.compare_at_price === null ? null : money(row.compare_at_price, row.currency),
    weightGrams: row.weight_grams,
    requiresShipping: row.requires_shipping === 1,
    taxable: row.taxable === 1,
    barcode: row.barcode,
    imageUrl: row.image_url,
  };
}

export function listOf<T = string>(json: string): T[] {
  // Only this file writes these columns.
  return JSON.parse(json) as T[];
}
