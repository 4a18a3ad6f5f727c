import { awaitingMerchantOf, type Purchase } from '@mortise/checkout';
import { owedOf, unitAccountOf } from '@mortise/sale';
import { z } from 'zod';
import { filled, filledJson } from './field-json.js';
import { line, lineJson, priced, pricedJson } from './priced-json.js';
import { address, units, unitsOfLine } from './shapes.js';

/** What anyone who may read a sale learns of a dispute. */
export const disputeSummary = z.object({
  id: z.string(),
  status: z.enum(['open', 'won', 'lost']),
  amount: z.int(),
  inquiry: z.boolean().describe('So far the payer only asks, and no money is withheld.'),
});

const part = z.object({
  variantId: z.string(),
  quantity: z.int(),
  name: z.string(),
  sku: z.string().nullable(),
});

const soldLine = line.extend({
  parts: z
    .array(part)
    .readonly()
    .optional()
    .describe('What one unit is made of, if of other variants.'),
});

const share = z.object({
  method: z.string(),
  label: z
    .string()
    .optional()
    .describe("A part payment's. Absent for the method that took the rest."),
  amount: z.int(),
  byHand: z
    .boolean()
    .describe(
      'The merchant sends this share directly, so nothing reaches the method or its balance.',
    ),
});

export const sale = z
  .object({
    id: z.string(),
    number: z.string(),
    status: z.enum(['awaiting-payment', 'completed', 'cancelled']),
    paymentStatus: z.enum(['due', 'pending', 'paid', 'failed', 'partially-refunded', 'refunded']),
    flags: z.array(z.string()).describe('What needs attention, such as `overdue`.'),
    placedAt: z.iso.datetime(),
    email: z.string(),
    customerId: z.string().nullable(),
    shippingAddress: address,
    billingAddress: address.nullable().describe('Null if it is the `shippingAddress`.'),
    locale: z.string().optional().describe('The language that it was bought in, if known.'),
    ...filled.shape,
    deliveryStatus: z.enum(['nothing-to-ship', 'unshipped', 'partly-shipped', 'shipped']),
    lines: z.array(soldLine),
    ...priced.shape,
    paid: z.int().describe('With `partPayments`.'),
    partPayments: z.array(
      z.object({
        method: z.string(),
        label: z.string(),
        amount: z.int(),
        returned: z.int().describe('What has gone back to its balance.'),
        sentByHand: z.int().describe('What the merchant has paid back in another way.'),
      }),
    ),
    refunded: z.int(),
    credited: z.int().describe('Taken off an invoice before it was paid.'),
    owed: z.int().describe('Promised to the shopper and not yet gone, refunds under way included.'),
    awaitingMerchant: z.int().describe('The part of `owed` that no provider is sending.'),
    units: z
      .array(
        z.object({
          variantId: z.string(),
          lineId: unitsOfLine.shape.lineId,
          quantity: z.int(),
          state: z.enum(['to-ship', 'shipped', 'withdrawn', 'returned']),
          restocked: z.boolean().nullable(),
          paidBack: z.boolean(),
        }),
      )
      .describe('What has become of each unit.'),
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
        byHand: z.boolean().describe('The merchant sends it, and no provider.'),
        to: z.array(share).optional().describe('Where it goes, if the sale has `partPayments`.'),
      }),
    ),
    disputes: z.array(disputeSummary),
    dispatchHolds: z
      .array(z.string())
      .describe('Why nothing may be shipped for now, such as `dispute`.'),
    payment: z
      .object({
        method: z.string(),
        reference: z.string().nullable(),
        dueAt: z.iso.datetime().nullable(),
        instructions: z.string().nullable(),
        input: z
          .array(z.object({ name: z.string(), label: z.string(), value: z.string() }))
          .readonly()
          .optional()
          .describe('What the shopper typed for the method, apart from secrets.'),
      })
      .nullable()
      .describe('Null if there was nothing to pay, or `partPayments` paid it all.'),
    redirectUrl: z.string().optional().describe('Where the shopper must go to pay.'),
  })
  .meta({ id: 'Sale' });

export function saleJson(purchase: Purchase): z.output<typeof sale> {
  const { sale: given, payment, refunds, disputes = [], partPayments = [] } = purchase;
  return {
    id: given.id,
    ...pricedJson(given),
    number: given.number,
    status: given.state.status,
    paymentStatus: given.paymentStatus,
    flags: [...(purchase.flags ?? [])],
    placedAt: given.placedAt.toISOString(),
    email: given.email,
    shippingAddress: given.shippingAddress,
    billingAddress: given.billingAddress ?? null,
    ...(given.locale && { locale: given.locale }),
    ...filledJson(given),
    lines: given.lines.map(lineJson),
    paid: given.paid.amount,
    partPayments: partPayments.map(({ method, label, amount, returned, sentByHand }) => ({
      method,
      label,
      amount: amount.amount,
      returned: returned.amount,
      sentByHand: sentByHand?.amount ?? 0,
    })),
    refunded: given.refunded.amount,
    credited: given.credited.amount,
    owed: owedOf(given),
    awaitingMerchant: awaitingMerchantOf(purchase),
    units: [...unitAccountOf(given)],
    customerId: given.buyer?.customerId ?? null,
    deliveryStatus: given.deliveryStatus,
    refunds: refunds.map(
      ({
        id,
        state,
        cause,
        byHand = false,
        lines,
        shipping,
        amount,
        credit,
        discount,
        tax,
        to,
      }) => ({
        ...{ id, state, cause, byHand, lines, shipping },
        to: to?.map((one) => ({ ...one, amount: one.amount.amount, byHand: one.byHand ?? false })),
        ...{
          amount: amount.amount,
          credit: credit.amount,
          discount: discount.amount,
          tax: tax.amount,
        },
      }),
    ),
    disputes: disputes.map(({ id, status, amount, inquiry }) => ({
      id,
      status,
      amount: amount.amount,
      inquiry,
    })),
    dispatchHolds: [...(given.dispatchHolds ?? [])],
    payment: payment && { ...payment, dueAt: payment.dueAt?.toISOString() ?? null },
    ...(payment?.redirectUrl && { redirectUrl: payment.redirectUrl }),
  };
}
