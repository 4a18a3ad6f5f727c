import { picturesOf, withPictures, type PictureSubstitutes } from '@mortise/catalog';
import type { FileProduct } from './catalog-format.js';

/** What the file would say if it knew where its pictures have moved. */
export async function withSubstitutes(
  batch: readonly FileProduct[],
  sources: readonly PictureSubstitutes[] = [],
): Promise<readonly FileProduct[]> {
  const urls = picturesOf(
    batch.flatMap(({ draft, variants }) => [draft, ...variants.map((one) => one.draft)]),
  );
  const found = await Promise.all(sources.map((source) => source.substitutesFor(urls)));
  const substitutes = new Map(found.flatMap((some) => [...some]));
  if (substitutes.size === 0) return batch;
  return batch.map((product) => ({
    ...product,
    draft: withPictures(product.draft, substitutes),
    variants: product.variants.map((one) => ({
      ...one,
      draft: withPictures(one.draft, substitutes),
    })),
  }));
}
