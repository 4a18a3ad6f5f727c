/** Every change of a market takes this lock, then that of the settings, then `PRICES_LOCK`. */
export const MARKETS_LOCK = 'markets';

/** Prices change under the catalogue's own lock, because an import already holds that when it states them. */
export const PRICES_LOCK = 'catalog';

export interface Tables {
  markets_markets: {
    id: string;
    name: string;
    /** The default market's is not read, because it is always the shop's. */
    currency: string;
    /** Separated by commas. */
    countries: string;
    locale: string | null;
    host: string | null;
    /** A `PriceRule` as JSON. */
    rule: string | null;
  };
  markets_prices: {
    market_id: string;
    variant_id: string;
    currency: string;
    /** Null keeps the variant out of the market, whatever the rule gives. */
    price: number | null;
    compare_at_price: number | null;
  };
  /** It has a row while some products have not been announced since a rule changed. */
  markets_backlog: { id: number; next_cursor: string | null };
}
