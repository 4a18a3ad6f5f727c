import {
  languageName,
  languageTag,
  type AdminVisit,
  type Input,
  type Page,
  type View,
} from '@mortise/web-kit';
import type { ComponentChildren, VNode } from 'preact';

export const HOME = '/admin/translations';

/** What there is to translate in each language, by the last part of its path. */
export type Section = 'products' | 'categories' | 'options' | 'filters';

export function sectionsIn({ t }: View): [Section, string][] {
  return [
    ['products', t('Products')],
    ['categories', t('Categories')],
    ['options', t('Options')],
    ['filters', t('Other filters')],
  ];
}

export function pathOf(language: string, section: Section): string {
  return `${HOME}/${language}/${section}`;
}

export function productPath(language: string, handle: string): string {
  return `${pathOf(language, 'products')}/${encodeURIComponent(handle)}`;
}

export function languageIn({ params }: AdminVisit): string {
  return languageTag(params.text('language'));
}

/** A list has only what is still to translate, unless its query asks for all. */
export function showsAll(query: Input): boolean {
  return query.text('show') === 'all';
}

/** A section's list, below the way to the other sections and a search. */
export function sectionPage(visit: AdminVisit, section: Section, list: ComponentChildren): Page {
  const { view, query } = visit;
  const { t } = view;
  const language = languageIn(visit);
  return {
    title: t('Translations: {language}', { language: languageName(language, view.locale) }),
    body: (
      <>
        <nav class="toolbar" aria-label={t('Translations')}>
          {sectionsIn(view).map(([other, label]) => (
            <a
              class={other === section ? 'button' : 'button quiet'}
              href={pathOf(language, other)}
              aria-current={other === section ? 'page' : undefined}
            >
              {label}
            </a>
          ))}
        </nav>
        <form class="toolbar" role="search">
          <input
            type="search"
            name="q"
            value={query.text('q')}
            aria-label={t('Search')}
            placeholder={t('Search')}
          />
          <select name="show" aria-label={t('Status')}>
            <option value="">{t('Still to translate')}</option>
            <option value="all" selected={showsAll(query)}>
              {t('Translated or not')}
            </option>
          </select>
          <button class="quiet">{t('Filter')}</button>
        </form>
        {list}
      </>
    ),
  };
}

export function NothingListed({ query }: { readonly query: Input }, { t }: View): VNode {
  const isWhole = !showsAll(query) && query.text('q') === '' && query.text('cursor') === '';
  return (
    <p class="empty">{isWhole ? t('Nothing is left to translate here.') : t('Nothing here.')}</p>
  );
}
