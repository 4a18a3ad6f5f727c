import type { OfferedVariant, PricedBasket } from '@mortise/sale';
import { thumbnailOf, type Page, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import type { Link } from '../paths.js';

/** A small picture beside a name that says what it shows. */
export function Thumbnail({ url }: { readonly url?: string | null | undefined }): VNode {
  return <div class="picture">{url && <img src={thumbnailOf(url)} alt="" loading="lazy" />}</div>;
}

export function Price(
  { variant: { price, compareAtPrice } }: { readonly variant: OfferedVariant },
  { money, t }: View,
): VNode {
  return (
    <span class="price">
      {money(price)}{' '}
      {compareAtPrice && compareAtPrice.amount > price.amount && (
        <s>
          <span class="unseen">{t('Before:')} </span>
          {money(compareAtPrice)}
        </s>
      )}
    </span>
  );
}

export function Chips({ links }: { readonly links: readonly Link[] }): VNode | null {
  return links.length === 0 ? null : (
    <ul class="chips">
      {links.map(({ label, href }) => (
        <li>
          <a href={href}>{label}</a>
        </li>
      ))}
    </ul>
  );
}

export function Trail({ links }: { readonly links: readonly Link[] }, { t }: View): VNode | null {
  return links.length === 0 ? null : (
    <nav class="trail" aria-label={t('Categories')}>
      {links.map(({ label, href }) => (
        <a href={href}>{label}</a>
      ))}
    </nav>
  );
}

/** Why a basket cannot be checked out as it is. */
export function Objections(
  { basket }: { readonly basket: PricedBasket },
  { explain }: View,
): VNode {
  return (
    <>
      {basket.objections?.map((detail) => (
        <p class="alert">{explain({ code: 'basket-refused', detail })}</p>
      ))}
    </>
  );
}

export function narrowPage(title: string, content: ComponentChildren): Page {
  return {
    title,
    body: (
      <div class="narrow">
        <h1>{title}</h1>
        {content}
      </div>
    ),
  };
}
