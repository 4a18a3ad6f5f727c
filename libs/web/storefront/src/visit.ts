import type { Basket } from '@mortise/basket';
import type { Customer, CustomerSession } from '@mortise/customer';
import { MortiseError } from '@mortise/modules';
import { cookieOf, type Visit } from '@mortise/web-kit';
import type { FastifyReply } from 'fastify';
import type { StorefrontNeeds } from './needs.js';
import type { Views } from './theme.js';

const [BASKET, SESSION] = ['mortise_basket', 'mortise_session'];
const BASKET_SECONDS = 30 * 24 * 60 * 60;

export interface ShopVisit extends Visit {
  readonly views: Views;
  readonly customer: Customer | undefined;
  readonly sessionId?: string | undefined;
  /** The basket in the visitor's cookie as the request found it, open or closed. */
  readonly basket: Basket | undefined;
}

export async function beginVisit(
  reply: FastifyReply,
  views: Views,
  { server, signIn, baskets }: StorefrontNeeds,
): Promise<ShopVisit> {
  const [token, basketId] = [SESSION, BASKET].map((name) => cookieOf(reply.request, name));
  const customer = token ? await signIn?.customerOf(token) : undefined;
  const basket = basketId
    ? await baskets.get(basketId).catch((error: unknown) => {
        if (!MortiseError.is(error) || error.code !== 'basket-not-found') throw error;
        return undefined;
      })
    : undefined;
  // A closed basket leads to its sale, which the next user of this browser must not see.
  const owner = basket?.customerId ?? basket?.formerCustomerId;
  const isAnothers =
    basket?.status === 'closed' && owner !== undefined && owner !== customer?.customerId;
  return {
    ...server.visit(reply, { session: customer && token }),
    views,
    customer,
    sessionId: customer && token && signIn?.sessionIdOf?.(token),
    basket: isAnothers ? undefined : basket,
  };
}

/** The id of the visitor's open basket. If they have signed in or out, it changes owner first. */
export async function openBasketId(
  { basket, customer, sessionId }: ShopVisit,
  { shopping }: StorefrontNeeds,
): Promise<string | undefined> {
  if (basket?.status !== 'open') return undefined;
  const customerId = customer?.customerId ?? null;
  if (basket.customerId !== customerId || basket.sessionId !== sessionId)
    await shopping.setCustomer(basket.id, customerId, sessionId);
  return basket.id;
}

export function rememberBasket({ setCookie }: Visit, id: string): void {
  setCookie(BASKET, id, { seconds: BASKET_SECONDS });
}

/** Ends the visitor's session, and starts the next if there is one. */
export async function replaceSession(
  { request, setCookie }: Visit,
  { signIn, clock }: StorefrontNeeds,
  next?: CustomerSession,
): Promise<void> {
  const token = cookieOf(request, SESSION);
  if (token) await signIn?.signOut(token);
  setCookie(SESSION, next?.token ?? '', {
    seconds: next ? Math.floor((next.expiresAt.getTime() - clock.now().getTime()) / 1000) : 0,
  });
}
