import {
  DEFAULT_MARKET,
  shownTo,
  type AudienceNeeds,
  type MarketDirectory,
  type Product,
} from '@mortise/product';

/** The callbacks that give products other prices and words than the catalogue's. */
export interface EditionNeeds extends AudienceNeeds {
  readonly markets?: MarketDirectory | undefined;
}

/** One product as each market sells it, and as each language words it. */
export interface Editions {
  /** By id, for the markets that have a price for any of its variants. */
  readonly markets: Map<string, Product>;
  readonly languages: Map<string, Product>;
}

/** The markets and languages that there are at one moment. */
export interface Audiences {
  /** Such as `market jp` and `language de`. Empty in most shops. */
  readonly names: readonly string[];
  /** One entry for each product, in their order. */
  editionsOf(products: readonly Product[]): Promise<Editions[]>;
}

export async function audiencesOf(needs: EditionNeeds): Promise<Audiences> {
  const markets = ((await needs.markets?.list()) ?? []).filter(({ id }) => id !== DEFAULT_MARKET);
  const languages = (await needs.productTexts?.languages()) ?? [];
  return {
    names: [...markets.map(({ id }) => `market ${id}`), ...languages.map((l) => `language ${l}`)],

    async editionsOf(products) {
      const all = products.map((): Editions => ({ markets: new Map(), languages: new Map() }));
      // A market shows what it does not sell as unpublished, so none may be that already.
      const published = markets.length > 0 ? products.map((p) => ({ ...p, published: true })) : [];
      for (const market of markets) {
        for (const [index, one] of (await shownTo({ market }, published, needs)).entries())
          if (one.published) all[index]?.markets.set(market.id, one);
      }
      for (const locale of languages) {
        for (const [index, one] of (await shownTo({ locale }, products, needs)).entries())
          all[index]?.languages.set(locale, one);
      }
      return all;
    },
  };
}
