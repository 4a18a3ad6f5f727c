import type { Database } from '@mortise/database';
import type { MoneySettings } from '@mortise/money';
import { DEFAULT_MARKET, type Market } from '@mortise/product';
import type { PriceRule } from '../prices/price-rule.js';
import type { Tables } from '../tables.js';

/** A market with what only the merchant sees of it. */
export interface StoredMarket extends Market {
  readonly rule: PriceRule | null;
}

export interface StoreNeeds {
  readonly database: Database;
  readonly money: MoneySettings;
}

export interface MarketStore {
  /** The default market, which needs no row, and then the others by id. */
  list(): Promise<StoredMarket[]>;
  write(market: StoredMarket): Promise<void>;
  remove(id: string): Promise<void>;
}

export function createMarketStore({ database, money }: StoreNeeds): MarketStore {
  const tables = database.tables<Tables>();
  const all = database.prepare(() =>
    tables.selectFrom('markets_markets').selectAll().orderBy('id'),
  );
  const untouched = { id: DEFAULT_MARKET, name: 'Main market', countries: [], rule: null };

  return {
    async list() {
      const markets = (await all()).map(marketIn);
      const main = markets.find(({ id }) => id === DEFAULT_MARKET) ?? untouched;
      return [{ ...main, currency: money.currency }, ...markets.filter((one) => one !== main)];
    },

    async write({ id, name, currency, countries, locale, host, rule }) {
      const row = {
        name,
        currency,
        countries: countries.join(','),
        locale: locale ?? null,
        host: host ?? null,
        rule: rule && JSON.stringify(rule),
      };
      await tables
        .insertInto('markets_markets')
        .values({ id, ...row })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(row))
        .execute();
    },

    async remove(id) {
      await tables.deleteFrom('markets_markets').where('id', '=', id).execute();
    },
  };
}

function marketIn(row: Tables['markets_markets']): StoredMarket {
  const { id, name, currency, countries, locale, host, rule } = row;
  return {
    id,
    name,
    currency,
    countries: countries.split(',').filter(Boolean),
    ...(locale !== null && { locale }),
    ...(host !== null && { host }),
    rule: ruleIn(rule),
  };
}

export function ruleIn(json: string | null): PriceRule | null {
  // Only `write` fills the column, and with a rule that was checked.
  return json === null ? null : (JSON.parse(json) as PriceRule);
}
