import { DEFAULT_MARKET, type Market, type MarketDirectory } from '@mortise/product';
import type { BasketRule } from '@mortise/sale';

/** Refuses an address outside the basket's market, and names the markets that deliver there. */
export function createDeliveryRule({ markets }: { readonly markets: MarketDirectory }): BasketRule {
  return {
    async objectionTo({ market: id = DEFAULT_MARKET, destination }) {
      if (!destination) return undefined;
      const delivers = ({ countries }: Market): boolean =>
        countries.length === 0 || countries.includes(destination.country);
      const own = await markets.find(id);
      if (!own || delivers(own)) return undefined;
      const others = (await markets.list()).filter(delivers).map(({ name }) => name);
      // The names are one quotation, so that one translation serves whatever they are.
      return others.length > 0
        ? `This basket's market does not deliver to that country. Move the basket to the market "${others.join(' / ')}", or choose another address.`
        : 'The shop does not deliver to that country in any of its markets. Choose another address.';
    },
  };
}
