import type { Offer } from '@mortise/sale';
import { slots } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { cheapestVariant } from '../variant-choice.js';
import type { ShopVisit } from '../visit.js';

/** A note on the price follows its card and is not passed to it, so that a theme's own card cannot lose it. */
export function cardsOf(
  offers: readonly Offer[],
  { views, slot, audience: { market } }: ShopVisit,
): Promise<VNode[]> {
  return Promise.all(
    offers.map(async (offer) => {
      const variantId = cheapestVariant(offer)?.id;
      return (
        <>
          <views.ProductCard offer={offer} />
          <div class="price-note">
            {variantId && (await slot(slots.listPriceNote, { offer, variantId, market }))}
          </div>
        </>
      );
    }),
  );
}
