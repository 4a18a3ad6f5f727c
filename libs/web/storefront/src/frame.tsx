import type { Category } from '@mortise/product';
import { slots, type Frame } from '@mortise/web-kit';
import type { ComponentChildren } from 'preact';
import { Head } from './head.js';
import { languageAddress, withoutMarket } from './markets/addressing.js';
import type { LinkedCategories } from './markets/linked-categories.js';
import type { StorefrontNeeds } from './needs.js';
import { childrenOf, linksTo } from './paths.js';
import { FooterLinks } from './views/layout.js';
import { MarketSwitcher } from './views/markets.js';
import type { ShopPage, ShopVisit } from './visit.js';

const MOST_IN_MENU = 6;

export function frameFor(
  needs: StorefrontNeeds,
  linkedCategories: LinkedCategories,
): Frame<ShopVisit> {
  const { signIn } = needs;
  const entries = needs.menu.filter(({ permission }) => permission === undefined);

  return async (page: ShopPage, visit, notice) => {
    const { view, views, basket, customer, request, editions, market } = visit;
    const { settings } = visit.look;
    const { t } = view;
    // An error page must not need the database.
    const top: readonly Category[] =
      visit.reply.statusCode >= 500 ? [] : childrenOf(await linkedCategories(visit, ''));
    const menu = [
      { label: t('All products'), href: '/search' },
      ...(top.length > MOST_IN_MENU
        ? [{ label: t('Categories'), href: '/categories' }]
        : linksTo(top)),
      ...entries.map(({ label, href }) => ({ label: t(label), href })),
    ];
    const here = request.method === 'GET' ? view.address : '/';
    const [links, footer] = await Promise.all([
      visit.slot(slots.footerLinks, {}),
      visit.slot(slots.footer, {}),
    ]);
    const locales = editions.localesOf(market);
    const Switcher = editions.markets.length > 1 ? switcherFor(page, visit, here) : undefined;
    return (
      <html lang={view.locale}>
        <Head page={page} visit={visit} />
        <body>
          <views.Layout
            shopName={settings.name}
            tagline={t(settings.tagline)}
            logo={settings.logo}
            menu={menu}
            search={visit.query.text('q')}
            basketUnits={
              basket?.status === 'open'
                ? basket.lines.reduce((units, { quantity }) => units + quantity, 0)
                : 0
            }
            account={
              signIn &&
              (customer
                ? { label: t('Account'), href: '/account' }
                : { label: t('Sign in'), href: '/account/sign-in' })
            }
            languages={
              locales.length > 1
                ? locales.map((locale) => ({
                    locale,
                    label: nameOf(locale),
                    href: languageAddress(visit, here, locale),
                  }))
                : []
            }
            switcher={Switcher && <Switcher />}
            footer={
              <>
                <FooterLinks title={t('Information')}>{links}</FooterLinks>
                {footer}
              </>
            }
          >
            {view.refused && (
              <p class="alert" role="alert">
                {Object.keys(view.refused.problem.fields ?? {}).some((name) => visit.form.has(name))
                  ? t('Check the marked fields.')
                  : view.explain(view.refused.problem)}
              </p>
            )}
            {notice && (
              <p class="notice" role="status">
                {notice}
              </p>
            )}
            {page.body}
          </views.Layout>
          {Switcher && <Switcher />}
        </body>
      </html>
    );
  };
}

/** It is drawn where it first stands, so a theme's layout that leaves it out has it at the page's end. */
function switcherFor(page: ShopPage, visit: ShopVisit, here: string): () => ComponentChildren {
  let isDrawn = false;
  // A sale is always shown in its own market.
  const next = here.startsWith('/sales/') ? '/' : withoutMarket(here);
  return () => {
    if (isDrawn) return null;
    isDrawn = true;
    const { editions, market } = visit;
    return (
      <MarketSwitcher markets={editions.markets} chosen={market} next={next} only={page.markets} />
    );
  };
}

const languageNames = new Map<string, string>();

/** A language's name for itself. */
function nameOf(locale: string): string {
  const name =
    languageNames.get(locale) ??
    new Intl.DisplayNames(locale, { type: 'language' }).of(locale.split('-')[0] ?? locale) ??
    locale;
  languageNames.set(locale, name);
  return name;
}
