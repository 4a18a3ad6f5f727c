import type { ProductDraft } from '@mortise/catalog';
import type { FileProduct, FileVariant, StockDraft } from './catalog-format.js';
import { present } from './formats/present.js';
import type { Identified } from './identity/identify.js';

const VARIANTS_PER_BATCH = 300;
/** Checking and saving a description takes many times its size in memory. */
const CHARACTERS_PER_BATCH = 300_000;

function* batchesOf<P extends FileProduct>(products: Iterable<P>): Generator<P[]> {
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

/** Batches, cut smaller where descriptions are long. */
export function* lightBatchesOf<P extends FileProduct>(products: Iterable<P>): Generator<P[]> {
  for (const batch of batchesOf(products)) {
    let [start, characters] = [0, 0];
    for (const [index, product] of batch.entries()) {
      characters += charactersIn(product);
      if (characters < CHARACTERS_PER_BATCH && index < batch.length - 1) continue;
      yield batch.slice(start, index + 1);
      [start, characters] = [index + 1, 0];
    }
  }
}

function charactersIn({ draft, local = [], variants }: FileProduct): number {
  let characters = draft.descriptionHtml?.length ?? 0;
  for (const values of [...local, ...variants.map((variant) => variant.local)])
    for (const { text } of values?.texts ?? []) characters += text.length;
  return characters;
}

/** Where places are counted, the total follows from them. */
export function stockToCount({ stock, local }: FileVariant): StockDraft {
  if (!local?.counts?.length) return stock;
  return present({ tracked: stock.tracked, backorder: stock.backorder });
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
          ...(one.local && { local: [...(all.local ?? []), ...one.local] }),
          ...(one.localDetails && {
            localDetails: [...(all.localDetails ?? []), ...one.localDetails],
          }),
        }),
        first,
      );
  }
}

export function draftOf({ draft, variants }: Identified): ProductDraft {
  return { variants: variants.map((variant) => variant.draft), ...draft };
}
