import { nameKey, slugOf, type ProductHistory } from '@mortise/catalog';
import type { Variant } from '@mortise/product';
import type { FileProduct } from '../catalog-format.js';
import { skusOf } from './file-names.js';

/** Whether the shop's product has or had the name that the file gives. */
export function hadName({ names }: ProductHistory, { draft: { name } }: FileProduct): boolean {
  return name !== undefined && names.includes(nameKey(name));
}

/** Whether the shop's product has or had one of the file's SKUs. */
export function hadSku({ product, formerVariants }: ProductHistory, given: FileProduct): boolean {
  const theirs = keysOf([...product.variants, ...formerVariants]);
  return skusOf(given).some((sku) => theirs.has(nameKey(sku)));
}

/** Whether both have SKUs, and none in common. */
export function hasOtherSkus(known: ProductHistory, given: FileProduct): boolean {
  return (
    skusOf(given).length > 0 && keysOf(known.product.variants).size > 0 && !hadSku(known, given)
  );
}

/** Whether the file has all of the product's SKUs, under a name that only gains or loses words, as "Jug" and "Milk jug" do. */
export function isRetitled({ product }: ProductHistory, given: FileProduct): boolean {
  const own = new Set(skusOf(given).map(nameKey));
  const wordsOf = (name = ''): string[] => slugOf(name).split('-');
  const [before, after] = [wordsOf(product.name), wordsOf(given.draft.name)];
  return (
    [...keysOf(product.variants)].every((key) => own.has(key)) &&
    (before.every((word) => after.includes(word)) || after.every((word) => before.includes(word)))
  );
}

function keysOf(variants: readonly Variant[]): Set<string> {
  return new Set(variants.flatMap(({ sku }) => (sku ? [nameKey(sku)] : [])));
}
