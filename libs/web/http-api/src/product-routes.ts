import { variantName } from '@mortise/product';
import type { Offer } from '@mortise/sale';
import { z } from 'zod';
import type { Api, ApiNeeds } from './api.js';
import { pageOf, pageQuery } from './paging.js';

const product = z
  .object({
    handle: z.string(),
    name: z.string(),
    descriptionHtml: z.string().describe('As the merchant gave it. Sanitise it before showing it.'),
    vendor: z.string(),
    type: z.string(),
    tags: z.array(z.string()).readonly(),
    optionNames: z.array(z.string()).readonly(),
    images: z.array(z.object({ url: z.string(), alt: z.string() })).readonly(),
    variants: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        sku: z.string().nullable(),
        optionValues: z.array(z.string()).readonly(),
        imageUrl: z.string().nullable(),
        price: z.int(),
        compareAtPrice: z.int().nullable(),
        currency: z.string(),
        available: z.int().nullable().describe('Null if stock is not tracked.'),
        backorder: z.boolean().describe('Whether it can be bought when none is available.'),
      }),
    ),
  })
  .meta({ id: 'Product' });

function productJson(offer: Offer): z.output<typeof product> {
  return {
    ...offer,
    variants: offer.variants.map((variant) => ({
      ...variant,
      name: variantName(variant),
      price: variant.price.amount,
      compareAtPrice: variant.compareAtPrice?.amount ?? null,
      currency: variant.price.currency,
    })),
  };
}

export function productRoutes(api: Api, { offers }: ApiNeeds): void {
  api.get(
    '/api/products',
    {
      schema: {
        operationId: 'listProducts',
        summary: 'Published products, with live availability',
        querystring: pageQuery.extend({ q: z.string().max(200).optional() }),
        response: { 200: pageOf(product) },
      },
    },
    async ({ query: { q, limit, cursor } }) => {
      const { items, nextCursor } = await offers.list({ search: q, limit, cursor });
      return { items: items.map(productJson), nextCursor };
    },
  );

  api.get(
    '/api/products/:handle',
    {
      schema: {
        operationId: 'getProduct',
        summary: 'One published product',
        params: z.object({ handle: z.string() }),
        response: { 200: product },
      },
    },
    async ({ params }) => productJson(await offers.get(params.handle)),
  );
}
