import type { Purchase } from '@mortise/checkout';
import { z } from 'zod';
import { line, lineJson, priced, pricedJson } from './priced-json.js';
import { address, units } from './shapes.js';

export const sale = z
  .object({
    id: z.string(),
    number: z.string(),
    status: z.enum(['awaiting-payment', 'completed', 'cancelled']),
    paymentStatus: z.enum(['due', 'pending', 'paid', 'failed', 'partially-refunded', 'refunded']),
    placedAt: z.iso.datetime(),
    email: z.string(),
    customerId: z.string().nullable(),
    shippingAddress: address,
    deliveryStatus: z.enum(['nothing-to-ship', 'unshipped', 'partly-shipped', 'shipped']),
    lines: z.array(line),
    ...priced.shape,
    paid: z.int(),
    refunded: z.int(),
    credited: z.int().describe('Taken off an invoice before it was paid.'),
    refunds: z.array(
      z.object({
        id: z.string(),
        amount: z.int(),
        credit: z.int(),
        discount: z.int(),
        tax: z.int(),
        lines: units,
        shipping: z.boolean(),
        state: z.enum(['requested', 'pending', 'succeeded', 'failed']),
        cause: z.enum(['merchant', 'unhonoured', 'provider']),
      }),
    ),
    payment: z
      .object({
        method: z.string(),
        reference: z.string().nullable(),
        dueAt: z.iso.datetime().nullable(),
        instructions: z.string().nullable(),
      })
      .nullable()
      .describe('Null if there was nothing to pay.'),
    redirectUrl: z.string().optional().describe('Where the shopper must go to pay.'),
  })
  .meta({ id: 'Sale' });

export function saleJson({ sale: given, payment, refunds }: Purchase): z.output<typeof sale> {
  return {
    id: given.id,
    ...pricedJson(given),
    number: given.number,
    status: given.state.status,
    paymentStatus: given.paymentStatus,
    placedAt: given.placedAt.toISOString(),
    email: given.email,
    shippingAddress: given.shippingAddress,
    lines: given.lines.map(lineJson),
    paid: given.paid.amount,
    refunded: given.refunded.amount,
    credited: given.credited.amount,
    customerId: given.buyer?.customerId ?? null,
    deliveryStatus: given.deliveryStatus,
    refunds: refunds.map(
      ({ id, state, cause, lines, shipping, amount, credit, discount, tax }) => ({
        ...{ id, state, cause, lines, shipping },
        ...{
          amount: amount.amount,
          credit: credit.amount,
          discount: discount.amount,
          tax: tax.amount,
        },
      }),
    ),
    payment: payment && { ...payment, dueAt: payment.dueAt?.toISOString() ?? null },
    ...(payment?.redirectUrl && { redirectUrl: payment.redirectUrl }),
  };
}
