import { MortiseError } from '@mortise/modules';
import type { PricedBasket, Sale } from '@mortise/sale';
import { originOf } from '@mortise/web-kit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { StorefrontNeeds } from './needs.js';
import type { Frame } from './pages/layout.js';

const COOKIE = 'mortise_basket';
const COOKIE_SECONDS = 30 * 24 * 60 * 60;

/** What the shop knows of whoever is asking for a page. */
export interface Visit {
  readonly frame: Frame;
  /** Their basket, while it is open. */
  readonly basket: PricedBasket | undefined;
  /** The sale that their basket has become. */
  readonly sale: Sale | undefined;
}

export async function visitOf(request: FastifyRequest, needs: StorefrontNeeds): Promise<Visit> {
  const found = await basketOf(request, needs);
  const basket = found?.status === 'open' ? found : undefined;
  const sale = found?.status === 'closed' ? await needs.sales.findByBasket(found.id) : undefined;
  const basketUnits = basket?.lines.reduce((units, { quantity }) => units + quantity, 0) ?? 0;
  return { frame: { shopName: needs.settings.name, basketUnits }, basket, sale };
}

export function rememberBasket(reply: FastifyReply, id: string, { web }: StorefrontNeeds): void {
  reply.setCookie(COOKIE, id, {
    path: '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: originOf(reply.request, web).startsWith('https:'),
    maxAge: COOKIE_SECONDS,
  });
}

async function basketOf(
  { cookies }: FastifyRequest,
  { shopping }: StorefrontNeeds,
): Promise<PricedBasket | undefined> {
  const id = cookies[COOKIE];
  if (id === undefined || !/^\w+$/.test(id)) return undefined;
  try {
    return await shopping.getBasket(id);
  } catch (error) {
    if (MortiseError.is(error) && error.code === 'basket-not-found') return undefined;
    throw error;
  }
}
