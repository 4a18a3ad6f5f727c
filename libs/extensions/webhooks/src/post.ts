import { createHmac } from 'node:crypto';
import type { Event } from '@mortise/events';
import { messageOf, type Clock } from '@mortise/modules';
import type { WebhookSettings } from './settings.js';

const TIMEOUT_MS = 15_000;

interface PosterNeeds {
  readonly clock: Clock;
  readonly settings: WebhookSettings;
}

/** A delivery names its endpoint and not the address, so one that is replayed goes to today's. */
export function createPoster({
  clock,
  settings,
}: PosterNeeds): (event: Event, endpoint: string) => Promise<void> {
  const key = Buffer.from(settings.secret.replace('whsec_', ''), 'base64');
  const urls = new Map(Object.entries(settings.endpoints));

  return async ({ id, name, at, payload }, endpoint) => {
    const url = urls.get(endpoint);
    if (url === undefined) throw new Error(`No endpoint is named "${endpoint}" any more.`);
    const body = JSON.stringify({ type: name, timestamp: at.toISOString(), data: payload });
    // Signed at each try, since receivers refuse an old timestamp.
    const timestamp = String(Math.floor(clock.now().getTime() / 1000));
    const signature = createHmac('sha256', key)
      .update(`${id}.${timestamp}.${body}`)
      .digest('base64');

    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        'webhook-id': id,
        'webhook-timestamp': timestamp,
        'webhook-signature': `v1,${signature}`,
      },
      body,
      // A redirect would take a shopper's address somewhere that the merchant did not name.
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error: unknown) => {
      throw new Error(messageOf(error instanceof Error && error.cause ? error.cause : error));
    });
    await response.body?.cancel();
    if (!response.ok) throw new Error(`The endpoint answered ${response.status}.`);
  };
}
