import type { Database } from '@mortise/database';
import { DeliveryFailure, type Event } from '@mortise/events';
import { messageOf, type Clock } from '@mortise/modules';
import type { SaleSnapshot, Sales } from '@mortise/sale';
import { endpointsOf, type Endpoint } from './endpoints.js';
import { createRefusalStore } from './refusal-store.js';
import { noRefusals } from './released.js';
import { retryAfter } from './retry-after.js';
import type { WebhookSettings } from './settings.js';

const TIMEOUT_MS = 15_000;
const GONE =
  'The endpoint answered 410. It gets nothing more until you replay this or change its address.';

interface PosterNeeds {
  readonly database: Database | undefined;
  readonly clock: Clock;
  readonly sales: Sales | undefined;
  readonly settings: WebhookSettings;
}

/** A delivery names its endpoint and not the address, so one that is replayed goes to today's. */
export function createPoster({
  database,
  clock,
  sales,
  settings,
}: PosterNeeds): (event: Event, endpoint: string) => Promise<void> {
  const endpoints = endpointsOf(settings);
  const refusals = database ? createRefusalStore(database) : noRefusals;

  async function withhold({ id }: Endpoint, event: Event): Promise<never> {
    await refusals.withhold(id, event.id);
    throw new DeliveryFailure(GONE, 'never');
  }

  /** Release 0.1.0 left the events of those whom it erased, and they must not be posted now. */
  async function isErased({ payload }: Event): Promise<boolean> {
    // Every published event has a `sale`, and only a whole snapshot has the shopper's data.
    const { id, email } = (payload as { sale: Partial<SaleSnapshot> }).sale;
    return id !== undefined && Boolean(email) && (await sales?.get(id))?.email === '';
  }

  return async (event, name) => {
    if (await isErased(event)) return;
    const endpoint = endpoints.get(name);
    if (!endpoint) throw new Error(`No endpoint is named "${name}" any more.`);
    const state = await refusals.stateFor(endpoint.id, event.id);
    if (state === 'stopped') return withhold(endpoint, event);
    const pausedUntil = await refusals.pausedUntil(endpoint.id);
    if (pausedUntil > clock.now())
      throw new DeliveryFailure('The endpoint has asked for a pause.', pausedUntil);

    const { ok, status, headers } = await post(endpoint, event, clock.now());
    if (status === 410) return withhold(endpoint, event);
    if (state === 'replayed') await refusals.resume(endpoint.id);
    if (ok) return;

    const message = `The endpoint answered ${status}.`;
    const until = retryAfter(headers.get('retry-after'), clock.now());
    if (!until) throw new Error(message);
    await refusals.pause(endpoint.id, until);
    throw new DeliveryFailure(message, until);
  };
}

async function post(endpoint: Endpoint, event: Event, now: Date): Promise<Response> {
  const { id, name, at, payload } = event;
  const body = JSON.stringify({ type: name, timestamp: at.toISOString(), data: payload });
  // Each try is signed anew, because receivers refuse an old timestamp.
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const response = await fetch(endpoint.url, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': endpoint.sign(`${id}.${timestamp}.${body}`),
    },
    body,
    // A redirect would take a shopper's address somewhere that the merchant did not name.
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: unknown) => {
    throw new Error(messageOf(error instanceof Error && error.cause ? error.cause : error));
  });
  await response.body?.cancel();
  return response;
}
