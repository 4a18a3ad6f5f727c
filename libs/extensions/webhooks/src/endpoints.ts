import { createHash, createHmac } from 'node:crypto';
import { MortiseError } from '@mortise/modules';
import type { WebhookSettings } from './settings.js';

export interface Endpoint {
  /** It changes with the address, so a new address is not held to the old one's answers. */
  readonly id: string;
  readonly url: string;
  /** The `webhook-signature` header: one signature for each of the endpoint's secrets. */
  sign(content: string): string;
}

/** The endpoints by name. It throws unless each has a secret. */
export function endpointsOf(settings: WebhookSettings): ReadonlyMap<string, Endpoint> {
  const own = new Map(Object.entries(settings.secrets));
  // A misspelt name would leave its endpoint with the shared secret.
  const stray = [...own.keys()].find((name) => !Object.hasOwn(settings.endpoints, name));
  if (stray !== undefined) {
    const message = `The setting webhooks.secrets names "${stray}", which is not in webhooks.endpoints.`;
    throw new MortiseError('setup', 'invalid-setting', message);
  }
  return new Map(
    Object.entries(settings.endpoints).map(([name, url]) => [
      name,
      endpointOf(name, url, own.get(name) ?? settings.secret),
    ]),
  );
}

function endpointOf(name: string, url: string, secrets: string): Endpoint {
  if (secrets === '') {
    const message = `The webhook endpoint "${name}" has no secret. Also set webhooks.secret, or give it one in webhooks.secrets.`;
    throw new MortiseError('setup', 'invalid-setting', message);
  }
  const keys = secrets.split(' ').map((one) => Buffer.from(one.replace('whsec_', ''), 'base64'));
  return {
    id: createHash('sha256').update(`${name}\n${url}`).digest('base64url'),
    url,
    sign: (content) =>
      keys
        .map((key) => `v1,${createHmac('sha256', key).update(content).digest('base64')}`)
        .join(' '),
  };
}
