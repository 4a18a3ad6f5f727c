import type { View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import type { Link } from '../paths.js';

/** What every page shows around its content. */
export interface LayoutProps {
  readonly shopName: string;
  readonly menu: readonly Link[];
  readonly search: string;
  readonly basketUnits: number;
  /** Absent in a shop without accounts. */
  readonly account: Link | undefined;
  readonly languages: readonly (Link & { readonly locale: string })[];
  readonly footer: ComponentChildren;
  readonly children?: ComponentChildren;
}

export function Layout(
  { shopName, menu, search, basketUnits, account, languages, footer, children }: LayoutProps,
  { t, address, locale }: View,
): VNode {
  return (
    <>
      <a class="skip" href="#content">
        {t('Skip to content')}
      </a>
      <header class="masthead">
        <a class="brand" href="/">
          {shopName}
        </a>
        <form role="search" action="/search">
          <input
            type="search"
            name="q"
            value={search}
            aria-label={t('Search products')}
            placeholder={t('Search products')}
          />
          <button class="quiet">{t('Search')}</button>
        </form>
        <div class="personal">
          {account && <a href={account.href}>{account.label}</a>}
          <a href="/basket">
            {t('Basket')} {basketUnits > 0 && <span class="count">{basketUnits}</span>}
          </a>
        </div>
        <nav aria-label={t('Shop')}>
          {menu.map(({ label, href }) => (
            <a href={href} aria-current={address.split('?')[0] === href ? 'page' : undefined}>
              {label}
            </a>
          ))}
        </nav>
      </header>
      <main id="content">{children}</main>
      <footer>
        <span>{shopName}</span>
        {footer}
        <span class="actions">
          {languages.map((one) => (
            <a
              href={one.href}
              lang={one.locale}
              rel="nofollow"
              aria-current={one.locale === locale ? 'true' : undefined}
            >
              {one.label}
            </a>
          ))}
        </span>
      </footer>
    </>
  );
}
