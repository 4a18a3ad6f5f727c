import type { Category } from '@mortise/product';
import { originOf, slots, thumbnailOf, withQuery, type Frame, type Page } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { Assets } from './assets.js';
import type { BrowsingNeeds } from './needs.js';
import { childrenOf, linksTo } from './paths.js';
import { FooterLinks } from './views/layout.js';
import type { ShopVisit } from './visit.js';

const MOST_IN_MENU = 6;

/** The head is not a view, so that no theme can lose the canonical link. */
export function frameFor(needs: BrowsingNeeds, assets: Assets): Frame<ShopVisit> {
  const { settings, web, signIn, categoriesFor } = needs;
  const entries = needs.menu.filter(({ permission }) => permission === undefined);
  const languages = web.locales.map((locale) => ({
    locale,
    label:
      new Intl.DisplayNames(locale, { type: 'language' }).of(locale.split('-')[0] ?? locale) ??
      locale,
  }));

  return async (page, visit, notice) => {
    const { view, views, basket, customer, request } = visit;
    const { t } = view;
    // An error page must not need the database.
    const top: readonly Category[] =
      visit.reply.statusCode >= 500 ? [] : childrenOf(await categoriesFor(visit));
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
    return (
      <html lang={view.locale}>
        <Head
          page={page}
          shopName={settings.name}
          origin={originOf(request, web)}
          assets={assets}
          logo={settings.logo}
        />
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
              languages.length > 1
                ? languages.map((one) => ({
                    ...one,
                    href: withQuery(here, { locale: one.locale }),
                  }))
                : []
            }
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
        </body>
      </html>
    );
  };
}

interface HeadProps {
  readonly page: Page;
  readonly shopName: string;
  readonly origin: string;
  readonly assets: Assets;
  readonly logo: string;
}

function Head({
  page: { title, description, canonical, jsonLd },
  shopName,
  origin,
  assets,
  logo,
}: HeadProps): VNode {
  return (
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>{title === shopName ? title : `${title} · ${shopName}`}</title>
      {description && <meta name="description" content={description} />}
      {canonical ? (
        <link rel="canonical" href={origin + canonical} />
      ) : (
        <meta name="robots" content="noindex" />
      )}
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
