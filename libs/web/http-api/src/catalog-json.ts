import type { ProductDraft, VariantDraft } from '@mortise/catalog';
import { money } from '@mortise/money';
import { specialPrice, type Product } from '@mortise/product';
import { z } from 'zod';
import { productFields } from './product-routes.js';

const pictureUrl = z.string().regex(/^(https?:\/\/|\/)\P{Cc}+$/iu, 'Use an http or https address.');

const special = z.strictObject({
  price: z.int().optional(),
  percentOff: z.number().optional(),
  from: z.string().nullish().describe("The first day in the shop's time zone, such as 2030-12-01."),
  until: z.string().nullish(),
  minQuantity: z.int().optional(),
  group: z.string().nullish(),
});

const variantFields = z.object({
  optionValues: z.array(z.string()).max(99).readonly(),
  sku: z.string().nullable(),
  barcode: z.string().nullable(),
  price: z.int().describe('The regular price.'),
  compareAtPrice: z.int().nullable(),
  specialPrices: z.array(special).max(100),
  weightGrams: z.int().min(0).max(999_999_999),
  requiresShipping: z.boolean(),
  taxable: z.boolean(),
  taxClass: z.string(),
  imageUrl: pictureUrl.nullable(),
});

const statusFields = { published: z.boolean(), archived: z.boolean() };

export const storedProduct = productFields
  .extend({
    ...statusFields,
    currency: z.string(),
    variants: z.array(variantFields.extend({ id: z.string() })),
  })
  .meta({ id: 'StoredProduct' });

export const productChange = productFields
  .extend({
    ...statusFields,
    handle: z.string().describe('Another than in the address renames the product.'),
    categories: z
      .array(z.string())
      .max(100)
      .describe('Paths, or trails such as "Clothing > Shirts", which are made if need be.'),
    attributes: z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])),
    images: z.array(z.object({ url: pictureUrl, alt: z.string().default('') })),
    variants: z.array(variantFields.extend({ id: z.string() }).exactPartial()).max(2000),
    dropOtherVariants: z.boolean(),
  })
  .exactPartial();

export function storedProductJson(
  product: Product,
  currency: string,
): z.output<typeof storedProduct> {
  return {
    ...product,
    currency,
    variants: product.variants.map((variant) => ({
      ...variant,
      price: variant.price.amount,
      compareAtPrice: variant.compareAtPrice?.amount ?? null,
      specialPrices: variant.specialPrices.map((one) =>
        'price' in one ? { ...one, price: one.price.amount } : one,
      ),
    })),
  };
}

export function draftOf(
  handle: string,
  { variants = [], ...change }: z.output<typeof productChange>,
  currency: string,
): ProductDraft {
  return {
    ...change,
    handle,
    variants: variants.map(
      ({ optionValues = [], price, compareAtPrice, specialPrices, ...rest }): VariantDraft => ({
        ...rest,
        optionValues,
        ...(price !== undefined && { price: money(price, currency) }),
        ...(compareAtPrice !== undefined && {
          compareAtPrice: compareAtPrice === null ? null : money(compareAtPrice, currency),
        }),
        ...(specialPrices && {
          specialPrices: specialPrices.map((one) =>
            specialPrice({
              ...one,
              price: one.price === undefined ? undefined : money(one.price, currency),
            }),
          ),
        }),
      }),
    ),
  };
}
