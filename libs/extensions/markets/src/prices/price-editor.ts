import type { MarketPriceEditor, StatedPrice } from '@mortise/catalog';
import type { PriceLists } from './price-lists.js';

export function createPriceEditor({ lists }: { readonly lists: PriceLists }): MarketPriceEditor {
  return {
    async statedIn(market, variantIds) {
      const stated = new Map<string, StatedPrice>();
      for (const [id, entry] of (await lists.termsOf(market, variantIds)).entries)
        if (entry !== 'withheld') stated.set(id, entry);
      return stated;
    },

    async withheldIn(market, variantIds) {
      const { entries } = await lists.termsOf(market, variantIds);
      return new Set(variantIds.filter((id) => entries.get(id) === 'withheld'));
    },

    withhold: (market, marks) =>
      lists.change(market, [...marks.keys()], (id, { entries }) => {
        const entry = entries.get(id) ?? null;
        return marks.get(id) ? 'withheld' : entry === 'withheld' ? null : entry;
      }),

    // A withheld variant is exported with no price, and importing that file must not put it on sale.
    state: (market, prices) =>
      lists.change(
        market,
        [...prices.keys()],
        (id, { entries }) => prices.get(id) ?? (entries.get(id) === 'withheld' ? 'withheld' : null),
      ),
  };
}
