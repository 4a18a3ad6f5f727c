import type { Customer } from '@mortise/customer';
import { MortiseError } from '@mortise/modules';
import type { FastifyRequest } from 'fastify';
import type { ApiNeeds } from './api.js';

export function bearerOf({ headers }: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

/** The bearer token, if it is a customer's and not a key. */
export function sessionTokenOf(request: FastifyRequest): string | undefined {
  const token = bearerOf(request);
  return token?.startsWith('session_') ? token : undefined;
}

/**
 * The signed-in customer, or undefined for a guest. A session that has ended is refused, so that its
 * customer does not pay a guest's prices unawares.
 */
export async function customerIn(
  request: FastifyRequest,
  needs: ApiNeeds,
): Promise<Customer | undefined> {
  return sessionTokenOf(request) ? requireCustomer(request, needs) : undefined;
}

export async function requireCustomer(
  request: FastifyRequest,
  { signIn }: ApiNeeds,
): Promise<Customer> {
  const token = bearerOf(request);
  const customer = token === undefined ? undefined : await signIn?.customerOf(token);
  if (customer) return customer;
  throw new MortiseError(
    'unauthenticated',
    'unauthenticated',
    'Sign in, and send the token as "Authorization: Bearer TOKEN".',
  );
}
