import type { Basket } from '@mortise/basket';
import type { Customer, CustomerSession } from '@mortise/customer';
import { MortiseError } from '@mortise/modules';
import type { Audience, Market, ProductRepository } from '@mortise/product';
import type { GatheredBasket } from '@mortise/sale';
import { cookieOf, type Page, type Visit } from '@mortise/web-kit';
import type { FastifyRequest } from 'fastify';
import type { Look } from './assets.js';
import type { Editions } from './markets/editions.js';
import type { StorefrontNeeds } from './needs.js';
import type { Views } from './theme.js';

const [BASKET, SESSION] = ['mortise_basket', 'mortise_session'];
const BASKET_SECONDS = 30 * 24 * 60 * 60;

/** Who is visiting. */
export interface Visitor {
  readonly customer: Customer | undefined;
  /** The token of the customer's session. */
  readonly session?: string | undefined;
  readonly sessionId?: string | undefined;
  /** The visitor's basket as the request found it, open or closed: the one in their cookie, or their account's. */
  readonly basket: Basket | undefined;
  /** Whether their account has another open basket besides. */
  readonly hasOtherBasket?: boolean;
}

export interface ShopVisit extends Visit, Visitor {
  readonly editions: Editions;
  /** The default market is one too. */
  readonly market: Market;
  readonly audience: Audience;
  /** With the prices and the words for `audience`. */
  readonly products: ProductRepository;
  readonly look: Look;
  readonly views: Views;
  /** Whether the address has a prefix that names no market or language of the shop's. */
  readonly isLost?: boolean;
}

export interface ShopPage extends Page {
  /** The ids of the markets that have this page, if not all do. */
  readonly markets?: readonly string[] | undefined;
}

export async function visitorOf(
  request: FastifyRequest,
  { signIn, baskets }: StorefrontNeeds,
): Promise<Visitor> {
  const [token, basketId] = [SESSION, BASKET].map((name) => cookieOf(request, name));
  const customer = token ? await signIn?.customerOf(token) : undefined;
  const inCookie = basketId
    ? await baskets.get(basketId).catch((error: unknown) => {
        if (!MortiseError.is(error) || error.code !== 'basket-not-found') throw error;
        return undefined;
      })
    : undefined;
  // A customer's basket has what they typed, or leads to their sale. The next user of this browser must see neither.
  const owner = inCookie?.customerId ?? inCookie?.formerCustomerId;
  const brought = inCookie && (!owner || owner === customer?.customerId) ? [inCookie] : [];
  const kept = (customer && (await baskets.keptFor?.(customer.customerId))) ?? [];
  const all = [...brought, ...kept.filter(({ id }) => id !== inCookie?.id)];
  const open = all.filter(({ status }) => status === 'open');
  return {
    customer,
    session: customer && token,
    sessionId: customer && token && signIn?.sessionIdOf?.(token),
    basket: open[0] ?? all[0],
    hasOtherBasket: open.length > 1,
  };
}

/** The visitor's open basket, and what to tell them if it has just been joined with another. */
export async function openBasket(
  visit: ShopVisit,
  needs: StorefrontNeeds,
): Promise<{ readonly id?: string | undefined; readonly news?: string | undefined }> {
  const { basket, customer, sessionId, hasOtherBasket } = visit;
  if (basket?.status !== 'open') return {};
  if (!customer) return { id: basket.id };
  const { customerId } = customer;
  const isTheirs = basket.customerId === customerId && basket.sessionId === sessionId;
  if (!canGather(needs)) {
    if (!isTheirs) await needs.shopping.setCustomer(basket.id, customerId, sessionId);
    return { id: basket.id };
  }
  if (isTheirs && basket.keptFor === customerId && !hasOtherBasket) return { id: basket.id };
  const gathered = await needs.shopping.gatherBaskets?.({ customerId, sessionId }, basket.id);
  if (gathered) visit.setCookie(BASKET, '');
  return { id: gathered?.id, news: newsOf(gathered, visit) };
}

/** The id of the visitor's open basket. If they have signed in, it becomes their account's first. */
export async function openBasketId(
  visit: ShopVisit,
  needs: StorefrontNeeds,
): Promise<string | undefined> {
  return (await openBasket(visit, needs)).id;
}

/** For a customer the cookie lasts only until the basket is their account's. */
export function rememberBasket({ setCookie, basket }: ShopVisit, id: string): void {
  if (basket?.id !== id || !basket.keptFor) setCookie(BASKET, id, { seconds: BASKET_SECONDS });
}

/** Ends the visitor's session, and starts the next if there is one. It resolves to any news of their basket. */
export async function replaceSession(
  visit: ShopVisit,
  needs: StorefrontNeeds,
  next?: CustomerSession,
): Promise<string | undefined> {
  const [{ request, setCookie, customer, basket }, { signIn, shopping, clock }] = [visit, needs];
  const token = cookieOf(request, SESSION);
  if (token) await signIn?.signOut(token);
  setCookie(SESSION, next?.token ?? '', {
    seconds: next ? Math.floor((next.expiresAt.getTime() - clock.now().getTime()) / 1000) : 0,
  });
  if (!next && customer) setCookie(BASKET, '');
  if (!next || basket?.status !== 'open' || !canGather(needs)) return undefined;

  const owner = {
    customerId: next.customer.customerId,
    sessionId: signIn?.sessionIdOf?.(next.token),
  };
  // The session has begun, so a refusal must not show as a failure to sign in. The basket's page tries again.
  const gathered = await shopping.gatherBaskets?.(owner, basket.id).catch((error: unknown) => {
    if (!MortiseError.is(error)) throw error;
    return undefined;
  });
  if (gathered) setCookie(BASKET, '');
  return newsOf(gathered, visit);
}

/** A shop with its own `Baskets` or `Shopping` may lack these, and then has one basket for each browser. */
function canGather({ baskets, shopping }: StorefrontNeeds): boolean {
  return baskets.keptFor !== undefined && shopping.gatherBaskets !== undefined;
}

function newsOf(gathered: GatheredBasket | undefined, { view: { t } }: Visit): string | undefined {
  if (gathered?.isCut)
    return t(
      'We have joined this basket with your earlier one. Not everything was available or would fit, so please check it.',
    );
  return gathered?.hasGrown ? t('We have added the items from your earlier basket.') : undefined;
}
