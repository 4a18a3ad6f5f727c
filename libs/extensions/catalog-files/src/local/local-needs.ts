import type { MarketPriceEditor, ProductTextEditor } from '@mortise/catalog';
import type { Place, StockPlaces } from '@mortise/inventory';
import {
  DEFAULT_MARKET,
  type Market,
  type MarketDirectory,
  type MarketPrices,
  type ProductTexts,
} from '@mortise/product';

/** The seams through which files reach markets, languages and places. A shop may have none of them. */
export interface LocalNeeds {
  readonly markets?: MarketDirectory | undefined;
  readonly marketPrices?: MarketPrices | undefined;
  readonly priceEditor?: MarketPriceEditor | undefined;
  readonly productTexts?: ProductTexts | undefined;
  readonly textEditor?: ProductTextEditor | undefined;
  readonly places?: StockPlaces | undefined;
  /** The first is the language of the catalogue's own words. */
  readonly web?: { readonly locales: readonly string[] } | undefined;
}

/** What the shop has. A list is `undefined` where no library keeps such things. */
export interface Localities {
  /** Without the default market, whose prices are the catalogue's. */
  readonly markets: readonly Market[] | undefined;
  readonly defaultMarket: Market | undefined;
  /** Those that have any text. */
  readonly languages: readonly string[] | undefined;
  readonly locales: readonly string[];
  readonly places: readonly Place[] | undefined;
}

export async function localitiesOf(needs: LocalNeeds): Promise<Localities> {
  const markets = needs.priceEditor && (await needs.markets?.list());
  return {
    markets: markets?.filter(({ id }) => id !== DEFAULT_MARKET),
    defaultMarket: markets?.find(({ id }) => id === DEFAULT_MARKET),
    languages: needs.textEditor && ((await needs.productTexts?.languages()) ?? []),
    locales: needs.web?.locales ?? [],
    places: needs.places?.named && (await needs.places.list()),
  };
}

/** Case, spaces and the way that accents are encoded do not count in the name of a market or a place. */
export function foldName(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

/** The one with this id, or else the only one with this name. */
export function oneCalled<T extends Place>(all: readonly T[], given: string): T | undefined {
  const wanted = foldName(given);
  const [named, twin] = all.filter(({ name }) => foldName(name) === wanted);
  return all.find(({ id }) => foldName(id) === wanted) ?? (twin ? undefined : named);
}

/** Whether a translation into this language would only stand for the catalogue's own words. */
export function isOwnLanguage(tag: string, { locales: [own], languages }: Localities): boolean {
  return !languages?.includes(tag) && (own === tag || own?.startsWith(`${tag}-`) === true);
}
