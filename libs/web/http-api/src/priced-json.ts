import type { Priced, PricedLine, ShippingOption } from '@mortise/sale';
import { z } from 'zod';

export const line = z.object({
  variantId: z.string(),
  handle: z.string(),
  name: z.string(),
  variantName: z.string(),
  sku: z.string().nullable(),
  requiresShipping: z.boolean(),
  quantity: z.int(),
  unitPrice: z.int(),
  total: z.int().describe('The unit price times the quantity.'),
  discount: z.int(),
  tax: z.int(),
});

export const shippingOption = z.object({ id: z.string(), label: z.string(), price: z.int() });

/** What baskets and sales share. */
export const priced = z.object({
  currency: z.string(),
  discounts: z.array(z.object({ label: z.string(), amount: z.int() })),
  shippingMethod: shippingOption.nullable(),
  taxIncluded: z.boolean(),
  totals: z
    .object({
      subtotal: z.int(),
      discount: z.int(),
      shipping: z.int(),
      tax: z.int(),
      total: z.int(),
    })
    .meta({ id: 'Totals' }),
});

export function lineJson(given: PricedLine): z.output<typeof line> {
  return {
    ...given,
    unitPrice: given.unitPrice.amount,
    total: given.total.amount,
    discount: given.discount.amount,
    tax: given.tax.amount,
  };
}

export function shippingJson({
  id,
  label,
  price,
}: ShippingOption): z.output<typeof shippingOption> {
  return { id, label, price: price.amount };
}

export function pricedJson({
  currency,
  discounts,
  shipping,
  taxIncluded,
  totals,
}: Priced): z.output<typeof priced> {
  return {
    currency,
    discounts: discounts.map(({ label, amount }) => ({ label, amount: amount.amount })),
    shippingMethod: shipping && shippingJson(shipping),
    taxIncluded,
    totals: {
      subtotal: totals.subtotal.amount,
      discount: totals.discount.amount,
      shipping: totals.shipping.amount,
      tax: totals.tax.amount,
      total: totals.total.amount,
    },
  };
}
