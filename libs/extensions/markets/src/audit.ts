import type { AuditCheck } from '@mortise/modules';
import { createMarketStore, type StoreNeeds } from './market/market-store.js';
import { createPriceStore } from './prices/price-store.js';

/** Finds rules and prices that count for nothing, because they are in the wrong currency or have no market. */
export function createAuditCheck(needs: StoreNeeds): AuditCheck {
  const [markets, prices] = [createMarketStore(needs), createPriceStore(needs.database)];
  const { currency: shopCurrency } = needs.money;
  return {
    name: 'markets',
    async *discrepancies() {
      const all = await markets.list();
      for (const { id, rule } of all)
        if (rule && rule.from !== shopCurrency)
          yield `The market "${id}" has a rate from ${rule.from}, but the catalogue is in ${shopCurrency}, so its rule gives no prices.`;
      for (const { marketId, currency } of await prices.currenciesInUse()) {
        const market = all.find(({ id }) => id === marketId);
        if (!market) yield `There are prices for the market "${marketId}", which does not exist.`;
        else if (market.currency !== currency)
          yield `The market "${marketId}" trades in ${market.currency}, but has prices in ${currency}.`;
      }
    },
  };
}
