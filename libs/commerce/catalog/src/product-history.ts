import type { Product, Variant } from '@mortise/product';

/** So that a name fits in an index entry of PostgreSQL. */
const LONGEST_KEY = 300;

/** Names by which a product may be known, or once have been. */
export interface ProductNames {
  readonly handles: readonly string[];
  readonly names: readonly string[];
  readonly skus: readonly string[];
}

/** A product with all that it has been called. */
export interface ProductHistory {
  readonly product: Product;
  /** Present and former, as `nameKey` gives them. */
  readonly handles: readonly string[];
  /** Present and former, as `nameKey` gives them. */
  readonly names: readonly string[];
  /** Variants as they were when they lost a SKU or option values, or left the product. The latest is first. */
  readonly formerVariants: readonly Variant[];
}

/** A handle, a name or a SKU as it is compared: case and spaces do not count. */
export function nameKey(name: string): string {
  const key = name.normalize('NFC').toLowerCase().replace(/\s/g, '');
  return key.length > LONGEST_KEY ? Array.from(key).slice(0, LONGEST_KEY).join('') : key;
}

/** The variants that a change takes away, or gives another SKU or other option values. */
export function outdatedVariants(before: Product | undefined, after: Product): Variant[] {
  const nameOf = ({ id, sku, optionValues }: Variant): string =>
    JSON.stringify([id, sku, optionValues]);
  if (!before) return [];
  const kept = new Set(after.variants.map(nameOf));
  return before.variants.filter((variant) => !kept.has(nameOf(variant)));
}
