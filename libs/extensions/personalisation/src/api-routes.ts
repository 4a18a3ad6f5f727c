import { pageOf, type ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import type { Personalisations } from './personalisations.js';

const PATH = '/api/admin/personalisation/:handle';
const params = z.object({ handle: z.string().max(500) });
const field = z.strictObject({
  name: z.string().max(200),
  label: z.string().max(1000),
  maxLength: z.int(),
  price: z.int().optional().describe('Added to each unit that has the field filled in.'),
  required: z.boolean().optional(),
  multiline: z.boolean().optional(),
  choices: z.array(z.string()).readonly().optional(),
});
const personalisation = z
  .object({ handle: z.string(), fields: z.array(field).readonly() })
  .meta({ id: 'Personalisation' });

export function createApiRoutes({ all }: { readonly all: Personalisations }): ApiRoutes {
  const config = { permission: 'personalisation.edit' };
  return {
    register(api) {
      api.get(
        '/api/admin/personalisation',
        {
          config,
          schema: {
            operationId: 'listPersonalisations',
            summary: 'Every product that has fields',
            response: { 200: pageOf(personalisation) },
          },
        },
        async () => ({ items: [...(await all.list())], nextCursor: null }),
      );
      api.get(
        PATH,
        {
          config,
          schema: {
            operationId: 'getPersonalisation',
            summary: "A product's fields",
            params,
            response: { 200: personalisation },
          },
        },
        (request) => all.get(request.params.handle),
      );
      api.put(
        PATH,
        {
          config,
          schema: {
            operationId: 'setPersonalisation',
            summary: "Replaces a product's fields. With none it asks for nothing",
            params,
            body: z.object({ fields: z.array(field) }),
            response: { 200: personalisation },
          },
        },
        (request) => all.set(request.params.handle, request.body.fields),
      );
    },
  };
}
