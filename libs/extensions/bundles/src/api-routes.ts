import { pageOf, type ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import type { Bundles } from './bundles.js';

const PATH = '/api/admin/bundles/:variantId';
const params = z.object({ variantId: z.string().max(200) });
const part = z.strictObject({ variantId: z.string().max(200), quantity: z.int() });
const bundle = z
  .object({
    variantId: z.string(),
    parts: z.array(part).readonly(),
    available: z.int().nullable(),
  })
  .meta({ id: 'Bundle' });
const config = { permission: 'bundles.edit' };

export function createApiRoutes({ bundles }: { readonly bundles: Bundles }): ApiRoutes {
  return {
    register(api) {
      api.get(
        '/api/admin/bundles',
        {
          config,
          schema: {
            operationId: 'listBundles',
            summary: 'Every bundle',
            response: { 200: pageOf(bundle) },
          },
        },
        async () => ({ items: [...(await bundles.list())], nextCursor: null }),
      );
      api.get(
        PATH,
        {
          config,
          schema: {
            operationId: 'getBundle',
            summary: "A variant's parts, which are none if it is no bundle",
            params,
            response: { 200: bundle },
          },
        },
        (request) => bundles.get(request.params.variantId),
      );
      api.put(
        PATH,
        {
          config,
          schema: {
            operationId: 'setBundle',
            summary: "Replaces a variant's parts. With none it is an ordinary variant again",
            params,
            body: z.object({ parts: z.array(part).max(1000) }),
            response: { 200: bundle },
          },
        },
        (request) => bundles.set(request.params.variantId, request.body.parts),
      );
    },
  };
}
