import type { PaymentOutcome, RefundOutcome } from '@mortise/payment-method';
import { z } from 'zod';
import { fromPaypal } from './amounts.js';

const amount = z.object({ currency_code: z.string(), value: z.string() });
const links = z.array(z.object({ rel: z.string(), href: z.string() })).default([]);
const custom_id = z.string().optional();

export const captureShape = z.object({
  id: z.string(),
  status: z.string(),
  amount,
  custom_id,
  supplementary_data: z
    .object({ related_ids: z.object({ order_id: z.string().optional() }).optional() })
    .optional(),
});

export const orderShape = z.object({
  id: z.string(),
  status: z.string(),
  links,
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
  amount,
  custom_id,
  links,
});

export const gone: PaymentOutcome = { status: 'failed', cause: 'cancelled' };

/** A completed order is no proof of payment. Only its capture says whether money moved, and how much. */
export function outcomeOfOrder({
  id: reference,
  status,
  links,
  purchase_units,
}: z.output<typeof orderShape>): PaymentOutcome {
  const capture = purchase_units[0]?.payments?.captures?.[0];
  if (capture) return outcomeOfCapture(capture, reference);
  if (status === 'APPROVED') return { status: 'approved', reference };
  if (status === 'VOIDED') return gone;
  const url = links.find(({ rel }) => rel === 'payer-action' || rel === 'approve')?.href;
  if (url === undefined)
    throw new Error(`PayPal's order is ${status}, with no capture and no link to approve it.`);
  return { status: 'redirect', reference, url };
}

export function outcomeOfCapture(
  { id, status, amount }: z.output<typeof captureShape>,
  orderId: string,
): PaymentOutcome {
  // A capture that has since been refunded was paid all the same. Refunds are counted separately.
  if (['COMPLETED', 'PARTIALLY_REFUNDED', 'REFUNDED'].includes(status))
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
