import type { OfferedVariant, PricedBasket } from '@mortise/sale';
import { thumbnailOf, type Page, type View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import type { Link } from '../paths.js';
import { Icon } from './icon.js';

/** A small picture beside a name that says what it shows, or a stand-in if there is none. */
export function Thumbnail({ url }: { readonly url?: string | null | undefined }): VNode {
  return url ? (
    <div class="picture">
      <img src={thumbnailOf(url)} alt="" loading="lazy" />
    </div>
  ) : (
    <div class="picture stand-in">
      <Icon name="parcel" />
    </div>
  );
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

/** The way from the home page through the categories to `here`. */
export function Trail(
  { links, here }: { readonly links: readonly Link[]; readonly here: string },
  { t }: View,
): VNode {
  return (
    <nav class="trail" aria-label={t('Breadcrumbs')}>
      {[{ label: t('Home'), href: '/' }, ...links].map(({ label, href }) => (
        <a href={href}>{label}</a>
      ))}
      <span aria-current="page">{here}</span>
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
