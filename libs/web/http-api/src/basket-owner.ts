import { MortiseError } from '@mortise/modules';
import type { Api } from '@mortise/web-kit';
import type { FastifyRequest } from 'fastify';
import type { ApiNeeds } from './api.js';
import { bearerOf, customerIn, sessionTokenOf } from './bearer.js';
import { byId } from './shapes.js';

/** Whose basket a request makes it, and for how long. Both are undefined for a guest. */
export async function ownerIn(
  request: FastifyRequest,
  needs: ApiNeeds,
): Promise<{ readonly customerId: string | undefined; readonly sessionId: string | undefined }> {
  const customer = await customerIn(request, needs);
  return {
    customerId: customer?.customerId,
    sessionId: customer && needs.signIn?.sessionIdOf?.(bearerOf(request) ?? ''),
  };
}

/**
 * A basket is a guest's once its session has ended. Its customer gets it back by using it in a new
 * session, as after a change of password. A checkout with a token that has ended is refused, so that
 * they do not pay a guest's prices unawares.
 */
export function returnBasketsToTheirOwners(api: Api, needs: ApiNeeds): void {
  const { baskets, shopping, signIn } = needs;

  async function giveBack(request: FastifyRequest, token: string): Promise<void> {
    const { id, status, formerCustomerId } = await baskets.get(byId.parse(request.params).id);
    if (status !== 'open' || formerCustomerId === undefined) return;
    const isCheckout = request.routeOptions.url?.endsWith('/checkout');
    const customer = await (isCheckout ? customerIn(request, needs) : signIn?.customerOf(token));
    if (customer?.customerId !== formerCustomerId) return;
    try {
      await shopping.setCustomer(id, formerCustomerId, signIn?.sessionIdOf?.(token));
    } catch (error) {
      // This may be the very request that moves the basket out of a market that is gone.
      if (!MortiseError.is(error) || error.code !== 'market-closed') throw error;
    }
  }

  api.addHook('preHandler', (request, _reply, done) => {
    const token = sessionTokenOf(request);
    if (!token || !/^\/api\/baskets\/:id(\/|$)/.test(request.routeOptions.url ?? '')) return done();
    giveBack(request, token).then(() => done(), done);
  });
}
