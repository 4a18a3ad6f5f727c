import type { Offer } from '@mortise/sale';
import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { productPath } from '../paths.js';
import { Price, Thumbnail } from './parts.js';
import { canBuy } from './stock-note.js';

/** One product in a list. */
export interface ProductCardProps {
  readonly offer: Offer;
}

export function ProductCard({ offer }: ProductCardProps, { t }: View): VNode {
  const byPrice = offer.variants.toSorted((a, b) => a.price.amount - b.price.amount);
  const [cheapest] = byPrice;
  return (
    <>
      <a href={productPath(offer.handle)}>
        <Thumbnail url={offer.images[0]?.url} />
        <span class="name">{offer.name}</span>
      </a>
      <p>
        {cheapest?.price.amount !== byPrice.at(-1)?.price.amount && `${t('From')} `}
        {cheapest && <Price variant={cheapest} />}{' '}
        {!offer.variants.some(canBuy) && <span class="badge">{t('Sold out')}</span>}
      </p>
    </>
  );
}
