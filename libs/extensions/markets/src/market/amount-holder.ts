import type { AmountHolder } from '@mortise/money';
import { createMarketStore, type StoreNeeds } from './market-store.js';

/** Stated prices have their own currency, but a rate is only true of the currency that it converts from. */
export function createAmountHolder(needs: StoreNeeds): AmountHolder {
  const store = createMarketStore(needs);
  return {
    // It names no lock, because a market's change takes its own before that of the settings. A rule
    // that slips in keeps the currency that it converts from, and then prices nothing.
    async objection() {
      const market = (await store.list()).find(({ rule }) => rule);
      return (
        market &&
        `The market "${market.name}" has a rate from the present currency. Remove its rule first.`
      );
    },
  };
}
