import { nameKey, type Catalog } from '@mortise/catalog';
import type { FileProduct } from '../catalog-format.js';
import { quoted, type Notes } from '../findings.js';
import { TextIndex } from '../text-index.js';
import { byHandle, type Search } from './by-handle.js';
import { exportMarkIn } from './export-mark.js';
import { skusOf, type FileNames } from './file-names.js';
import { knownProducts, type KnownProducts, type KnownVariant } from './known-products.js';
import { handleByName, handlesFor, variantsBySku } from './without-handle.js';

/** A file's product, under the handle that the shop has for it or will give it. */
export type Identified = FileProduct & {
  readonly draft: { readonly handle: string };
  /** The handle that the file gives it in place of that one. */
  readonly newHandle?: string;
  /** What it changes of prices by market and stock by place, in words. */
  readonly localDetails?: readonly string[];
};

/** Finds the shop's product for each of a file's, batch by batch. */
export function createIdentifier(
  catalog: Catalog,
  file: FileNames,
  notes: Notes,
): (batch: readonly FileProduct[]) => Promise<{ products: Identified[]; shop: KnownProducts }> {
  const taken = new TextIndex();
  /** Of products with no SKU, which have nothing else to tell them apart. */
  const namesSeen = new TextIndex();

  function withHandle(given: FileProduct, handle: string, search: Search): Identified {
    const found = byHandle(given, handle, search);
    const present = found?.known.product.handle ?? handle;
    if (present === handle) return at(handle, given);
    const message = found?.renames
      ? `This is the shop's product ${quoted(present)}, whose handle becomes ${quoted(handle)}.`
      : `${quoted(handle)} is the product that now has the handle ${quoted(present)}, which it keeps.`;
    notes.warning({ code: 'product-renamed', message, row: given.row, column: 'handle' });
    return { ...at(present, given), ...(found?.renames && { newHandle: handle }) };
  }

  function withSkus(given: FileProduct, matches: readonly KnownVariant[]): Identified | undefined {
    const [known, ...others] = new Set(matches.map(({ of }) => of));
    const [only] = given.variants;
    const isOneRow = !given.draft.optionNames && only !== undefined && given.variants.length === 1;
    if (
      !known ||
      others.length > 0 ||
      (isOneRow && matches.length > 1 && only.stock.onHand !== undefined)
    ) {
      const message =
        "Several of the shop's variants have this SKU. Export the catalogue, and change the one that you mean there.";
      notes.error({ code: 'ambiguous-sku', message, row: given.row, column: 'sku' });
      return undefined;
    }
    const { handle } = known.product;
    if (!isOneRow) return at(handle, given);
    // The row is found by its SKU, so it says nothing new about that.
    const variants = matches.map(({ variant: { id, sku, optionValues } }) => ({
      ...only,
      draft: { ...only.draft, id, sku, optionValues },
    }));
    // If it is one variant of a larger product, its name and description are not the product's.
    return known.product.optionNames.length > 0
      ? { row: given.row, draft: { handle }, variants }
      : at(handle, { ...given, variants });
  }

  function withName(given: FileProduct, search: Search): Identified | undefined {
    const { row, draft, leftOutIfNew } = given;
    const [name, [sku]] = [nameKey(draft.name ?? ''), skusOf(given)];
    const isRepeat = sku === undefined && namesSeen.has(name);
    if (sku === undefined) namesSeen.add(name);
    const handle = isRepeat ? undefined : handleByName(given, search);
    if (handle !== undefined) return at(handle, given);
    if (handlesFor(given).length > 0) {
      const message = `Another product is named ${quoted(draft.name ?? '')}. Give each its own name or SKU.`;
      notes.error({ code: 'duplicate-handle', message, row, column: 'name' });
    } else if (leftOutIfNew) {
      leftOutIfNew.forEach(notes.warning);
    } else {
      const message =
        sku === undefined
          ? 'A product needs a name.'
          : given.sharesSku
            ? `The SKU ${quoted(sku)} is listed twice or more. Keep one row for it.`
            : `No product has the SKU ${quoted(sku)}${given.onlyStock ? '' : ', and a new one needs a name'}.`;
      notes.error({ code: 'invalid-product', message, row, column: sku ? 'sku' : 'name' });
    }
    return undefined;
  }

  function identify(given: FileProduct, search: Search): Identified | undefined {
    if (given.draft.handle !== undefined) return withHandle(given, given.draft.handle, search);
    const matches = variantsBySku(given, search);
    return matches.length > 0 ? withSkus(given, matches) : withName(given, search);
  }

  return async (batch) => {
    const shop = await knownProducts(catalog, {
      handles: batch.flatMap(handlesIn),
      names: batch.flatMap(({ draft }) => (draft.handle === undefined ? (draft.name ?? []) : [])),
      skus: batch.flatMap(skusOf),
    });
    const products = batch.flatMap((given) => {
      const found = identify(given, { shop, file, taken });
      if (found) taken.add(found.draft.handle);
      return found ?? [];
    });
    return { products, shop };
  };
}

function at(handle: string, product: FileProduct): Identified {
  return { ...product, draft: { ...product.draft, handle } };
}

function handlesIn(product: FileProduct): string[] {
  const { handle } = product.draft;
  if (handle === undefined) return handlesFor(product);
  const exported = product.variants.flatMap(
    ({ asExported }) => exportMarkIn(asExported)?.handle ?? [],
  );
  return [...new Set([handle, ...exported])];
}
