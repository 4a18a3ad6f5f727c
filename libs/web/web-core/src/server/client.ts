import { createHash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { WebSettings } from '../settings.js';

/** The client that a request counts against, or `undefined` if rate limits are off. */
export function clientOf({ ip }: FastifyRequest, { rateLimit }: WebSettings): string | undefined {
  return rateLimit ? createHash('sha256').update(networkOf(ip)).digest('base64url') : undefined;
}

/** The shop's address as this visitor knows it, such as `https://shop.example`. */
export function originOf({ protocol, host }: FastifyRequest, { publicUrl }: WebSettings): string {
  return publicUrl || `${protocol}://${host}`;
}

/** An IPv6 address is cut to its /64 network, because one subscriber can use any address in that. */
function networkOf(ip: string): string {
  if (!ip.includes(':') || ip.includes('.')) return ip.replace(/^::ffff:/i, '');
  const [head = [], tail = []] = ip.split('::').map((part) => part.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  return [...head, ...zeros, ...tail]
    .slice(0, 4)
    .map((group) => parseInt(group, 16).toString(16))
    .join(':');
}
