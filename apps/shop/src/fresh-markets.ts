import { wrap, type Wrapper } from '@mortise/modules';
import { DEFAULT_MARKET, MarketDirectory } from '@mortise/product';
import { sources, type LiveComposition } from './live-composition.js';

/** A market works on every server at once, so its settings must not wait for that server's next look at them. */
export function freshMarkets(shop: () => LiveComposition): Wrapper {
  return wrap(MarketDirectory, {
    order: 0,
    uses: sources,
    create: (from) => ({
      find: {
        async after(market, id, how) {
          if (!market || id === DEFAULT_MARKET) return market;
          const isKnown = shop().newest.scopes[id]?.['money.currency'] === market.currency;
          if (how === 'fresh' || !isKnown) await shop().catchUp(from);
          return market;
        },
      },
    }),
  });
}
