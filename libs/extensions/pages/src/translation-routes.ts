import type { Database } from '@mortise/database';
import { pageOf, type Api } from '@mortise/web-kit';
import { z } from 'zod';
import { locked, type PageStore } from './page-store.js';
import { noSuchPage } from './page.js';

const PATH = '/api/admin/pages/:handle/translations';
const params = z.object({
  handle: z.string(),
  language: z.string().describe('A tag such as de or de-CH.'),
});
const words = z.strictObject({ title: z.string(), text: z.string().describe('Markdown.') });
const translation = params.extend(words.shape).meta({ id: 'PageTranslation' });

export function translationRoutes(
  api: Api,
  { store, database }: { readonly store: PageStore; readonly database: Database },
): void {
  api.get(
    PATH,
    {
      config: { permission: 'pages.view' },
      schema: {
        operationId: 'listPageTranslations',
        summary: "A page's translations, with no fall-back",
        params: params.pick({ handle: true }),
        response: { 200: pageOf(translation) },
      },
    },
    async ({ params: { handle } }) => {
      if (!(await store.find(handle))) throw noSuchPage();
      return { items: await store.translations(handle), nextCursor: null };
    },
  );
  api.put(
    `${PATH}/:language`,
    {
      config: { permission: 'pages.edit' },
      schema: {
        operationId: 'setPageTranslation',
        summary: 'Translates a page. A text that is left out stays, and an empty one is removed',
        params,
        body: words.partial(),
        response: { 200: translation },
      },
    },
    ({ params: { handle, language }, body }) =>
      locked(database, () => store.translate(handle, language, body)),
  );
  api.delete(
    `${PATH}/:language`,
    {
      config: { permission: 'pages.edit' },
      schema: {
        operationId: 'removePageTranslation',
        summary: "Removes a page's translation",
        params,
        response: { 200: translation },
      },
    },
    ({ params: { handle, language } }) =>
      locked(database, () => store.translate(handle, language, { title: '', text: '' })),
  );
}
