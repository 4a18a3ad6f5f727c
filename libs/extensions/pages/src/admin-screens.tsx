import {
  Check,
  Field,
  type AdminScreens,
  type AdminVisit,
  type Page,
  type Records,
  type View,
} from '@mortise/web-kit';
import type { VNode } from 'preact';
import { rendered } from './markdown.js';
import { PAGES_LOCK } from './page-store.js';
import { checked, handleFor, inOrder, invalidPage, pathOf, places, type ShopPage } from './page.js';
import { FILE, addFileScreen, type FileNeeds } from './file-screen.js';
import { addTranslationScreen, translationsOf } from './translation-screen.js';

const PREVIEW = '/admin/pages/-/preview';

export function createAdminScreens(needs: FileNeeds): AdminScreens {
  return {
    register(admin) {
      admin.records(recordsOf(needs));
      addTranslationScreen(admin, needs);
      addFileScreen(admin, needs);
      admin.action(PREVIEW, 'pages.edit', preview);
    },
  };
}

function recordsOf(needs: FileNeeds): Records<ShopPage> {
  const { store } = needs;
  return {
    path: '/admin/pages',
    title: 'Pages',
    singular: 'page',
    intro:
      'The first four are places for the texts that many countries require. You supply the texts.',
    permissions: { view: 'pages.view', edit: 'pages.edit' },
    lock: PAGES_LOCK,
    columns: [
      { label: 'Title', value: ({ title }) => title },
      { label: 'Web address', value: pathOf },
      { label: 'Status', cell: (page, view) => <span class="badge">{statusOf(page, view)}</span> },
    ],
    async list({ view: { t } }) {
      const stored = await store.all();
      const empty = places.filter((place) => !stored.some(({ handle }) => handle === place.handle));
      return inOrder([...stored, ...empty.map((place) => ({ ...place, title: t(place.title) }))]);
    },
    below: ({ view: { t } }) => (
      <p>
        <a href={FILE}>{t('Export and import pages')}</a>
      </p>
    ),
    idOf: ({ handle }) => handle,
    nameOf: ({ title }) => title,
    fields: (page, { view }) => fieldsOf(page, view),
    more: async (page, { view, view: { t } }) =>
      page.text !== '' && (
        <>
          {await translationsOf(needs, page, view)}
          <section class="panel">
            <h2>{t('As saved')}</h2>
            {page.published && (
              <p>
                <a href={pathOf(page)}>{t('See it in the shop')}</a>
              </p>
            )}
            {await rendered(page.text)}
          </section>
        </>
      ),
    async save({ form }, page) {
      const title = form.text('title');
      const handle = page?.handle ?? (form.text('handle') || handleFor(title));
      if (!page && (await store.find(handle)))
        throw invalidPage('handle', 'Another page has this address.');
      return store.save({
        handle,
        title,
        text: form.text('text'),
        published: form.flag('published'),
        inFooter: form.flag('inFooter'),
        withOrder: form.flag('withOrder'),
      });
    },
    remove: ({ handle }) => store.remove(handle),
  };
}

function fieldsOf(page: ShopPage | undefined, { t }: View): VNode {
  return (
    <>
      {/* The Enter key presses a form's first button, which must save and not preview. */}
      <div hidden>
        <button />
      </div>
      <div class="fields">
        <Field name="title" label={t('Title')} value={page?.title} required />
        {!page && (
          <Field
            name="handle"
            label={t('Web address')}
            hint={t('What follows /pages/. If empty, it is made from the title.')}
          />
        )}
      </div>
      <Field
        name="text"
        type="lines"
        label={t('Text')}
        value={page?.text}
        hint={t(
          'Markdown: ## Heading, **bold**, - list item, [link](https://example.com). HTML is shown as text.',
        )}
      />
      <p>
        <button class="quiet" formaction={PREVIEW} formtarget="_blank" formnovalidate>
          {t('Preview in a new tab')}
        </button>
      </p>
      <Check name="published" label={t('Published')} checked={page?.published} />
      <Check name="inFooter" label={t('Link it in the footer')} checked={page?.inFooter ?? true} />
      <Check
        name="withOrder"
        label={t('Link it at checkout and in the confirmation mail')}
        checked={page?.withOrder}
      />
    </>
  );
}

async function preview({ form, view: { t } }: AdminVisit): Promise<Page> {
  const { title, text } = checked({
    ...{ handle: 'preview', published: false, inFooter: false, withOrder: false },
    title: form.text('title') || t('Preview'),
    text: form.text('text'),
  });
  return {
    title,
    body: (
      <>
        <p class="notice">{t('This is a preview. Nothing has been saved.')}</p>
        <article class="panel">{await rendered(text)}</article>
      </>
    ),
  };
}

function statusOf({ published, text }: ShopPage, { t }: View): string {
  if (published) return t('Published');
  return text === '' ? t('Not written') : t('Draft');
}
