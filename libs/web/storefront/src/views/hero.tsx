import type { Offer } from '@mortise/sale';
import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { Thumbnail } from './parts.js';

/** The top of the home page. */
export interface HeroProps {
  readonly shopName: string;
  readonly tagline: string;
  /** The newest products. */
  readonly offers: readonly Offer[];
}

export function Hero({ shopName, tagline, offers }: HeroProps, { t }: View): VNode {
  return (
    <section class="hero">
      <div>
        <h1>{shopName}</h1>
        <p>{tagline}</p>
        <a class="button" href="/search">
          {t('Browse the shop')}
        </a>
      </div>
      <div class="pictures">
        {offers
          .flatMap(({ images }) => images.slice(0, 1))
          .slice(-2)
          .map(({ url }) => (
            <Thumbnail url={url} />
          ))}
      </div>
    </section>
  );
}
