import { createHash } from 'node:crypto';
import { nameKey, slugOf, type ProductHistory } from '@mortise/catalog';
import type { FileProduct } from '../catalog-format.js';
import type { Search } from './by-handle.js';
import { skusOf } from './file-names.js';
import type { KnownVariant } from './known-products.js';
import { hadName, hasOtherSkus } from './likeness.js';

/** The shop's variants that a product with no handle means by its SKUs. */
export function variantsBySku(given: FileProduct, { shop, file }: Search): readonly KnownVariant[] {
  const { name, optionNames } = given.draft;
  const found = skusOf(given).flatMap((sku) => {
    const alike = shop.withSku(sku);
    const exact = alike.filter(({ variant }) => variant.sku === sku);
    if (exact.length > 0 || file.spellsTwice(sku)) return exact;
    if (alike.length > 0) return alike;
    // A SKU that was given up may have gone to a new product, which then has a name of its own.
    return shop
      .formerlyWithSku(sku)
      .filter(
        ({ variant, of }) =>
          !file.hasSku(variant.sku ?? '') && (name === undefined || hadName(of, given)),
      );
  });
  const live = narrowed(found, ({ of }) => !of.product.archived || of.product.name === name);
  const named = narrowed(
    live.filter(({ of }) => hadName(of, given)),
    ({ of }) => of.product.name === name,
  );
  if (given.sharesSku || named.length > 0) return narrowed(named, ({ of }) => !of.product.archived);
  // A product with options of its own, beside the one that had its SKUs, has taken them from it.
  return optionNames ? live.filter(({ of }) => !file.lists(of, given)) : live;
}

/** The handle for a product whose SKUs the shop lacks: that of the product with its name, or a free one. */
export function handleByName(
  given: FileProduct,
  { shop, file, taken }: Search,
): string | undefined {
  const { name = '' } = given.draft;
  const candidates = handlesFor(given);
  const isFree = (one: ProductHistory): boolean =>
    !taken.has(one.product.handle) && !hasOtherSkus(one, given);
  const isNamed = ({ product }: ProductHistory): boolean => nameKey(product.name) === nameKey(name);
  const holders = candidates.flatMap((handle) => shop.at(handle) ?? []);
  const moved = candidates
    .filter((handle) => !shop.at(handle))
    .flatMap((handle) => shop.everAt(handle));

  // A product that the file lists under its present name is not meant by a former one.
  const known =
    holders.filter(isFree).find((one) => isNamed(one) || one.product.handle === given.slug) ??
    shop.everNamed(name).filter(isFree).find(isNamed) ??
    [...shop.everNamed(name), ...moved]
      .filter(isFree)
      .find(({ product }) => !file.hasName(product.name));
  return (
    known?.product.handle ?? candidates.find((handle) => !taken.has(handle) && !shop.at(handle))
  );
}

/** Each follows from the row alone, so that a second import of the file finds the same product. */
export function handlesFor(product: FileProduct): string[] {
  const {
    slug,
    draft: { name },
  } = product;
  if (!name && !slug) return [];
  const [sku = ''] = skusOf(product);
  const base = slugOf(slug ?? '') || slugOf(name ?? '') || 'product';
  const hash = createHash('sha256')
    .update(`${name?.toLowerCase()}\n${sku}`)
    .digest('hex')
    .slice(0, 8);
  return [base, ...(slugOf(sku) ? [`${base}-${slugOf(sku)}`] : []), `${base}-${hash}`];
}

/** Those that pass the test, or all if none does. */
function narrowed<T>(all: readonly T[], test: (one: T) => boolean): readonly T[] {
  return all.some(test) ? all.filter(test) : all;
}
