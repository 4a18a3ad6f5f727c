import type { Product, Variant } from '@mortise/product';
import { merge, type Merged, type MergeRules } from './merge-product.js';
import type { ProductDraft } from './product-draft.js';
import { outdatedVariants } from './product-history.js';
import type { ProductStore } from './product-store.js';

/** What some drafts make of the catalogue. */
export interface MergedDrafts {
  /** In the drafts' order, after the products that only give up a variant. */
  readonly merged: readonly Merged[];
  readonly outdated: readonly { readonly handle: string; readonly variant: Variant }[];
}

/** Lays each draft over its stored product, and takes the variants that move out of theirs. */
export async function mergeDrafts(
  store: ProductStore,
  drafts: readonly ProductDraft[],
  rules: MergeRules,
): Promise<MergedDrafts> {
  const moving = await movingVariants(store, drafts);
  const givers = [...new Set(moving.values())].filter(
    (giver) => !drafts.some(({ handle }) => handle === giver),
  );
  const all = [...givers.map((handle) => ({ handle, variants: [] })), ...drafts];
  const handles = all.map(({ handle }) => handle);
  const stored = new Map((await store.byHandles(handles)).map((one) => [one.handle, one]));
  const remainderOf = (product: Product | undefined): Product | undefined =>
    product && moving.size > 0
      ? { ...product, variants: product.variants.filter(({ id }) => !moving.has(id)) }
      : product;

  const merged = all.map((draft, index): Merged => {
    const { handle } = draft;
    if (handles.indexOf(handle) === index)
      return merge(draft, remainderOf(stored.get(handle)), rules);
    return { problems: [{ handle, field: 'handle', message: 'This product is listed twice.' }] };
  });
  const outdated = merged.flatMap((one) => {
    if (!('product' in one)) return [];
    const { handle } = one.product;
    return outdatedVariants(stored.get(handle), one.product).map((variant) => ({
      handle,
      variant,
    }));
  });
  return { merged, outdated };
}

/** By the id of each variant that a draft takes over, the handle of the product that has it now. */
async function movingVariants(
  store: ProductStore,
  drafts: readonly ProductDraft[],
): Promise<ReadonlyMap<string, string>> {
  const takers = new Map(
    drafts.flatMap(({ handle, variants }) =>
      variants.flatMap(({ id, takesOver }) => (takesOver && id ? [[id, handle] as const] : [])),
    ),
  );
  const found = takers.size > 0 ? await store.variants('id', [...takers.keys()]) : [];
  return new Map(
    found.flatMap(({ id, product: { handle } }) =>
      takers.get(id) === handle ? [] : [[id, handle]],
    ),
  );
}
