import { thumbnailOf } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { alternatesOf, listedAddress } from './markets/alternates.js';
import type { ShopPage, ShopVisit } from './visit.js';

/** The head is not a view, so that no theme can lose the canonical link. */
export function Head({
  page,
  visit,
}: {
  readonly page: ShopPage;
  readonly visit: ShopVisit;
}): VNode {
  const { title, description, canonical, jsonLd } = page;
  const { assets, settings } = visit.look;
  const { name: shopName, logo } = settings;
  return (
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title === shopName ? title : `${title} · ${shopName}`}</title>
      {description && <meta name="description" content={description} />}
      {canonical ? (
        <link rel="canonical" href={listedAddress(visit, canonical)} />
      ) : (
        <meta name="robots" content="noindex" />
      )}
      {alternatesOf(page, visit).map(({ hreflang, href }) => (
        <link rel="alternate" hreflang={hreflang} href={href} />
      ))}
      {assets.sheets.map((href) => (
        <link rel="stylesheet" href={href} />
      ))}
      <script type="module" src={assets.script} />
      <link rel="icon" href={thumbnailOf(logo) || 'data:,'} />
      {jsonLd && (
        <script
          type="application/ld+json"
          dangerouslySetInnerHTML={{ __html: JSON.stringify(jsonLd).replaceAll('<', '\\u003c') }}
        />
      )}
    </head>
  );
}
