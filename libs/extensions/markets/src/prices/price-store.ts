import type { StatedPrice } from '@mortise/catalog';
import { inBatches, type Database } from '@mortise/database';
import { money } from '@mortise/money';
import { ruleIn } from '../market/market-store.js';
import type { Tables } from '../tables.js';
import type { PriceRule } from './price-rule.js';

/** What a merchant has said of a variant in a market: its price, or that it is not sold there. */
export type Entry = StatedPrice | 'withheld';

/** All that decides the prices of some variants in a market, as it stood at one moment. */
export interface PriceTerms {
  readonly currency: string;
  readonly rule: PriceRule | null;
  /** By variant id. */
  readonly entries: ReadonlyMap<string, Entry>;
}

export interface PriceStore {
  /** One statement. It gives `undefined` if there is no such market. */
  termsOf(marketId: string, variantIds: readonly string[]): Promise<PriceTerms | undefined>;
  /** Null removes an entry. */
  write(marketId: string, currency: string, all: ReadonlyMap<string, Entry | null>): Promise<void>;
  hasPrices(marketId: string): Promise<boolean>;
  currenciesInUse(): Promise<{ readonly marketId: string; readonly currency: string }[]>;
  removeAll(marketId: string): Promise<void>;
}

export function createPriceStore(database: Database): PriceStore {
  const tables = database.tables<Tables>();
  const terms = database.prepare((marketId: string, ids: readonly string[]) =>
    tables
      .selectFrom('markets_markets as m')
      .leftJoin('markets_prices as p', (join) =>
        join.onRef('p.market_id', '=', 'm.id').on(database.isOneOf('p.variant_id', ids)),
      )
      .select(['m.currency', 'm.rule', 'p.variant_id', 'p.price', 'p.compare_at_price'])
      .select('p.currency as stated_in')
      .where('m.id', '=', marketId),
  );
  const remove = (marketId: string) =>
    tables.deleteFrom('markets_prices').where('market_id', '=', marketId);

  return {
    async termsOf(marketId, variantIds) {
      const rows = await terms(marketId, variantIds);
      const entries = new Map<string, Entry>();
      for (const { variant_id: id, stated_in: currency, price, compare_at_price: former } of rows) {
        if (id === null || currency === null) continue;
        const compareAtPrice = former === null ? null : money(former, currency);
        entries.set(
          id,
          price === null ? 'withheld' : { price: money(price, currency), compareAtPrice },
        );
      }
      return rows[0] && { currency: rows[0].currency, rule: ruleIn(rows[0].rule), entries };
    },

    async write(marketId, currency, all) {
      await remove(marketId)
        .where(database.isOneOf('variant_id', [...all.keys()]))
        .execute();
      const rows = [...all].flatMap(([variant_id, entry]) => {
        if (entry === null) return [];
        const stated = entry === 'withheld' ? undefined : entry;
        const price = stated?.price.amount ?? null;
        const compare_at_price = stated?.compareAtPrice?.amount ?? null;
        return { market_id: marketId, variant_id, currency, price, compare_at_price };
      });
      for (const batch of inBatches(rows))
        await tables.insertInto('markets_prices').values(batch).execute();
    },

    async hasPrices(marketId) {
      const first = tables
        .selectFrom('markets_prices')
        .select('variant_id')
        .where('market_id', '=', marketId)
        .where('price', 'is not', null)
        .limit(1);
      return (await first.executeTakeFirst()) !== undefined;
    },

    currenciesInUse: () =>
      tables
        .selectFrom('markets_prices')
        .select(['market_id as marketId', 'currency'])
        .distinct()
        .where('price', 'is not', null)
        .orderBy('market_id')
        .execute(),

    async removeAll(marketId) {
      await remove(marketId).execute();
    },
  };
}
