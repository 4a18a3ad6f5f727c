import type { Basket } from '@mortise/basket';
import { MortiseError } from '@mortise/modules';
import { DEFAULT_MARKET, type Audience } from '@mortise/product';
import type { ShoppingNeeds } from '../needs.js';

/** Whom a basket is priced for. Its language is the one asked for, or else its own, or else its market's. */
export async function audienceOf(
  { market: id, locale: own }: Pick<Basket, 'market' | 'locale'>,
  { markets }: ShoppingNeeds,
  locale: string | undefined = own,
): Promise<Audience> {
  const market = await (id === undefined
    ? markets?.find(DEFAULT_MARKET)
    : markets?.find(id, 'fresh'));
  if (id !== undefined && !market) {
    const message = `This basket belongs to the market "${id}", in which the shop no longer sells. Move it to another market, or start a new one.`;
    throw new MortiseError('conflict', 'market-closed', message, { market: id });
  }
  return { market: id === undefined ? undefined : market, locale: locale ?? market?.locale };
}

/** A shop with one market need not read the basket. */
export async function currencyOf(
  basketId: string,
  { baskets, markets, money }: ShoppingNeeds,
): Promise<string> {
  if (!markets || (await markets.list()).length < 2) return money.currency;
  const { market = DEFAULT_MARKET } = await baskets.get(basketId);
  return ((await markets.find(market)) ?? money).currency;
}

/** Whether a basket's market is gone, so that the basket has no prices. */
export async function isStranded({ market }: Basket, { markets }: ShoppingNeeds): Promise<boolean> {
  return market !== undefined && !(await markets?.find(market));
}
