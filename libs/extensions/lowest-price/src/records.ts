import {
  DEFAULT_MARKET,
  cataloguePrices,
  type MarketDirectory,
  type MarketPrices,
  type Product,
} from '@mortise/product';
import type { Histories } from './history-store.js';
import { withTerms } from './lowest-before.js';
import { historyIn, termsOf, type PriceTerms } from './price-terms.js';

/** What tells the prices in other markets. */
export interface MarketNeeds {
  readonly markets?: MarketDirectory | undefined;
  readonly marketPrices?: MarketPrices | undefined;
}

/** Each variant's record with today's prices in every market. A market that is not there now loses its history, which would have a gap. */
export async function recordsAfter(
  products: readonly Product[],
  stored: Histories,
  day: string,
  { markets, marketPrices = cataloguePrices }: MarketNeeds,
): Promise<Histories> {
  const variants = products.flatMap((product) => product.variants);
  const offered = new Set(
    products.filter(({ published }) => published).flatMap((product) => product.variants),
  );
  const records = new Map<string, PriceTerms[]>();
  for (const variant of variants) {
    const history = historyIn(stored.get(variant.id) ?? [], undefined);
    records.set(variant.id, [...withTerms(history, termsOf(variant, offered.has(variant), day))]);
  }

  for (const market of (await markets?.list()) ?? []) {
    if (market.id === DEFAULT_MARKET || variants.length === 0) continue;
    const prices = await marketPrices.pricesIn(market, variants);
    for (const variant of variants) {
      const history = historyIn(stored.get(variant.id) ?? [], market.id);
      // A variant that has lost its price there is like one that is not published.
      const last = prices.get(variant.id) ?? history.at(-1);
      if (!last) continue;
      const terms = termsOf(last, offered.has(variant) && prices.has(variant.id), day);
      records.get(variant.id)?.push(...withTerms(history, { market: market.id, ...terms }));
    }
  }
  return records;
}
