import type { Pages, SaleMailPart, View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { rendered } from './markdown.js';
import type { PageStore } from './page-store.js';
import { noSuchPage, pathOf } from './page.js';

export interface StoreNeeds {
  readonly store: PageStore;
}

export function createShopPages({ store }: StoreNeeds): Pages {
  return {
    paths: async () => (await store.links()).map(pathOf),
    givesWay: true,
    register(site) {
      site.page('/pages/:handle', async ({ params, view }) => {
        const page = await store.find(params.raw('handle'), view.locale);
        if (!page?.published) throw noSuchPage();
        return {
          title: page.title,
          canonical: pathOf(page),
          body: (
            <article class="article">
              <h1>{page.title}</h1>
              {await rendered(page.text, view.link)}
            </article>
          ),
        };
      });
    },
  };
}

export async function footerLinks(
  { store }: StoreNeeds,
  _props: object,
  { locale }: View,
): Promise<VNode[]> {
  return (await store.recentLinks(locale))
    .filter(({ inFooter }) => inFooter)
    .map((page) => (
      <li>
        <a href={pathOf(page)}>{page.title}</a>
      </li>
    ));
}

/** The links open another tab, so that what was typed into the checkout stays. */
export async function checkoutLinks(
  { store }: StoreNeeds,
  _props: object,
  { t, locale }: View,
): Promise<VNode | false> {
  const pages = (await store.recentLinks(locale)).filter(({ withOrder }) => withOrder);
  return (
    pages.length > 0 && (
      <p class="muted">
        {t('Please read before you order:')}{' '}
        {pages.map((page, index) => [
          index > 0 && ', ',
          <a href={pathOf(page)} target="_blank">
            {page.title}
          </a>,
        ])}
      </p>
    )
  );
}

export function createMailLinks({ store }: StoreNeeds): SaleMailPart {
  return async ({ occasion, locale }) => {
    if (occasion !== 'confirmation') return undefined;
    const pages = (await store.links(locale)).filter(
      ({ handle, withOrder }) => withOrder || handle === 'imprint',
    );
    return { links: pages.map((page) => ({ label: page.title, path: pathOf(page) })) };
  };
}
