import type { Notice, Notification } from '@mortise/payment-method';
import { z } from 'zod';
import type { Client } from './client.js';
import { eventShape, noticeOf } from './events.js';
import { PaypalError } from './paypal-error.js';

const SIGNED = [
  'auth_algo',
  'cert_url',
  'transmission_id',
  'transmission_sig',
  'transmission_time',
];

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
      if (error instanceof PaypalError && [400, 422].includes(error.status)) return undefined;
      throw error;
    });
  if (verdict?.verification_status !== 'SUCCESS')
    return { kind: 'rejected', reason: 'PayPal did not confirm the signature' };
  return noticeOf(client, event);
}

function eventIn(text: string): z.output<typeof eventShape> | undefined {
  try {
    return eventShape.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}
