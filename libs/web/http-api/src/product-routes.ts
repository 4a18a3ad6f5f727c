import { productOrders, productsFor, variantName } from '@mortise/product';
import type { Offer } from '@mortise/sale';
import { pageOf, pageQuery, productFilterIn, type Api } from '@mortise/web-kit';
import { z } from 'zod';
import type { ApiNeeds } from './api.js';
import { audienceIn, audienceQuery } from './audience.js';
import { customerIn } from './bearer.js';
import { field } from './field-json.js';

export const productFields = z.object({
  handle: z.string(),
  name: z.string(),
  descriptionHtml: z.string().describe('As the merchant gave it. Sanitise it before showing it.'),
  vendor: z.string(),
  type: z.string(),
  tags: z.array(z.string()).readonly(),
  categories: z.array(z.string()).readonly(),
  attributes: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  optionNames: z.array(z.string()).readonly(),
  images: z.array(z.object({ url: z.string(), alt: z.string() })).readonly(),
});

const product = productFields
  .extend({
    fields: z
      .array(
        field.extend({
          price: z.int().optional().describe('Added to each unit that has it filled in.'),
        }),
      )
      .describe('What a line of this product takes as `fields`.'),
    variants: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        sku: z.string().nullable(),
        optionValues: z.array(z.string()).readonly(),
        imageUrl: z.string().nullable(),
        price: z.int().describe("For one unit, with today's special prices."),
        compareAtPrice: z.int().nullable(),
        tiers: z.array(z.object({ minQuantity: z.int(), price: z.int() })),
        currency: z.string(),
        available: z.int().nullable().describe('Null if stock is not tracked.'),
        backorder: z.boolean().describe('Whether it can be bought when none is available.'),
      }),
    ),
  })
  .meta({ id: 'Product' });

const filterQuery = z.looseObject({
  ...audienceQuery.shape,
  q: z.string().max(200).optional(),
  category: z
    .string()
    .max(1000)
    .optional()
    .describe(
      "A path. Narrow further with `f.FACET=value`, `min.KEY=` and `max.KEY=`. A price is in minor units of the market's currency.",
    ),
});

const facet = z.object({
  name: z.string(),
  label: z.string(),
  unit: z.string().optional(),
  values: z
    .array(
      z.object({
        value: z.string(),
        label: z.string().optional().describe('In the language asked for. Filter by `value`.'),
        count: z.int(),
      }),
    )
    .readonly(),
});

function productJson(offer: Offer): z.output<typeof product> {
  return {
    handle: offer.handle,
    name: offer.name,
    descriptionHtml: offer.descriptionHtml,
    vendor: offer.vendor,
    type: offer.type,
    tags: offer.tags,
    categories: offer.categories,
    attributes: offer.attributes,
    optionNames: offer.optionNames,
    images: offer.images,
    fields: offer.fields?.map((one) => ({ ...one, price: one.price?.amount })) ?? [],
    variants: offer.variants.map((variant) => ({
      id: variant.id,
      sku: variant.sku,
      optionValues: variant.optionValues,
      imageUrl: variant.imageUrl,
      available: variant.available,
      backorder: variant.backorder,
      name: variantName(variant),
      price: variant.price.amount,
      compareAtPrice: variant.compareAtPrice?.amount ?? null,
      tiers: variant.tiers.map(({ minQuantity, price }) => ({ minQuantity, price: price.amount })),
      currency: variant.price.currency,
    })),
  };
}

export function productRoutes(api: Api, needs: ApiNeeds): void {
  const { offers } = needs;

  api.get(
    '/api/products',
    {
      schema: {
        operationId: 'listProducts',
        summary: 'Published products, with live availability',
        querystring: filterQuery.extend({
          ...pageQuery.shape,
          sort: z.enum(productOrders).optional(),
        }),
        response: { 200: pageOf(product) },
      },
    },
    async (request) => {
      const { limit, cursor, sort } = request.query;
      const groups = (await customerIn(request, needs))?.groups;
      const { items, nextCursor } = await offers.list(
        { limit, cursor, sort, ...productFilterIn(request.query) },
        groups,
        await audienceIn(request, needs, request.query),
      );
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
        querystring: audienceQuery,
        response: { 200: product },
      },
    },
    async (request) =>
      productJson(
        await offers.get(
          request.params.handle,
          (await customerIn(request, needs))?.groups,
          await audienceIn(request, needs, request.query),
        ),
      ),
  );

  api.get(
    '/api/categories',
    {
      schema: {
        operationId: 'listCategories',
        summary: 'Every category, each after its parent',
        querystring: audienceQuery,
        response: {
          200: z.object({
            items: z.array(z.object({ path: z.string(), name: z.string() })).readonly(),
          }),
        },
      },
    },
    async (request) => {
      const products = await productsFor(await audienceIn(request, needs, request.query), needs);
      return { items: (await products.categories?.()) ?? [] };
    },
  );

  api.get(
    '/api/facets',
    {
      schema: {
        operationId: 'listFacets',
        summary: 'The ways to narrow a list of products, with counts',
        querystring: filterQuery,
        response: { 200: z.object({ items: z.array(facet).readonly() }) },
      },
    },
    async (request) => {
      const products = await productsFor(await audienceIn(request, needs, request.query), needs);
      return { items: (await products.facetsOf?.(productFilterIn(request.query))) ?? [] };
    },
  );
}
