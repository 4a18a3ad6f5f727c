import { lineIdOf } from '@mortise/basket';
import { taxByRate } from '@mortise/pricing';
import { DEFAULT_MARKET } from '@mortise/product';
import type { Priced, PricedLine, ShippingOption } from '@mortise/sale';
import { z } from 'zod';
import { filled, filledJson } from './field-json.js';
import { taxParts, taxPartsJson } from './tax-json.js';

const recorded = taxParts.optional().describe('Absent if no rates were recorded.');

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
  taxParts: recorded,
});

export const shippingOption = z.object({ id: z.string(), label: z.string(), price: z.int() });

/** What baskets and sales share. */
export const priced = z.object({
  currency: z.string(),
  market: z.string().describe('The id of its market, which is `default` for the default one.'),
  discounts: z.array(z.object({ label: z.string(), amount: z.int() })),
  shippingMethod: shippingOption.nullable(),
  fees: z.array(
    z.object({
      id: z.string(),
      label: z.string(),
      amount: z.int(),
      tax: z.int(),
      taxParts: recorded,
    }),
  ),
  taxIncluded: z.boolean(),
  shippingTaxParts: recorded,
  taxByRate: taxParts.describe('Net and tax over all of these add up to the total.'),
  buyerTaxId: z.string().optional().describe('Present if an exemption rests on it.'),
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
    taxParts: given.taxParts && taxPartsJson(given.taxParts),
  };
}

export function shippingJson({
  id,
  label,
  price,
}: ShippingOption): z.output<typeof shippingOption> {
  return { id, label, price: price.amount };
}

export function pricedJson(terms: Priced): z.output<typeof priced> {
  const { currency, discounts, shipping, fees = [], taxIncluded, totals } = terms;
  return {
    currency,
    market: terms.market ?? DEFAULT_MARKET,
    discounts: discounts.map(({ label, amount }) => ({ label, amount: amount.amount })),
    shippingMethod: shipping && shippingJson(shipping),
    fees: fees.map(({ id, label, amount, tax, taxParts: parts }) => ({
      id,
      label,
      amount: amount.amount,
      tax: tax.amount,
      ...(parts && { taxParts: taxPartsJson(parts) }),
    })),
    taxIncluded,
    ...(terms.shippingTaxParts && { shippingTaxParts: taxPartsJson(terms.shippingTaxParts) }),
    taxByRate: taxPartsJson(taxByRate(terms)),
    ...(terms.buyerTaxId && { buyerTaxId: terms.buyerTaxId }),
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
