import { lookup } from 'node:dns';
import type { IncomingMessage } from 'node:http';
import type { LookupFunction } from 'node:net';
import { addressIn, isPublicAddress } from './public-address.js';
import type { CopySettings } from './settings.js';

const MOST_REDIRECTS = 4;
const NOT_PUBLIC = 'The address is not on the public internet.';

/** Resolves to what is at an address, or throws with words for the merchant. */
export async function fetchPicture(address: string, settings: CopySettings): Promise<Buffer> {
  const signal = AbortSignal.timeout(settings.timeoutSeconds * 1000);
  try {
    let url = new URL(address);
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const response = await request(url, settings, signal);
      const { statusCode = 0, headers } = response;
      if (statusCode === 200) return await bodyOf(response, settings.maxBytes);
      response.destroy();
      if (![301, 302, 303, 307, 308].includes(statusCode) || !headers.location)
        throw new Error(`The server answered with status ${statusCode}.`);
      url = new URL(headers.location, url);
    }
    throw new Error('There were too many redirects.');
  } catch (error) {
    throw signal.aborted ? new Error('The server took too long.') : error;
  }
}

async function request(
  url: URL,
  { allowed }: CopySettings,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  if (!/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new Error('The address is not a plain http or https one.');
  const isSecure = url.protocol === 'https:';
  const port = url.port || (isSecure ? 443 : 80);
  const mayReach = (ip: string): boolean =>
    isPublicAddress(ip) || allowed.includes(`${ip}:${port}`);
  // Node looks up no address that is written out.
  const written = addressIn(url);
  if (written !== undefined && !mayReach(written)) throw new Error(NOT_PUBLIC);

  const { get } = isSecure ? await import('node:https') : await import('node:http');
  const headers = { accept: 'image/webp,image/jpeg,image/png,image/gif', 'user-agent': 'Mortise' };
  return new Promise((resolve, reject) => {
    // A connection of its own uses no proxy, and no socket that was opened without this check.
    get(url, { agent: false, headers, signal, lookup: lookupOf(mayReach) }, resolve).on(
      'error',
      reject,
    );
  });
}

/** The socket connects to the very addresses that were checked, so a name cannot change its answer in between. */
function lookupOf(mayReach: (ip: string) => boolean): LookupFunction {
  return (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, found) => {
      const reachable = error ? [] : found.filter(({ address }) => mayReach(address));
      const [first] = reachable;
      if (!first) done(new Error(error ? 'The host was not found.' : NOT_PUBLIC), []);
      else if (options.all) done(null, reachable);
      else done(null, first.address, first.family);
    });
}

async function bodyOf(response: AsyncIterable<Buffer>, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    if ((size += chunk.length) > maxBytes) throw new Error(`It is larger than ${maxBytes} bytes.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
