import type { Offer } from '@mortise/sale';
import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { productPath } from '../paths.js';
import { cheapestVariant, isReduced } from '../variant-choice.js';
import { Price, Thumbnail } from './parts.js';
import { canBuy } from './stock-note.js';

/** One product in a list. */
export interface ProductCardProps {
  readonly offer: Offer;
}

export function ProductCard({ offer }: ProductCardProps, { t }: View): VNode {
  const { handle, name, images, variants } = offer;
  const cheapest = cheapestVariant(offer);
  return (
    <div class="card">
      <a href={productPath(handle)}>
        <Thumbnail url={images[0]?.url ?? variants.find(({ imageUrl }) => imageUrl)?.imageUrl} />
        <span class="name">{name}</span>
      </a>
      <p>
        {variants.some(({ price }) => price.amount !== cheapest?.price.amount) && `${t('From')} `}
        {cheapest && <Price variant={cheapest} />}{' '}
        {!variants.some(canBuy) ? (
          <span class="badge sold-out">{t('Sold out')}</span>
        ) : (
          cheapest && isReduced(cheapest) && <span class="badge reduced">{t('On sale')}</span>
        )}
      </p>
    </div>
  );
}
