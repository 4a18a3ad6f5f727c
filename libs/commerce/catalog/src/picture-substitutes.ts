import { manyService, type Service } from '@mortise/modules';
import type { Image } from '@mortise/product';
import { changePicturesIn, picturesIn } from './html-pictures.js';

/** Knows addresses that stand in for those of pictures, so that an import does not bring the old ones back. */
export interface PictureSubstitutes {
  /** By the old address. One with no substitute is absent. */
  substitutesFor(urls: readonly string[]): Promise<ReadonlyMap<string, string>>;
}

/** The callback through which an importer learns of them. */
export const PictureSubstitutes: Service<PictureSubstitutes, 'many'> =
  manyService('PictureSubstitutes');

/** A product, a variant or a draft of either. */
export interface Pictured {
  readonly images?: readonly Image[];
  readonly imageUrl?: string | null;
  readonly descriptionHtml?: string;
}

/** Each address once. */
export function picturesOf(all: readonly Pictured[]): string[] {
  const urls = all.flatMap(({ images = [], imageUrl, descriptionHtml = '' }) => [
    ...images.map(({ url }) => url),
    imageUrl ?? '',
    ...picturesIn(descriptionHtml),
  ]);
  return [...new Set(urls)].filter(Boolean);
}

/** The same with other addresses. Of two pictures that become one, the first stays. */
export function withPictures<T extends Pictured>(
  one: T,
  substitutes: ReadonlyMap<string, string>,
): T {
  const images = one.images
    ?.map((image) => ({ ...image, url: substitutes.get(image.url) ?? image.url }))
    .filter(({ url }, index, all) => all.findIndex((other) => other.url === url) === index);
  const imageUrl = one.imageUrl && substitutes.get(one.imageUrl);
  const descriptionHtml =
    one.descriptionHtml && changePicturesIn(one.descriptionHtml, (url) => substitutes.get(url));
  return {
    ...one,
    ...(images && { images }),
    ...(imageUrl && { imageUrl }),
    ...(descriptionHtml && { descriptionHtml }),
  };
}
