import type { Notice, Notification, PaymentOutcome } from '@mortise/payment-method';
import { z } from 'zod';
import { fromPaypal } from './amounts.js';
import { PaypalError, type Client } from './client.js';
import {
  captureShape,
  gone,
  orderShape,
  outcomeOfCapture,
  outcomeOfOrder,
  outcomeOfRefund,
  refundShape,
} from './outcomes.js';

const SIGNED = [
  'auth_algo',
  'cert_url',
  'transmission_id',
  'transmission_sig',
  'transmission_time',
];

const eventShape = z.object({ event_type: z.string(), resource: z.unknown() });
const verdictShape = z.object({ verification_status: z.string() });

export async function readNotice(
  client: Client,
  webhookId: string,
  { body, headers }: Notification,
): Promise<Notice> {
  const text = new TextDecoder().decode(body);
  const event = eventIn(text);
  const signed = SIGNED.map(
    (field) => [field, headers[`paypal-${field.replace('_', '-')}`]] as const,
  );
  if (!event || signed.some(([, value]) => !value))
    return { kind: 'rejected', reason: 'It is not a signed PayPal event' };

  // The signature covers the exact bytes, so the event goes back as it came and is not written afresh.
  const fields = JSON.stringify({ ...Object.fromEntries(signed), webhook_id: webhookId });
  const question = `${fields.slice(0, -1)},"webhook_event":${text}}`;
  const verdict = await client
    .post('/v1/notifications/verify-webhook-signature', verdictShape, question)
    .catch((error: unknown) => {
      if (error instanceof PaypalError && error.status === 400) return undefined;
      throw error;
    });
  if (verdict?.verification_status !== 'SUCCESS')
    return { kind: 'rejected', reason: 'PayPal did not confirm the signature' };
  return noticeOf(client, event);
}

async function noticeOf(
  client: Client,
  { event_type: type, resource }: z.output<typeof eventShape>,
): Promise<Notice> {
  if (type === 'CHECKOUT.ORDER.APPROVED' || type === 'CHECKOUT.PAYMENT-APPROVAL.REVERSED') {
    const order = orderShape.partial({ id: true, status: true }).parse(resource);
    const outcome =
      type === 'CHECKOUT.ORDER.APPROVED' ? outcomeOfOrder(orderShape.parse(resource)) : gone;
    return news(order.purchase_units[0]?.custom_id, outcome);
  }
  if (/^PAYMENT\.CAPTURE\.(COMPLETED|PENDING|DECLINED|DENIED)$/.test(type))
    return captureNotice(captureShape.parse(resource));
  if (!/^PAYMENT\.(CAPTURE\.(REFUNDED|REVERSED)|REFUND\.(PENDING|FAILED))$/.test(type))
    return { kind: 'ignored' };

  const refund = refundShape.parse(resource);
  // Only the id is taken from the link. The request goes to the configured address.
  const captureId = /\/captures\/(\w+)$/.exec(
    refund.links.find(({ rel }) => rel === 'up')?.href ?? '',
  )?.[1];
  if (captureId === undefined) return { kind: 'ignored' };
  const notice = captureNotice(
    await client.get(`/v2/payments/captures/${captureId}`, captureShape),
  );
  const reported = {
    ...outcomeOfRefund(refund),
    refundId: refund.custom_id,
    amount: fromPaypal(refund.amount),
  };
  return notice.kind === 'news' ? { ...notice, refund: reported } : notice;
}

function captureNotice(capture: z.output<typeof captureShape>): Notice {
  const orderId = capture.supplementary_data?.related_ids?.order_id;
  const outcome = outcomeOfCapture(capture, orderId ?? '');
  // A pending payment is looked up by its order, so news that does not name one is of no use.
  return outcome.status === 'pending' && !orderId
    ? { kind: 'ignored' }
    : news(capture.custom_id, outcome);
}

function news(attemptId: string | undefined, outcome: PaymentOutcome): Notice {
  return attemptId ? { kind: 'news', attemptId, outcome } : { kind: 'ignored' };
}

function eventIn(text: string): z.output<typeof eventShape> | undefined {
  try {
    return eventShape.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
