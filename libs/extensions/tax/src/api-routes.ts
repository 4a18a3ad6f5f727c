import { pageOf, type ApiRoutes } from '@mortise/web-core';
import { z } from 'zod';
import type { TaxRates } from './tax-rates.js';

const second = z.strictObject({ name: z.string(), percent: z.number() });
const body = z.strictObject({
  country: z.string().describe('ISO 3166 alpha-2, or `EU`.'),
  region: z.string().max(100).nullish().describe('A code or a name. It is stored as its code.'),
  taxClass: z.string().max(100).optional().describe('`standard` if left out.'),
  percent: z.number(),
  name: z.string().nullish().describe('What shoppers see, such as `VAT`.'),
  second: second.nullish().describe('Another tax on the same net amount, such as QST.'),
});
const rate = z
  .object({
    id: z.string(),
    country: z.string(),
    region: z.string().nullable(),
    taxClass: z.string(),
    percent: z.number(),
    name: z.string().optional(),
    second: second.optional(),
  })
  .meta({ id: 'TaxRate' });
const params = z.object({ id: z.string() });
const config = { permission: 'tax.edit' };

export function createApiRoutes({ rates }: { readonly rates: TaxRates }): ApiRoutes {
  return {
    register(api) {
      api.get(
        '/api/admin/tax-rates',
        {
          config,
          schema: {
            operationId: 'listTaxRates',
            summary: 'Every tax rate',
            response: { 200: pageOf(rate) },
          },
        },
        async () => ({ items: await rates.list(), nextCursor: null }),
      );
      api.post(
        '/api/admin/tax-rates',
        {
          config,
          schema: {
            operationId: 'createTaxRate',
            summary: 'Creates a tax rate',
            body,
            response: { 201: rate },
          },
        },
        (request, reply) => {
          reply.code(201);
          return rates.save(request.body);
        },
      );
      api.put(
        '/api/admin/tax-rates/:id',
        {
          config,
          schema: {
            operationId: 'replaceTaxRate',
            summary: 'Replaces a tax rate',
            params,
            body,
            response: { 200: rate },
          },
        },
        (request) => rates.save(request.body, request.params.id),
      );
      api.delete(
        '/api/admin/tax-rates/:id',
        {
          config,
          schema: {
            operationId: 'removeTaxRate',
            summary: 'Removes a tax rate',
            params,
            response: { 200: z.object({}) },
          },
        },
        (request) => rates.remove(request.params.id).then(() => ({})),
      );
    },
  };
}
