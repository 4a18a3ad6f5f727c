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
  })
  .meta({ id: 'Stock' });

const byVariant = z.object({ variantId: z.string() });

export function stockRoutes(api: Api, { products, inventory }: ApiNeeds): void {
  async function stockOf(variantId: string): Promise<z.output<typeof stock>> {
    const known = (await products.findVariants([variantId])).has(variantId);
    const found = known && (await inventory.availabilityOf([variantId])).get(variantId);
    if (found) return found;
    throw new MortiseError('not-found', 'variant-not-found', `There is no variant "${variantId}".`);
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
        body: z.object({
          onHand: z.number().meta({ type: 'integer', minimum: 0 }),
          tracked: z.boolean().default(true),
          backorder: z.boolean().optional(),
        }),
        response: { 200: stock },
      },
    },
    async ({ params: { variantId }, body: { onHand, tracked, backorder } }) => {
      await stockOf(variantId);
      const count = { variantId, onHand, tracked, ...(backorder !== undefined && { backorder }) };
      await inventory.count([count], 'admin API');
      return stockOf(variantId);
    },
  );
}
