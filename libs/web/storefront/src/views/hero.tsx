import type { Offer } from '@mortise/sale';
import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { Icon } from './icon.js';

/** The top of the home page. */
export interface HeroProps {
  readonly shopName: string;
  readonly tagline: string;
  /** The address of the picture that the merchant chose for this place. */
  readonly banner?: string;
  /** The newest products. */
  readonly offers: readonly Offer[];
}

export function Hero({ shopName, tagline, banner, offers }: HeroProps, { t }: View): VNode {
  // The last of the newest are furthest from their own cards, which follow.
  const pictures = banner
    ? [banner]
    : offers.flatMap(({ images }) => images[0]?.url ?? []).slice(-3);
  return (
    <section class="hero">
      <div class="pitch">
        <h1>{shopName}</h1>
        {tagline && <p>{tagline}</p>}
        <a class="button" href="/search">
          {t('Browse the shop')}
          <Icon name="arrow" />
        </a>
      </div>
      {pictures.length > 0 && (
        <div class="pictures">
          {pictures.map((url) => (
            <div class="picture">
              <img src={url} alt="" />
            </div>
          ))}
        </div>
      )}
    </section>
  );
}
