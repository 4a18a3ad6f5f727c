import type { PaymentOutcome, RefundOutcome } from '@mortise/payment-method';
import { z } from 'zod';
import { fromPaypal } from './amounts.js';

export const amountShape = z.object({ currency_code: z.string(), value: z.string() });
export const linksShape = z.array(z.object({ rel: z.string(), href: z.string() })).default([]);
export type Links = z.output<typeof linksShape>;

const custom_id = z.string().optional();

export const captureShape = z.object({
  id: z.string(),
  status: z.string(),
  amount: amountShape,
  custom_id,
  supplementary_data: z
    .object({ related_ids: z.object({ order_id: z.string().optional() }).optional() })
    .optional(),
});

export const orderShape = z.object({
  id: z.string(),
  status: z.string(),
  links: linksShape,
  purchase_units: z
    .array(
      z.object({
        custom_id,
        payments: z.object({ captures: z.array(captureShape).optional() }).optional(),
      }),
    )
    .default([]),
});

export const refundShape = z.object({
  id: z.string(),
  status: z.string(),
  status_details: z.object({ reason: z.string().optional() }).optional(),
});

/** An answer to a call may be minimal. An event has the whole refund. */
export const wholeRefundShape = refundShape.extend({ amount: amountShape, custom_id });

export const gone: PaymentOutcome = { status: 'failed', cause: 'cancelled' };

/** A completed order is no proof of payment. Only its capture says whether money moved, and how much. */
export function outcomeOfOrder({
  id: reference,
  status,
  links,
  purchase_units,
}: z.output<typeof orderShape>): PaymentOutcome {
  // A capture that was declined may be followed by another, and ends only an order that is completed.
  const captures = (purchase_units[0]?.payments?.captures ?? []).map((one) =>
    outcomeOfCapture(one, reference),
  );
  const capture =
    captures.find((one) => one.status !== 'failed') ??
    (status === 'COMPLETED' ? captures[0] : undefined);
  if (capture) return capture;
  if (status === 'APPROVED') return { status: 'approved', reference };
  if (status === 'VOIDED') return gone;
  const url = approvalUrlIn(links);
  if (url === undefined)
    throw new Error(`PayPal's order is ${status}, with no capture and no link to approve it.`);
  return { status: 'redirect', reference, url };
}

/** The page on which the shopper approves, or approves again. */
export function approvalUrlIn(links: Links): string | undefined {
  return links.find(({ rel }) => ['payer-action', 'approve', 'redirect'].includes(rel))?.href;
}

export function outcomeOfCapture(
  { id, status, amount }: z.output<typeof captureShape>,
  orderId: string,
): PaymentOutcome {
  // A capture that has since been refunded or reversed was paid all the same. Those are counted separately.
  if (['COMPLETED', 'PARTIALLY_REFUNDED', 'REFUNDED', 'REVERSED'].includes(status))
    return { status: 'paid', reference: id, amount: fromPaypal(amount) };
  if (['DECLINED', 'DENIED', 'FAILED'].includes(status))
    return { status: 'failed', cause: 'declined' };
  return { status: 'pending', reference: orderId };
}

export function outcomeOfRefund({
  id: reference,
  status,
  status_details,
}: z.output<typeof refundShape>): RefundOutcome & { readonly reference: string } {
  if (status === 'FAILED' || status === 'CANCELLED')
    return { status: 'failed', reference, reason: status_details?.reason ?? status };
  return { status: status === 'COMPLETED' ? 'succeeded' : 'pending', reference };
}
