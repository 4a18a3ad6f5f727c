import {
  DEFAULT_MARKET,
  shownTo,
  type Audience,
  type Market,
  type Product,
} from '@mortise/product';
import type { StorefrontNeeds } from '../needs.js';

export function audienceOf(market: Market, locale?: string): Audience {
  return { market: market.id === DEFAULT_MARKET ? undefined : market, locale };
}

/** Those of the catalogue's products that have a page in a market. */
export async function soldIn(
  market: Market,
  products: readonly Product[],
  needs: StorefrontNeeds,
): Promise<Product[]> {
  const shown = await shownTo(audienceOf(market), products, needs);
  return shown.filter(({ published, archived }) => published && !archived);
}

/** The ids of the markets that sell a product. A shop with one market is asked nothing. */
export async function marketsSelling(
  handle: string,
  markets: readonly Market[],
  needs: StorefrontNeeds,
): Promise<string[] | undefined> {
  const product = markets.length > 1 ? await needs.products.findProduct(handle) : undefined;
  if (!product) return undefined;
  const sold = await Promise.all(markets.map((market) => soldIn(market, [product], needs)));
  return markets.filter((_, index) => sold[index]?.length).map(({ id }) => id);
}
