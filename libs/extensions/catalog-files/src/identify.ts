import { createHash } from 'node:crypto';
import { slugOf, type Catalog } from '@mortise/catalog';
import type { Product, SellableVariant } from '@mortise/product';
import type { FileProduct } from './catalog-format.js';
import { quoted, type Notes } from './findings.js';

export type Identified = FileProduct & { readonly draft: { readonly handle: string } };

/**
 * Gives handles to a file's products, batch by batch. One that has none is the shop's product with
 * its SKUs, or else the one with its name, unless that has other SKUs.
 */
export function createIdentifier(
  catalog: Catalog,
  notes: Notes,
): (batch: readonly FileProduct[]) => Promise<Identified[]> {
  const taken = new Set<string>();
  /** Of products with no SKU, which have nothing else to tell them apart. */
  const namesSeen = new Set<string | undefined>();

  function bySku(
    product: FileProduct,
    all: ReadonlyMap<string, SellableVariant[]>,
  ): Identified | 'ambiguous' | undefined {
    const { draft, variants, sharesSku } = product;
    const found = [...new Set(skusOf(product))].flatMap((sku) => all.get(sku) ?? []);
    const named = found.filter((one) => one.product.name === draft.name);
    const matches = sharesSku || named.length > 0 ? named : found;
    const [match] = matches;
    if (!match) return undefined;
    const { handle } = match.product;
    if (matches.some((one) => one.product.handle !== handle)) return 'ambiguous';

    const [only] = variants;
    if (draft.optionNames || !only || match.optionValues.length === 0)
      return { ...product, draft: { ...draft, handle } };
    if (matches.length > 1 && only.stock.onHand !== undefined) return 'ambiguous';
    // The row is one variant of a larger product, so its name and description are not the product's.
    return {
      row: product.row,
      draft: { handle },
      variants: matches.map(({ optionValues }) => ({
        ...only,
        draft: { ...only.draft, optionValues },
      })),
    };
  }

  function byName(
    product: FileProduct,
    stored: ReadonlyMap<string, Product>,
  ): Identified | undefined {
    const { row, draft } = product;
    const skus = skusOf(product);
    /** Whether the handle belongs to another product, in this file or in the shop. */
    const isOthers = (handle: string): boolean => {
      const other = stored.get(handle);
      const theirs = other?.variants.flatMap(({ sku }) => sku ?? []) ?? [];
      if (taken.has(handle)) return true;
      if (skus.length > 0 && theirs.length > 0) return !theirs.some((sku) => skus.includes(sku));
      return (
        other !== undefined &&
        handle !== product.slug &&
        other.name.toLowerCase() !== draft.name?.toLowerCase()
      );
    };
    const isRepeat = skus.length === 0 && namesSeen.has(draft.name?.toLowerCase());
    if (skus.length === 0) namesSeen.add(draft.name?.toLowerCase());
    const handles = candidatesFor(product);
    const handle = isRepeat ? undefined : handles.find((one) => !isOthers(one));
    if (handle !== undefined) return { ...product, draft: { ...draft, handle } };
    if (handles.length === 0) {
      const message =
        skus[0] === undefined
          ? 'A product needs a name.'
          : `No product has the SKU ${quoted(skus[0])}, and a new one needs a name.`;
      notes.error({
        code: 'invalid-product',
        message,
        row,
        column: skus.length > 0 ? 'sku' : 'name',
      });
    } else {
      const message = `Another product is named ${quoted(draft.name ?? '')}. Give each its own name or SKU.`;
      notes.error({ code: 'duplicate-handle', message, row, column: 'name' });
    }
    return undefined;
  }

  return async (batch) => {
    const unknown = batch.filter(({ draft }) => draft.handle === undefined);
    const variants = new Map<string, SellableVariant[]>();
    for (const one of unknown.length > 0 ? await catalog.findBySkus(unknown.flatMap(skusOf)) : []) {
      variants.set(one.sku ?? '', [...(variants.get(one.sku ?? '') ?? []), one]);
    }
    const products =
      unknown.length > 0 ? await catalog.findProducts(unknown.flatMap(candidatesFor)) : [];
    const stored = new Map(products.map((one) => [one.handle, one]));

    return batch.flatMap((product) => {
      const { handle } = product.draft;
      if (handle !== undefined) return [{ ...product, draft: { ...product.draft, handle } }];
      const found = bySku(product, variants) ?? byName(product, stored);
      if (found === 'ambiguous') {
        const message =
          "Several of the shop's variants have this SKU. Export the catalogue, and change the one that you mean there.";
        notes.error({ code: 'ambiguous-sku', message, row: product.row, column: 'sku' });
        return [];
      }
      if (found) taken.add(found.draft.handle);
      return found ?? [];
    });
  };
}

function skusOf({ variants }: FileProduct): string[] {
  return variants.flatMap(({ draft }) => draft.sku ?? []);
}

/** Each follows from the row alone, so that a second import of the file finds the same product. */
function candidatesFor(product: FileProduct): string[] {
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
