import type { Image } from '@mortise/product';
import type { Offer, OfferedVariant } from '@mortise/sale';
import { thumbnailOf, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { Thumbnail } from './parts.js';

interface GalleryProps {
  readonly offer: Offer;
  readonly variant: OfferedVariant;
}

/** A strip that scrolls, with links to each picture, so that it needs no script. The variant's picture comes first. */
export function Gallery({ offer, variant }: GalleryProps, { t }: View): VNode {
  const images = withFirst(offer.images, variant.imageUrl);
  return (
    <div class="gallery" data-follows="gallery">
      {images.length === 0 ? (
        <Thumbnail />
      ) : (
        <div class="strip" role="group" aria-label={t('Pictures')} tabIndex={0}>
          {images.map(({ url, alt }, index) => (
            <div class="picture" id={`picture-${index + 1}`}>
              <img src={url} alt={alt || offer.name} loading={index === 0 ? 'eager' : 'lazy'} />
            </div>
          ))}
        </div>
      )}
      {images.length > 1 && (
        <div class="thumbnails">
          {images.map(({ url }, index) => (
            <a
              class="picture"
              href={`#picture-${index + 1}`}
              aria-label={t('Picture {number}', { number: index + 1 })}
            >
              <img src={thumbnailOf(url)} alt="" loading="lazy" />
            </a>
          ))}
        </div>
      )}
    </div>
  );
}

function withFirst(images: readonly Image[], first: string | null): readonly Image[] {
  if (!first) return images;
  const own = images.find(({ url }) => url === first) ?? { url: first, alt: '' };
  return [own, ...images.filter((image) => image !== own)];
}
