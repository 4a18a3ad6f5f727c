import type { Payer } from '@mortise/payment-method';
import { clientOf, localeAmong } from '@mortise/web-kit';
import type { FastifyRequest } from 'fastify';
import type { ApiNeeds } from './api.js';
import { sessionTokenOf } from './bearer.js';

/**
 * Who is paying. Only this request's own token proves a customer: the basket's owner does not,
 * because anyone may hold a basket's id. A session that has ended is a guest's.
 */
export async function payerIn(request: FastifyRequest, { signIn, web }: ApiNeeds): Promise<Payer> {
  const token = sessionTokenOf(request);
  const customer = token === undefined ? undefined : await signIn?.customerOf(token);
  return { customerId: customer?.customerId ?? null, client: clientOf(request, web) };
}

/** The first of the caller's languages that the shop offers, if any. */
export function localeIn({ headers }: FastifyRequest, { web }: ApiNeeds): string | undefined {
  return localeAmong(web.locales, headers['accept-language'] ?? '');
}
