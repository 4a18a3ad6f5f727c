import type { Glossary, ProductText } from '@mortise/product';
import { languageTag, pageOf, type Api, type ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import { PERMISSION, productAt, type EditingNeeds } from './editing.js';

const PRODUCT = '/api/admin/translations/:language/products/:handle';
const GLOSSARY = '/api/admin/translations/:language/glossary';
const config = { permission: PERMISSION };

const language = z.string().describe('A tag such as de or de-CH.');
const ofLanguage = z.object({ language });
const ofProduct = ofLanguage.extend({ handle: z.string() });
const textFields = { name: z.string().optional(), descriptionHtml: z.string().optional() };
const text = ofProduct.extend(textFields).meta({ id: 'ProductTranslation' });
const glossaryFields = z.strictObject({
  categories: z.record(z.string(), z.string()).describe("Names by the category's path."),
  terms: z
    .record(z.string(), z.string())
    .describe("By the catalogue's own text, whatever its case."),
});
const glossary = ofLanguage.extend(glossaryFields.shape).meta({ id: 'Glossary' });

export function createApiRoutes(needs: EditingNeeds): ApiRoutes {
  return {
    register(api) {
      api.get(
        '/api/admin/translations',
        {
          config,
          schema: {
            operationId: 'listTranslationLanguages',
            summary: 'The languages that the shop offers or has texts in',
            response: { 200: pageOf(ofLanguage) },
          },
        },
        async () => ({
          items: (await needs.offered()).map((tag) => ({ language: tag })),
          nextCursor: null,
        }),
      );
      productRoutes(api, needs);
      glossaryRoutes(api, needs);
    },
  };
}

function productRoutes(api: Api, { editor, catalog }: EditingNeeds): void {
  type Named = z.infer<typeof ofProduct>;
  const schema = { params: ofProduct, response: { 200: text } };

  async function read(named: Named): Promise<z.infer<typeof text>> {
    const tag = languageTag(named.language);
    const { handle } = await productAt(catalog, named.handle);
    return { language: tag, handle, ...(await editor.statedIn(tag, [handle])).get(handle) };
  }

  const change = (named: Named, words: ProductText): Promise<z.infer<typeof text>> =>
    editor.together(async () => {
      const { handle } = await productAt(catalog, named.handle);
      await editor.state(named.language, new Map([[handle, words]]));
      return read(named);
    });

  api.get(
    PRODUCT,
    {
      config,
      schema: {
        operationId: 'getProductTranslation',
        summary: "A product's own texts in a language, with no fall-back",
        ...schema,
      },
    },
    (request) => read(request.params),
  );
  api.put(
    PRODUCT,
    {
      config,
      schema: {
        operationId: 'setProductTranslation',
        summary: 'Translates a product. A text that is left out stays, and an empty one is removed',
        body: z.strictObject(textFields),
        ...schema,
      },
    },
    (request) => change(request.params, request.body),
  );
  api.delete(
    PRODUCT,
    {
      config,
      schema: {
        operationId: 'removeProductTranslation',
        summary: "Removes a product's texts in a language",
        ...schema,
      },
    },
    (request) => change(request.params, { name: '', descriptionHtml: '' }),
  );
}

function glossaryRoutes(api: Api, { editor }: EditingNeeds): void {
  const schema = { params: ofLanguage, response: { 200: glossary } };

  async function read(given: string): Promise<z.infer<typeof glossary>> {
    const { categories, terms } = await editor.glossaryStatedIn(given);
    return {
      language: languageTag(given),
      categories: Object.fromEntries(categories),
      terms: Object.fromEntries(terms),
    };
  }

  const change = (
    given: string,
    changesOf: (stated: Glossary) => Glossary,
  ): Promise<z.infer<typeof glossary>> =>
    editor.together(async () => {
      await editor.stateGlossary(given, changesOf(await editor.glossaryStatedIn(given)));
      return read(given);
    });
  const emptied = (texts: ReadonlyMap<string, string>): Map<string, string> =>
    new Map(Array.from(texts.keys(), (key) => [key, '']));

  api.get(
    GLOSSARY,
    {
      config,
      schema: {
        operationId: 'getGlossary',
        summary: 'The translated categories, options and filters of a language, with no fall-back',
        ...schema,
      },
    },
    (request) => read(request.params.language),
  );
  api.put(
    GLOSSARY,
    {
      config,
      schema: {
        operationId: 'setGlossary',
        summary: 'Changes a glossary. An entry that is left out stays, and an empty one is removed',
        body: glossaryFields.partial(),
        ...schema,
      },
    },
    ({ params, body: { categories = {}, terms = {} } }) =>
      change(params.language, () => ({
        categories: new Map(Object.entries(categories)),
        terms: new Map(Object.entries(terms)),
      })),
  );
  api.delete(
    GLOSSARY,
    {
      config,
      schema: {
        operationId: 'removeGlossary',
        summary: 'Empties the glossary of a language',
        ...schema,
      },
    },
    (request) =>
      change(request.params.language, ({ categories, terms }) => ({
        categories: emptied(categories),
        terms: emptied(terms),
      })),
  );
}
