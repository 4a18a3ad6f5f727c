import type { Catalog } from '@mortise/catalog';
import { draftOf } from './batches.js';
import type { FileVariant } from './catalog-format.js';
import type { Notes } from './findings.js';
import type { Identified } from './identity/identify.js';

/** Takes out of a batch what may only change the shop's own, such as a row with no price, where the shop lacks it. */
export async function withoutUnknown(
  catalog: Catalog,
  batch: readonly Identified[],
  notes: Notes,
): Promise<readonly Identified[]> {
  const doubtful = new Set(
    batch.filter((product) => [product, ...product.variants].some((one) => one.leftOutIfNew)),
  );
  if (doubtful.size === 0) return batch;
  const stored = await catalog.findProducts([...doubtful].map(({ draft }) => draft.handle));
  const handles = new Set(stored.map(({ handle }) => handle));
  const unknown = await newVariantsIn(catalog, doubtful);

  return batch.flatMap((product): Identified[] => {
    if (!doubtful.has(product)) return [product];
    const isNew = !handles.has(product.draft.handle);
    if (isNew && product.leftOutIfNew) {
      product.leftOutIfNew.forEach(notes.warning);
      return [];
    }
    const leftOut = new Set(
      product.variants.filter((variant) => variant.leftOutIfNew && unknown.has(variant)),
    );
    // The variants that come from one row share its warning.
    new Set([...leftOut].flatMap((variant) => variant.leftOutIfNew ?? [])).forEach(notes.warning);
    const variants = product.variants.filter((variant) => !leftOut.has(variant));
    if (variants.length > 0) return [{ ...product, variants }];
    // With no variant left, other options would take away the variants that the shop has.
    const draft = { ...product.draft };
    delete draft.optionNames;
    const saysNothing = Object.keys(draft).length === 1 && !product.local;
    return isNew || saysNothing ? [] : [{ ...product, draft, variants }];
  });
}

/** The catalogue decides which variants it has. Offered them all without a price, it objects to the new ones. */
async function newVariantsIn(
  catalog: Catalog,
  products: Iterable<Identified>,
): Promise<ReadonlySet<FileVariant | undefined>> {
  const byHandle = new Map<string, Identified>();
  for (const product of products) {
    const earlier = byHandle.get(product.draft.handle)?.variants ?? [];
    byHandle.set(product.draft.handle, { ...product, variants: [...earlier, ...product.variants] });
  }
  const drafts = [...byHandle.values()].map(draftOf).map((draft) => ({
    ...draft,
    variants: draft.variants.map(({ id, sku, optionValues }) => ({
      optionValues,
      ...(id !== undefined && { id }),
      ...(sku !== undefined && { sku }),
    })),
  }));
  const { problems } = await catalog.plan(drafts);
  return new Set(
    problems
      .filter(({ field }) => field === 'price')
      .map(({ handle, variant = -1 }) => byHandle.get(handle)?.variants[variant]),
  );
}
