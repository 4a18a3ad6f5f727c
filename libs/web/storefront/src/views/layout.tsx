import type { View } from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';
import type { Link } from '../paths.js';
import { Icon } from './icon.js';

/** What every page shows around its content. */
export interface LayoutProps {
  readonly shopName: string;
  readonly tagline?: string;
  /** The address of a picture to show in place of the name. */
  readonly logo?: string;
  readonly menu: readonly Link[];
  readonly search: string;
  readonly basketUnits: number;
  /** Absent in a shop without accounts. */
  readonly account: Link | undefined;
  readonly languages: readonly (Link & { readonly locale: string })[];
  /** The form that changes the market. A shop with one has none. If a layout leaves it out, it comes after the layout. */
  readonly switcher?: ComponentChildren;
  /** What modules have put in the footer, their links first. */
  readonly footer: ComponentChildren;
  readonly children?: ComponentChildren;
}

export function Layout(props: LayoutProps, { t }: View): VNode {
  return (
    <>
      <a class="skip" href="#content">
        {t('Skip to content')}
      </a>
      <Masthead {...props} />
      <main id="content">{props.children}</main>
      <Footer {...props} />
    </>
  );
}

function Masthead(
  { shopName, logo, menu, search, basketUnits, account }: LayoutProps,
  { t, address }: View,
): VNode {
  const [path = ''] = address.split('?');
  const current = (href: string): 'page' | 'true' | undefined =>
    path === href ? 'page' : path.startsWith(`${href}/`) ? 'true' : undefined;
  return (
    <header class="masthead">
      <a class="brand" href="/">
        {logo ? <img class="logo" src={logo} alt={shopName} /> : shopName}
      </a>
      <form class="finder" role="search" action="/search">
        <input
          type="search"
          name="q"
          value={search}
          aria-label={t('Search products')}
          placeholder={t('Search products')}
        />
        <button>
          <Icon name="search" />
          <span class="unseen">{t('Search')}</span>
        </button>
      </form>
      <div class="personal">
        {account && (
          <a class="with-icon" href={account.href}>
            <Icon name="account" />
            <span class="word">{account.label}</span>
          </a>
        )}
        <a class="with-icon" href="/basket">
          <Icon name="basket" />
          <span class="word">{t('Basket')}</span>{' '}
          {basketUnits > 0 && <span class="count">{basketUnits}</span>}
        </a>
      </div>
      <nav aria-label={t('Shop')}>
        {menu.map(({ label, href }) => (
          <a href={href} aria-current={current(href)}>
            {label}
          </a>
        ))}
      </nav>
    </header>
  );
}

function Footer(
  { shopName, tagline, menu, account, languages, switcher, footer }: LayoutProps,
  { t, locale }: View,
): VNode {
  const own = [...(account ? [account] : []), { label: t('Basket'), href: '/basket' }];
  return (
    <footer>
      <div class="footer-columns">
        <div class="footer-about">
          <p class="footer-name">{shopName}</p>
          {tagline && <p>{tagline}</p>}
        </div>
        <FooterLinks title={t('Shop')}>{menu.map(listed)}</FooterLinks>
        <FooterLinks title={t('Your shopping')}>{own.map(listed)}</FooterLinks>
        <div class="footer-more">{footer}</div>
      </div>
      <div class="footer-end">
        <span>© {shopName}</span>
        {switcher}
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
      </div>
    </footer>
  );
}

/** A column of the footer. The style sheet hides one that has no items. */
export function FooterLinks({
  title,
  children,
}: {
  readonly title: string;
  readonly children?: ComponentChildren;
}): VNode {
  return (
    <div class="footer-links">
      <p class="eyebrow">{title}</p>
      <ul>{children}</ul>
    </div>
  );
}

function listed({ label, href }: Link): VNode {
  return (
    <li>
      <a href={href}>{label}</a>
    </li>
  );
}
