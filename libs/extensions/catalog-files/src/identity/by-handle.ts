import { nameKey, type ProductHistory } from '@mortise/catalog';
import type { FileProduct } from '../catalog-format.js';
import { exportMarkIn } from './export-mark.js';
import { skusOf, type FileNames } from './file-names.js';
import type { KnownProducts } from './known-products.js';
import { hadName, hadSku, hasOtherSkus, isRetitled } from './likeness.js';

/** What the search for a file's product has to go on. */
export interface Search {
  readonly shop: KnownProducts;
  readonly file: FileNames;
  /** The handles that earlier products of the file turned out to have. */
  readonly taken: Pick<ReadonlySet<string>, 'has'>;
}

/** The shop's product that rows with this handle mean, and whether they give it the handle as a new one. */
export function byHandle(
  given: FileProduct,
  handle: string,
  search: Search,
): { readonly known: ProductHistory; readonly renames: boolean } | undefined {
  const known = everAt(given, handle, search);
  if (known) return { known, renames: false };
  const renamed = asExported(given, search) ?? bySkus(given, search);
  // Rows with no title only update, so an unknown handle in them is more likely a slip than a wish.
  return renamed && { known: renamed, renames: given.draft.name !== undefined };
}

function everAt(
  given: FileProduct,
  handle: string,
  { shop, file, taken }: Search,
): ProductHistory | undefined {
  const holder = shop.at(handle);
  const fits = (one: ProductHistory): boolean =>
    skusOf(given).length > 0 ? hadSku(one, given) : hadName(one, given);
  if (holder && fits(holder)) return holder;
  // A product that has rows under its present handle is not meant here, unless the two have swapped handles.
  const former = shop
    .everAt(handle)
    .filter(({ product }) => product.handle !== handle && !taken.has(product.handle))
    .filter(
      ({ product }) =>
        !file.hasHandle(product.handle) || holder?.handles.includes(nameKey(product.handle)),
    );
  return (
    former.find(fits) ??
    holder ??
    former.find((one) => hadName(one, given) || !hasOtherSkus(one, given))
  );
}

/** An export in which the handle was edited. If the title and the SKUs were too, it served as a pattern for a new product. */
function asExported(given: FileProduct, search: Search): ProductHistory | undefined {
  const [handle] = given.variants.flatMap(
    ({ asExported }) => exportMarkIn(asExported)?.handle ?? [],
  );
  const known = handle === undefined ? undefined : everAt(given, handle, search);
  if (!known || !isFree(known, given, search)) return undefined;
  return hadSku(known, given) || (hadName(known, given) && !hasOtherSkus(known, given))
    ? known
    : undefined;
}

/** SKUs need not be unique, so they name a product only if one has them, and its name agrees. */
function bySkus(given: FileProduct, search: Search): ProductHistory | undefined {
  const skus = skusOf(given).filter((sku) => !search.file.shares(sku));
  const owners = new Set(skus.flatMap((sku) => search.shop.withSku(sku)).map(({ of }) => of));
  const [owner, other] = [...owners].filter(({ product }) => !product.archived);
  if (!owner || other || !isFree(owner, given, search)) return undefined;
  return given.draft.name === undefined || hadName(owner, given) || isRetitled(owner, given)
    ? owner
    : undefined;
}

function isFree(known: ProductHistory, given: FileProduct, { file, taken }: Search): boolean {
  return !taken.has(known.product.handle) && !file.lists(known, given);
}
