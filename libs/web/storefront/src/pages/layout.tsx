import type { ComponentChildren, VNode } from 'preact';

/** What every page shows around its content. */
export interface Frame {
  readonly shopName: string;
  readonly basketUnits: number;
}

interface LayoutProps {
  readonly frame: Frame;
  readonly title: string;
  readonly search?: string;
  readonly children: ComponentChildren;
}

export function Layout({ frame, title, search = '', children }: LayoutProps): VNode {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · ${frame.shopName}`}</title>
        <link rel="stylesheet" href="/shop.css" />
        <link rel="icon" href="data:," />
      </head>
      <body>
        <header class="masthead">
          <a class="brand" href="/">
            {frame.shopName}
          </a>
          <form role="search" action="/">
            <input
              type="search"
              name="q"
              value={search}
              aria-label="Search products"
              placeholder="Search products"
            />
            <button class="quiet">Search</button>
          </form>
          <a href="/basket">Basket{frame.basketUnits > 0 && ` (${frame.basketUnits})`}</a>
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}

export function Alert({ message }: { readonly message: string | undefined }): VNode | null {
  return message ? (
    <p class="alert" role="alert">
      {message}
    </p>
  ) : null;
}

export function Picture({
  url,
  alt = '',
}: {
  readonly url?: string | null | undefined;
  readonly alt?: string | undefined;
}): VNode {
  return <div class="picture">{url && <img src={url} alt={alt} loading="lazy" />}</div>;
}

export function productPath(handle: string): string {
  return `/products/${encodeURIComponent(handle)}`;
}
