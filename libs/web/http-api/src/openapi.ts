import swagger from '@fastify/swagger';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { isAdminRoute } from './admin-key.js';
import type { Api } from '@mortise/web-kit';

const problem = z
  .looseObject({ status: z.int(), title: z.string(), code: z.string(), detail: z.string() })
  .meta({ id: 'Problem' });

const refusal = {
  description: 'The request was refused. Act on `code`.',
  content: { 'application/problem+json': { schema: problem } },
};

const idempotencyKey = z.object({ 'Idempotency-Key': z.string().min(1).max(255).optional() });

/** The document is made from the schemas that check the requests, so it cannot drift from them. */
export async function serveOpenApi(api: Api): Promise<void> {
  await api.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Mortise',
        version: '1',
        description: 'Amounts are whole minor units of the `currency` beside them.',
      },
      components: {
        securitySchemes: {
          apiKey: { type: 'http', scheme: 'bearer' },
          session: { type: 'http', scheme: 'bearer' },
        },
      },
    },
    transform: (document) =>
      jsonSchemaTransform({
        ...document,
        schema: {
          ...document.schema,
          response: Object.assign({ default: refusal }, document.schema.response),
          ...(document.route.method === 'POST' && { headers: idempotencyKey }),
          ...(document.url.startsWith('/api/account') && { security: [{ session: [] }] }),
          ...(isAdminRoute(document.url) && { security: [{ apiKey: [] }] }),
        },
      }),
    transformObject: jsonSchemaTransformObject,
  });
  api.get('/api/openapi.json', { schema: { hide: true } }, () => api.swagger());
}
