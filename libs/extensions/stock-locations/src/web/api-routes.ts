import { pageOf, type ApiRoutes } from '@mortise/web-kit';
import { z } from 'zod';
import { requireVariants, type WebNeeds } from './needs.js';

const PATH = '/api/admin/locations/:id';
const params = z.object({ id: z.string().max(200) });
const terms = z.strictObject({
  name: z.string().max(200),
  priority: z.int().describe('Lower numbers are used first.'),
  countries: z
    .array(z.string().max(100))
    .max(1000)
    .readonly()
    .describe('Those that it ships to, such as DE and EU. Empty is all.'),
  ships: z.boolean().describe('False if its goods can only be collected.'),
});
const location = terms.extend({ id: z.string() }).meta({ id: 'StockLocation' });
const level = z.object({ variantId: z.string(), onHand: z.int(), allocated: z.int() });
const movement = z.object({
  variantId: z.string(),
  kind: z.string(),
  change: z.int(),
  reference: z.string(),
  at: z.iso.datetime(),
});
const limit = z.coerce.number().int().min(1).max(100).default(50);
const transfer = z.strictObject({
  from: z.string().max(200),
  to: z.string().max(200),
  lines: z
    .array(z.strictObject({ variantId: z.string().max(200), quantity: z.int() }))
    .min(1)
    .max(500),
});
const [viewing, editing] = [{ permission: 'stock.view' }, { permission: 'locations.edit' }];

export function createApiRoutes(needs: WebNeeds): ApiRoutes {
  const { locations } = needs;
  return {
    register(api) {
      api.get(
        '/api/admin/locations',
        {
          config: viewing,
          schema: {
            operationId: 'listLocations',
            summary: 'Every place of stock, by priority',
            response: { 200: pageOf(location) },
          },
        },
        async () => ({ items: await locations.list(), nextCursor: null }),
      );
      api.put(
        PATH,
        {
          config: editing,
          schema: {
            operationId: 'setLocation',
            summary: 'Makes or edits a place of stock. What is left out stays as it is',
            params,
            body: terms.partial().extend({ name: terms.shape.name }),
            response: { 200: location },
          },
        },
        (request) => locations.save(request.params.id, request.body),
      );
      api.delete(
        PATH,
        {
          config: editing,
          schema: {
            operationId: 'removeLocation',
            summary: 'Removes a place that has no stock',
            params,
            response: { 200: z.object({}) },
          },
        },
        (request) => locations.remove(request.params.id).then(() => ({})),
      );
      api.get(
        `${PATH}/stock`,
        {
          config: viewing,
          schema: {
            operationId: 'listLocationStock',
            summary: 'What a place has',
            params,
            querystring: z.object({ limit, cursor: z.string().max(200).optional() }),
            response: { 200: pageOf(level) },
          },
        },
        async ({ params: { id }, query }) => {
          const found = await locations.stockIn(id, query.limit + 1, query.cursor);
          const items = found.slice(0, query.limit);
          return {
            items,
            nextCursor: found.length > items.length ? (items.at(-1)?.variantId ?? null) : null,
          };
        },
      );
      api.get(
        `${PATH}/movements`,
        {
          config: viewing,
          schema: {
            operationId: 'listLocationMovements',
            summary: "A place's ledger, newest first",
            params,
            querystring: z.object({
              limit,
              cursor: z
                .string()
                .regex(/^\d{0,9}$/)
                .optional(),
              variantId: z.string().max(200).optional(),
            }),
            response: { 200: pageOf(movement) },
          },
        },
        async ({ params: { id }, query: { limit: most, cursor, variantId } }) => {
          const offset = Number(cursor ?? 0);
          const found = await locations.movementsOf(id, { variantId, offset, limit: most + 1 });
          return {
            items: found.slice(0, most).map((one) => ({ ...one, at: one.at.toISOString() })),
            nextCursor: found.length > most ? String(offset + most) : null,
          };
        },
      );
      api.post(
        '/api/admin/stock-transfers',
        {
          config: { permission: 'stock.edit' },
          schema: {
            operationId: 'transferStock',
            summary: 'Moves units from one place to another, all or none',
            body: transfer,
            response: { 200: z.object({}) },
          },
        },
        async ({ body: { from, to, lines } }) => {
          await requireVariants(
            needs,
            lines.map(({ variantId }) => variantId),
          );
          await locations.transfer({ from, to, units: lines }, 'admin API');
          return {};
        },
      );
    },
  };
}
