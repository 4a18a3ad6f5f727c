import type { Database } from '@mortise/database';
import { languageTag, pageOf, type Api, type ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import { htmlOf } from './markdown.js';
import { locked, type PageStore } from './page-store.js';
import { blankPage, noSuchPage } from './page.js';
import { translationRoutes } from './translation-routes.js';

const link = z.object({
  handle: z.string(),
  title: z.string(),
  inFooter: z.boolean(),
  withOrder: z.boolean().describe('Whether it is linked at checkout and in the confirmation mail.'),
});
const page = link
  .extend({ text: z.string().describe('Markdown.'), published: z.boolean() })
  .meta({ id: 'ShopPage' });
const body = z.strictObject({
  title: z.string(),
  text: page.shape.text,
  published: z.boolean().optional().describe('A draft, if left out.'),
  inFooter: z.boolean().optional().describe('True, if left out.'),
  withOrder: z
    .boolean()
    .optional()
    .describe('If left out, true only for terms, privacy and withdrawal.'),
});
const params = z.object({ handle: z.string() });

const querystring = z.object({
  locale: z.string().optional().describe("Such as de-CH. The shop's first language, if left out."),
});

interface RoutesNeeds {
  readonly store: PageStore;
  readonly database: Database;
}

export function createApiRoutes(needs: RoutesNeeds): ApiRoutes {
  return {
    register(api) {
      publicRoutes(api, needs);
      adminRoutes(api, needs);
      translationRoutes(api, needs);
    },
  };
}

function publicRoutes(api: Api, { store }: RoutesNeeds): void {
  const localeIn = ({ locale }: z.infer<typeof querystring>): string | undefined =>
    locale ? languageTag(locale) : undefined;

  api.get(
    '/api/pages',
    {
      schema: {
        operationId: 'listPages',
        summary: 'The published pages',
        querystring,
        response: { 200: pageOf(link) },
      },
    },
    async ({ query }) => ({ items: await store.links(localeIn(query)), nextCursor: null }),
  );
  api.get(
    '/api/pages/:handle',
    {
      schema: {
        operationId: 'getPage',
        summary: 'A published page, as HTML',
        params,
        querystring,
        response: { 200: link.extend({ html: z.string() }) },
      },
    },
    async (request) => {
      const found = await store.find(request.params.handle, localeIn(request.query));
      if (!found?.published) throw noSuchPage();
      return { ...found, html: await htmlOf(found.text) };
    },
  );
}

function adminRoutes(api: Api, { store, database }: RoutesNeeds): void {
  api.get(
    '/api/admin/pages',
    {
      config: { permission: 'pages.view' },
      schema: {
        operationId: 'listAllPages',
        summary: 'Every page, drafts included',
        response: { 200: pageOf(page) },
      },
    },
    async () => ({ items: await store.all(), nextCursor: null }),
  );
  api.put(
    '/api/admin/pages/:handle',
    {
      config: { permission: 'pages.edit' },
      schema: {
        operationId: 'putPage',
        summary: 'Creates or replaces a page',
        params,
        body,
        response: { 200: page },
      },
    },
    (request) => {
      const { handle } = request.params;
      const usual = blankPage(handle).withOrder;
      const { title, text, published = false, inFooter = true, withOrder = usual } = request.body;
      return locked(database, () =>
        store.save({ handle, title, text, published, inFooter, withOrder }),
      );
    },
  );
  api.delete(
    '/api/admin/pages/:handle',
    {
      config: { permission: 'pages.edit' },
      schema: {
        operationId: 'removePage',
        summary: 'Removes a page',
        params,
        response: { 200: z.object({}) },
      },
    },
    (request) => locked(database, () => store.remove(request.params.handle)).then(() => ({})),
  );
}
