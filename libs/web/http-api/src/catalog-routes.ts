import { attributeTypes } from '@mortise/catalog';
import { MortiseError } from '@mortise/modules';
import { productOrders, type Product } from '@mortise/product';
import { pageOf, pageQuery, type Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { draftOf, productChange, storedProduct, storedProductJson } from './catalog-json.js';
import { done } from './shapes.js';

const [view, edit] = [{ permission: 'products.view' }, { permission: 'products.edit' }];
const byHandle = z.object({ handle: z.string() });
const byKey = z.object({ key: z.string() });
const byPath = z.object({ path: z.string().describe('With its slashes written as %2F.') });
const attribute = z.object({
  label: z.string().max(200),
  type: z.enum(attributeTypes),
  choices: z.array(z.string().max(200)).max(200).readonly().optional(),
  unit: z.string().max(20).optional(),
});
const savedProduct = storedProduct.extend({
  warnings: z
    .array(
      z.object({ code: z.string(), message: z.string(), variantId: z.string(), field: z.string() }),
    )
    .optional()
    .describe('Values that were saved, and may not do what was meant.'),
});

export function catalogRoutes(
  api: Api,
  { catalog, advisers, database, money: { currency } }: ApiNeeds,
): void {
  if (!catalog) return;

  const stored = async (handle: string): Promise<Product> => {
    const product = await catalog.findProduct(handle);
    if (product) return product;
    throw new MortiseError('not-found', 'product-not-found', `There is no product "${handle}".`);
  };

  api.get(
    '/api/admin/products',
    {
      config: view,
      schema: {
        operationId: 'browseProducts',
        summary: 'Products of any status, with all their prices',
        querystring: pageQuery.extend({
          q: z.string().max(200).optional(),
          status: z.enum(['published', 'draft', 'archived']).optional(),
          sort: z.enum(productOrders).optional(),
        }),
        response: { 200: pageOf(storedProduct) },
      },
    },
    async ({ query }) => {
      const { items, nextCursor } = await catalog.browse({ ...query, search: query.q });
      return { items: items.map((product) => storedProductJson(product, currency)), nextCursor };
    },
  );

  api.get(
    '/api/admin/products/:handle',
    {
      config: view,
      schema: {
        operationId: 'getStoredProduct',
        summary: 'One product of any status',
        params: byHandle,
        response: { 200: storedProduct },
      },
    },
    async ({ params }) => storedProductJson(await stored(params.handle), currency),
  );

  api.put(
    '/api/admin/products/:handle',
    {
      config: edit,
      schema: {
        operationId: 'saveProduct',
        summary: 'Creates a product, or changes what the body has',
        params: byHandle,
        body: productChange,
        response: { 200: savedProduct },
      },
    },
    ({ params: { handle }, body }) =>
      database.transaction(async () => {
        await catalog.save([draftOf(handle, body, currency)]);
        if (body.handle !== undefined && body.handle !== handle)
          await catalog.rename(handle, body.handle);
        const product = await stored(body.handle ?? handle);
        const warnings = [];
        for (const adviser of advisers) {
          const { field, warningAbout } = await adviser.advise();
          for (const variant of product.variants) {
            const warning = warningAbout(variant);
            if (warning) warnings.push({ ...warning, variantId: variant.id, field });
          }
        }
        return {
          ...storedProductJson(product, currency),
          ...(warnings.length > 0 && { warnings }),
        };
      }),
  );

  api.put(
    '/api/admin/categories/:path',
    {
      config: edit,
      schema: {
        operationId: 'renameCategory',
        summary: 'Renames a category',
        params: byPath,
        body: z.object({ name: z.string().max(200) }),
        response: { 200: done },
      },
    },
    ({ params, body }) => catalog.renameCategory(params.path, body.name).then(() => ({})),
  );

  api.delete(
    '/api/admin/categories/:path',
    {
      config: edit,
      schema: {
        operationId: 'removeCategory',
        summary: 'Removes a category that has no products',
        params: byPath,
        response: { 200: done },
      },
    },
    ({ params }) => catalog.removeCategory(params.path).then(() => ({})),
  );

  api.get(
    '/api/admin/attributes',
    {
      config: view,
      schema: {
        operationId: 'listAttributes',
        summary: 'Every custom attribute',
        response: { 200: pageOf(attribute.extend(byKey.shape)) },
      },
    },
    async () => ({ items: await catalog.attributes(), nextCursor: null }),
  );

  api.put(
    '/api/admin/attributes/:key',
    {
      config: edit,
      schema: {
        operationId: 'defineAttribute',
        summary: 'Adds or changes a custom attribute',
        params: byKey,
        body: attribute,
        response: { 200: done },
      },
    },
    ({ params, body }) => catalog.defineAttribute({ ...body, ...params }).then(() => ({})),
  );

  api.delete(
    '/api/admin/attributes/:key',
    {
      config: edit,
      schema: {
        operationId: 'removeAttribute',
        summary: 'Removes an attribute that no product has',
        params: byKey,
        response: { 200: done },
      },
    },
    ({ params }) => catalog.removeAttribute(params.key).then(() => ({})),
  );
}
