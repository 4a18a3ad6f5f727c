import { oneService, type Service } from '@mortise/modules';
import type { Market } from './market.js';
import type { Variant } from './product.js';

/** What a variant costs, all in one currency. */
export type VariantPrices = Pick<Variant, 'price' | 'compareAtPrice' | 'specialPrices'>;

/** Decides what variants cost in a market. It is not asked about the default market. */
export interface MarketPrices {
  /** By variant id, in the market's currency. An absent variant is not sold there. It runs inside transactions, so it must not use the network. */
  pricesIn(
    market: Market,
    variants: readonly Variant[],
  ): Promise<ReadonlyMap<string, VariantPrices>>;
}

/** The service through which whoever shows or sells a variant asks for its price in a market. */
export const MarketPrices: Service<MarketPrices, 'one'> = oneService('MarketPrices');

/** The default: the catalogue's own prices, wherever their currency is the market's. */
export const cataloguePrices: MarketPrices = {
  pricesIn: ({ currency }, variants) =>
    Promise.resolve(
      new Map(variants.filter(({ price }) => price.currency === currency).map((v) => [v.id, v])),
    ),
};
