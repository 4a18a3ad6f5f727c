import type { Database } from '@mortise/database';
import type { MarketDirectory } from '@mortise/product';
import {
  Form,
  Grid,
  TranslationField,
  changedTranslations,
  languageName,
  languagesToTranslate,
  type AdminArea,
  type AdminVisit,
  type Column,
  type Page,
  type View,
  type WebSettings,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import { rendered } from './markdown.js';
import { locked, type PageStore } from './page-store.js';
import { noSuchPage, type PageTranslation, type ShopPage } from './page.js';

const pathOf = (handle: string, language: string): string =>
  `/admin/pages/${handle}/translations/${language}`;

export interface TranslationNeeds {
  readonly store: PageStore;
  readonly database: Database;
  readonly web: WebSettings;
  readonly markets: MarketDirectory | undefined;
}

/** Gives a page's translation for each language on offer, which is empty if it has none. */
export async function offeredTranslations({
  store,
  web,
  markets,
}: TranslationNeeds): Promise<(handle: string) => PageTranslation[]> {
  const stored = await store.translations();
  const ofMarkets = (await markets?.list())?.flatMap(({ locale }) => locale ?? []) ?? [];
  const languages = languagesToTranslate(
    [...web.locales, ...ofMarkets],
    stored.map(({ language }) => language),
  );
  return (handle) =>
    languages.map(
      (language) =>
        stored.find((one) => one.handle === handle && one.language === language) ?? {
          handle,
          language,
          title: '',
          text: '',
        },
    );
}

/** Lists a page's translations on its own screen. Each leads to its form. */
export async function translationsOf(
  needs: TranslationNeeds,
  { handle }: ShopPage,
  { t, locale }: View,
): Promise<VNode | false> {
  const items = (await offeredTranslations(needs))(handle);
  const missing = <span class="badge">{t('Not translated')}</span>;
  const columns: Column<PageTranslation>[] = [
    {
      label: 'Language',
      cell: ({ language }) => (
        <a href={pathOf(handle, language)}>{languageName(language, locale)}</a>
      ),
    },
    { label: 'Title', cell: ({ title }) => title || missing },
    { label: 'Text', cell: ({ text }) => (text ? t('Translated') : missing) },
  ];
  return (
    items.length > 0 && (
      <section>
        <h2>{t('Translations')}</h2>
        <Grid label="Translations" columns={columns} page={{ items, nextCursor: null }} />
      </section>
    )
  );
}

export function addTranslationScreen(
  admin: AdminArea,
  { store, database }: TranslationNeeds,
): void {
  const path = pathOf(':handle', ':language');
  const show = (visit: AdminVisit): Promise<Page> => translationPage(store, visit);
  admin.page(path, 'pages.view', show);
  admin.action(
    path,
    'pages.edit',
    ({ params, form, view }) =>
      locked(database, async () => {
        const { handle, language, title, text } = await store.translation(
          params.raw('handle'),
          params.raw('language'),
        );
        const changed = changedTranslations(form, new Map(Object.entries({ title, text })));
        await store.translate(handle, language, Object.fromEntries(changed));
        const name = (await store.find(handle))?.title ?? handle;
        const notice = view.t('The translation of “{name}” is saved.', { name });
        return { redirect: pathOf(handle, language), notice };
      }),
    show,
  );
}

async function translationPage(
  store: PageStore,
  { params, staff, view }: AdminVisit,
): Promise<Page> {
  const { t, locale } = view;
  const page = await store.find(params.raw('handle'));
  if (!page) throw noSuchPage();
  const { handle, language, title, text } = await store.translation(
    page.handle,
    params.raw('language'),
  );
  const canEdit = staff.can('pages.edit');
  return {
    title: `${page.title} · ${languageName(language, locale)}`,
    body: (
      <>
        <Form class="panel" action={pathOf(handle, language)}>
          <p class="muted">{t('Shoppers see the original wherever a translation is empty.')}</p>
          <fieldset class="description" disabled={!canEdit}>
            <TranslationField name="title" label={t('Title')} original={page.title} value={title} />
            <TranslationField
              name="text"
              type="lines"
              label={t('Text')}
              original={page.text}
              value={text}
              hint={t(
                'Markdown: ## Heading, **bold**, - list item, [link](https://example.com). HTML is shown as text.',
              )}
            />
          </fieldset>
          <div class="actions">
            {canEdit && <button>{t('Save')}</button>}
            <a href={`/admin/pages/${handle}`}>{t('Back')}</a>
          </div>
        </Form>
        {text !== '' && (
          <section class="panel">
            <h2>{t('As saved')}</h2>
            <div lang={language}>{await rendered(text)}</div>
          </section>
        )}
      </>
    ),
  };
}
