import type { ProductDraft } from '@mortise/catalog';
import type { FileProduct } from './catalog-format.js';
import type { Identified } from './identity/identify.js';

const VARIANTS_PER_BATCH = 300;

export function* batchesOf<P extends FileProduct>(products: Iterable<P>): Generator<P[]> {
  let batch: P[] = [];
  let size = 0;
  for (const product of products) {
    batch.push(product);
    size += Math.max(1, product.variants.length);
    if (size < VARIANTS_PER_BATCH) continue;
    yield batch;
    [batch, size] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/** Rows that were found by their SKUs may be variants of one product. */
export function* joined(groups: Iterable<readonly Identified[]>): Generator<Identified> {
  for (const [first, ...others] of groups) {
    if (first)
      yield others.reduce(
        (all, one) => ({
          ...all,
          draft: { ...all.draft, ...one.draft },
          variants: [...all.variants, ...one.variants],
        }),
        first,
      );
  }
}

export function draftOf({ draft, variants }: Identified): ProductDraft {
  return { variants: variants.map((variant) => variant.draft), ...draft };
}
