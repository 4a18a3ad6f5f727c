import { DEFAULT_PLACE } from '@mortise/inventory';
import { MortiseError } from '@mortise/modules';
import { z } from 'zod';
import type { Api } from '@mortise/web-kit';
import type { ApiNeeds } from './api.js';

const stock = z
  .object({
    onHand: z.int(),
    committed: z.int().describe('Sold and not yet shipped.'),
    ongoing: z.int().describe('Held in baskets, or by sales awaiting payment.'),
    adjustment: z.int(),
    available: z
      .int()
      .nullable()
      .describe('Null if stock is not tracked. It follows `parts`, if there are any.'),
    tracked: z.boolean(),
    backorder: z.boolean(),
    parts: z
      .array(z.object({ variantId: z.string(), quantity: z.int() }))
      .readonly()
      .optional()
      .describe('What one unit takes, if it is made of other variants.'),
    locations: z
      .array(z.object({ id: z.string(), onHand: z.int() }))
      .describe('`onHand` by place. Beside others, `default` is left out while it has nothing.'),
  })
  .meta({ id: 'Stock' });

const byVariant = z.object({ variantId: z.string() });
const counted = z.object({
  onHand: z.number().meta({ type: 'integer', minimum: 0 }),
  tracked: z.boolean().default(true),
  backorder: z.boolean().optional(),
});

export function stockRoutes(api: Api, { database, products, inventory }: ApiNeeds): void {
  /** The total and its places are read at one moment, so that they add up. */
  function stockOf(variantId: string): Promise<z.output<typeof stock>> {
    return database.snapshot(async () => {
      const known = (await products.findVariants([variantId])).has(variantId);
      const found = known && (await inventory.availabilityOf([variantId])).get(variantId);
      if (!found)
        throw new MortiseError(
          'not-found',
          'variant-not-found',
          `There is no variant "${variantId}".`,
        );
      const levels = (await inventory.levelsOf?.([variantId]))?.get(variantId) ?? [
        { id: DEFAULT_PLACE, onHand: found.onHand },
      ];
      const locations = levels.filter(
        ({ id, onHand }) => id !== DEFAULT_PLACE || onHand > 0 || levels.length === 1,
      );
      return { locations, ...found };
    });
  }

  async function count(
    { variantId, id: place }: { readonly variantId: string; readonly id?: string },
    { onHand, tracked, backorder }: z.output<typeof counted>,
  ): Promise<z.output<typeof stock>> {
    await stockOf(variantId);
    const figures = { variantId, onHand, tracked, ...(backorder !== undefined && { backorder }) };
    await inventory.count([figures], 'admin API', { place });
    return stockOf(variantId);
  }

  api.get(
    '/api/admin/stock/:variantId',
    {
      config: { permission: 'stock.view' },
      schema: {
        operationId: 'getStock',
        summary: "A variant's stock",
        params: byVariant,
        response: { 200: stock },
      },
    },
    ({ params }) => stockOf(params.variantId),
  );

  api.put(
    '/api/admin/stock/:variantId',
    {
      config: { permission: 'stock.edit' },
      schema: {
        operationId: 'countStock',
        summary: 'Sets what is on hand. The variant becomes tracked unless `tracked` is false',
        params: byVariant,
        body: counted,
        response: { 200: stock },
      },
    },
    ({ params, body }) => count(params, body),
  );

  // An inventory that knows no places would take such a count for the total.
  if (!inventory.levelsOf) return;

  api.put(
    '/api/admin/stock/:variantId/locations/:id',
    {
      config: { permission: 'stock.edit' },
      schema: {
        operationId: 'countStockInLocation',
        summary:
          'Sets what one place has on hand. The variant becomes tracked unless `tracked` is false',
        params: byVariant.extend({ id: z.string().max(200) }),
        body: counted,
        response: { 200: stock },
      },
    },
    ({ params, body }) => count(params, body),
  );
}
