import type { Notice, PaymentOutcome } from '@mortise/payment-method';
import { z } from 'zod';
import { fromPaypal } from './amounts.js';
import type { Client } from './client.js';
import { disputeOf, disputeShape, timeShape } from './dispute.js';
import { lookUp } from './order.js';
import {
  amountShape,
  captureShape,
  gone,
  linksShape,
  orderShape,
  outcomeOfCapture,
  outcomeOfOrder,
  outcomeOfRefund,
  wholeRefundShape,
} from './outcomes.js';
import { unlessUnknown } from './paypal-error.js';

export const eventShape = z.object({
  event_type: z.string(),
  create_time: timeShape,
  resource: z.looseObject({ update_time: timeShape }).catch({}),
});

type Event = z.output<typeof eventShape>;
type Capture = z.output<typeof captureShape>;

const ignored: Notice = { kind: 'ignored' };

/** What a genuine event says. */
export async function noticeOf(client: Client, event: Event): Promise<Notice> {
  const { event_type: type, resource } = event;
  if (type === 'CHECKOUT.ORDER.APPROVED' || type === 'CHECKOUT.PAYMENT-APPROVAL.REVERSED') {
    const order = orderShape.partial({ id: true, status: true }).parse(resource);
    const attemptId = order.purchase_units[0]?.custom_id;
    if (!attemptId) return ignored;
    return news(
      attemptId,
      type.endsWith('APPROVED') ? outcomeOfOrder(orderShape.parse(resource)) : gone,
    );
  }
  // The account's other programs may use an older API, whose captures have another shape and no `custom_id`.
  if (/^PAYMENT\.CAPTURE\.(COMPLETED|PENDING|DECLINED|DENIED)$/.test(type))
    return resource.custom_id ? captureEventNotice(client, captureShape.parse(resource)) : ignored;
  if (/^PAYMENT\.(CAPTURE\.REFUNDED|REFUND\.(PENDING|FAILED))$/.test(type))
    return refundNotice(client, event);
  if (type === 'PAYMENT.CAPTURE.REVERSED') return reversalNotice(client, event);
  return type.startsWith('CUSTOMER.DISPUTE.') ? disputeNotice(client, event) : ignored;
}

async function captureEventNotice(client: Client, capture: Capture): Promise<Notice> {
  const [notice, orderId] = [captureNotice(capture), orderIdOf(capture)];
  if (notice.kind !== 'news' || notice.outcome.status !== 'failed' || !orderId) return notice;
  // The shopper may have been sent back to choose another source, and may even have paid with it.
  const { status } = await lookUp(client, orderId);
  return status === 'failed' ? notice : ignored;
}

async function refundNotice(client: Client, { resource }: Event): Promise<Notice> {
  const notice = captureNotice(await captureWith(client, captureIdAbove(resource)));
  if (notice.kind !== 'news') return notice;
  const refund = wholeRefundShape.parse(resource);
  const [refundId, amount] = [refund.custom_id, fromPaypal(refund.amount)];
  return { ...notice, refund: { ...outcomeOfRefund(refund), refundId, amount } };
}

/** A reversal usually has the shape of a refund, but it is money that PayPal has taken. It names no case. */
async function reversalNotice(client: Client, event: Event): Promise<Notice> {
  const { id, amount } = z
    .object({ id: z.string(), amount: amountShape.optional().catch(undefined) })
    .parse(event.resource);
  const capture = await captureWith(client, captureIdAbove(event.resource) ?? id);
  const notice = captureNotice(capture);
  if (!capture || notice.kind !== 'news') return notice;
  const taken = fromPaypal(amount ?? capture.amount);
  return {
    ...notice,
    dispute: { status: 'lost', amount: taken, reversal: id, asOf: timeOf(event) },
  };
}

async function disputeNotice(client: Client, event: Event): Promise<Notice> {
  const dispute = disputeShape.parse(event.resource);
  const capture = await captureWith(
    client,
    dispute.disputed_transactions[0]?.seller_transaction_id,
  );
  const notice = captureNotice(capture);
  if (!capture || notice.kind !== 'news') return notice;
  const about = { type: event.event_type, at: timeOf(event) };
  return { ...notice, dispute: disputeOf(dispute, about, fromPaypal(capture.amount)) };
}

function timeOf({ resource, create_time }: Event): Date | undefined {
  return resource.update_time ?? create_time;
}

/** Only the id is taken from the link. The request goes to the configured address. */
function captureIdAbove(resource: Event['resource']): string | undefined {
  const up = linksShape.parse(resource.links).find(({ rel }) => rel === 'up');
  return /\/captures\/([\w-]+)$/.exec(up?.href ?? '')?.[1];
}

async function captureWith(client: Client, id: string | undefined): Promise<Capture | undefined> {
  if (!id) return undefined;
  return unlessUnknown(client.get(`/v2/payments/captures/${encodeURIComponent(id)}`, captureShape));
}

function orderIdOf(capture: Capture): string | undefined {
  return capture.supplementary_data?.related_ids?.order_id;
}

function captureNotice(capture: Capture | undefined): Notice {
  if (!capture?.custom_id) return ignored;
  const orderId = orderIdOf(capture);
  const outcome = outcomeOfCapture(capture, orderId ?? '');
  // A pending payment is looked up by its order, so news that does not name one is of no use.
  return outcome.status === 'pending' && !orderId ? ignored : news(capture.custom_id, outcome);
}

function news(attemptId: string, outcome: PaymentOutcome): Notice {
  return { kind: 'news', attemptId, outcome };
}
