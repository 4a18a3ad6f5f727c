import { lineIdOf } from '@mortise/basket';
import type { Priced, PricedLine, ShippingOption } from '@mortise/sale';
import { z } from 'zod';
import { filled, filledJson } from './field-json.js';

export const line = z.object({
  id: z.string().describe('A line with no fields has its `variantId`.'),
  variantId: z.string(),
  handle: z.string(),
  name: z.string(),
  variantName: z.string(),
  sku: z.string().nullable(),
  requiresShipping: z.boolean(),
  ...filled.shape,
  quantity: z.int(),
  unitPrice: z.int().describe('With the price of its fields.'),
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
  fees: z.array(z.object({ id: z.string(), label: z.string(), amount: z.int(), tax: z.int() })),
  taxIncluded: z.boolean(),
  totals: z
    .object({
      subtotal: z.int(),
      discount: z.int(),
      shipping: z.int(),
      fees: z.int().describe('What the way to pay adds.'),
      tax: z.int(),
      total: z.int(),
    })
    .meta({ id: 'Totals' }),
});

export function lineJson(given: PricedLine): z.output<typeof line> {
  return {
    ...given,
    ...filledJson(given),
    id: lineIdOf(given),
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
  fees = [],
  taxIncluded,
  totals,
}: Priced): z.output<typeof priced> {
  return {
    currency,
    discounts: discounts.map(({ label, amount }) => ({ label, amount: amount.amount })),
    shippingMethod: shipping && shippingJson(shipping),
    fees: fees.map(({ id, label, amount, tax }) => ({
      id,
      label,
      amount: amount.amount,
      tax: tax.amount,
    })),
    taxIncluded,
    totals: {
      subtotal: totals.subtotal.amount,
      discount: totals.discount.amount,
      shipping: totals.shipping.amount,
      fees: totals.fees?.amount ?? 0,
      tax: totals.tax.amount,
      total: totals.total.amount,
    },
  };
}
