import { lineIdOf } from '@mortise/basket';
import type { PricedBasket } from '@mortise/sale';
import { z } from 'zod';
import { line, lineJson, priced, pricedJson, shippingJson, shippingOption } from './priced-json.js';

const withdrawn = line.pick({ id: true, variantId: true, fields: true, quantity: true }).extend({
  name: z.string().nullable(),
  problem: z.string().nullable().describe('What is wrong with its fields, if that is the cause.'),
});

export const basket = z
  .object({
    id: z.string(),
    status: z.enum(['open', 'closed']),
    lines: z.array(line.extend({ held: z.boolean() })),
    withdrawn: z
      .array(withdrawn)
      .describe(
        'Lines that are no longer for sale, or not in its market. Set them to 0 before checkout.',
      ),
    objections: z
      .array(z.string())
      .readonly()
      .describe('Why it cannot be checked out as it is, in words for the shopper.'),
    ...priced.shape,
    coupon: z
      .object({
        code: z.string(),
        problem: z.string().nullable().describe('Why it gives nothing at present.'),
      })
      .nullable(),
    shippingMethods: z.array(shippingOption),
    addressProblem: z
      .object({ field: z.string(), message: z.string() })
      .optional()
      .describe(
        'Present if the totals are an estimate, because checkout will need this field of the address.',
      ),
    heldUntil: z.iso.datetime().nullable().describe('Null while nothing is held.'),
  })
  .meta({ id: 'Basket' });

export function basketJson(given: PricedBasket): z.output<typeof basket> {
  return {
    id: given.id,
    ...pricedJson(given),
    status: given.status,
    lines: given.lines.map((one) => ({ held: one.held, ...lineJson(one) })),
    withdrawn: given.withdrawn.map((one) => ({
      ...one,
      id: lineIdOf(one),
      fields: one.fields ?? {},
      problem: one.problem ?? null,
    })),
    objections: given.objections ?? [],
    coupon: given.coupon,
    shippingMethods: given.shippingOptions.map(shippingJson),
    ...(given.addressProblem && { addressProblem: given.addressProblem }),
    heldUntil: given.heldUntil?.toISOString() ?? null,
  };
}
