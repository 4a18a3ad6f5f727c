import type { Clock } from '@mortise/modules';
import { z } from 'zod';
import { PaypalError } from './paypal-error.js';
import type { PaypalSettings } from './settings.js';

/** So that a token does not expire between being chosen and being used. */
const MARGIN_SECONDS = 60;

const grant = z.object({ access_token: z.string(), expires_in: z.number() });

export interface Client {
  get<T>(path: string, shape: z.ZodType<T>): Promise<T>;
  /** `json` is sent as it is. PayPal acts once on each `requestId`. */
  post<T>(path: string, shape: z.ZodType<T>, json: string, requestId?: string): Promise<T>;
}

export function createClient(settings: PaypalSettings, clock: Clock): Client {
  let token: { readonly value: string; readonly until: number } | undefined;
  let renewal: Promise<string> | undefined;

  async function send(path: string, init: RequestInit): Promise<unknown> {
    const signal = AbortSignal.timeout(settings.timeoutSeconds * 1000);
    const response = await fetch(settings.baseUrl + path, { ...init, signal, redirect: 'error' });
    if (response.ok) return response.json();
    throw new PaypalError(response.status, await response.json().catch(() => undefined));
  }

  async function renew(): Promise<string> {
    const credentials = Buffer.from(`${settings.clientId}:${settings.clientSecret}`).toString(
      'base64',
    );
    const body = new URLSearchParams({ grant_type: 'client_credentials' });
    const { access_token: value, expires_in } = grant.parse(
      await send('/v1/oauth2/token', {
        method: 'POST',
        headers: { authorization: `Basic ${credentials}` },
        body,
      }),
    );
    token = { value, until: clock.now().getTime() + (expires_in - MARGIN_SECONDS) * 1000 };
    return value;
  }

  /** Calls that need a new token at the same time share one request for it. */
  function tokenOtherThan(refused?: string): Promise<string> {
    if (token && token.value !== refused && token.until > clock.now().getTime())
      return Promise.resolve(token.value);
    return (renewal ??= renew().finally(() => (renewal = undefined)));
  }

  async function call(
    path: string,
    init: RequestInit,
    headers: Record<string, string> = {},
  ): Promise<unknown> {
    const sendWith = (bearer: string): Promise<unknown> =>
      send(path, { ...init, headers: { ...headers, authorization: `Bearer ${bearer}` } });
    const first = await tokenOtherThan();
    try {
      return await sendWith(first);
    } catch (error) {
      if (!(error instanceof PaypalError) || error.status !== 401) throw error;
      return sendWith(await tokenOtherThan(first));
    }
  }

  return {
    get: async (path, shape) => shape.parse(await call(path, {})),
    async post(path, shape, body, requestId) {
      const headers = {
        'content-type': 'application/json',
        prefer: 'return=representation',
        ...(requestId && { 'paypal-request-id': requestId }),
      };
      return shape.parse(await call(path, { method: 'POST', body }, headers));
    },
  };
}
