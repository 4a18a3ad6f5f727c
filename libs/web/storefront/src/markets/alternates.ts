import { DEFAULT_MARKET } from '@mortise/product';
import type { ShopPage, ShopVisit } from '../visit.js';
import { editionsIn, type Edition, type Editions } from './editions.js';

/** The same page for other readers. */
export interface Alternate {
  readonly hreflang: string;
  readonly href: string;
}

/** The whole address under which search engines should list a path of this visit. */
export function listedAddress({ editions, market, view }: ShopVisit, path: string): string {
  const { haveOwnAddresses, origin } = editions;
  return (haveOwnAddresses ? editions.homeOf({ market, locale: view.locale }) : origin) + path;
}

/** The page in every edition that has it and can point back, itself among them. */
export function alternatesOf({ canonical, markets }: ShopPage, visit: ShopVisit): Alternate[] {
  const { editions, market, view } = visit;
  // A later page of a list has other products in another edition.
  if (!editions.haveOwnAddresses || !canonical || /[?&]cursor=/.test(canonical)) return [];
  const here = editions.originFor(market);
  // A host that cannot know the shop's address cannot point back to it.
  const linked = editions.markets.filter(
    (one) =>
      (markets?.includes(one.id) ?? true) &&
      (editions.knowEachOther || editions.originFor(one) === here),
  );

  const taken = new Map<string, Edition>();
  for (const edition of editionsIn(editions, linked)) {
    for (const code of codesFor(edition, editions)) if (!taken.has(code)) taken.set(code, edition);
  }
  const named = [...taken.values()];
  const [first] = named;
  const isNamed = named.some((one) => one.market.id === market.id && one.locale === view.locale);
  if (!first || !isNamed || here === undefined) return [];
  return [...taken, ['x-default', first] as const].map(([hreflang, edition]) => ({
    hreflang,
    href: editions.homeOf(edition) + canonical,
  }));
}

/** The default market is for all who read a language, and another for those in its countries. */
function codesFor(edition: Edition, editions: Editions): string[] {
  const { market, locale } = edition;
  const language = editions.languageOf(edition);
  if (language.includes('-')) return [locale];
  if (market.id === DEFAULT_MARKET) return [language];
  if (market.countries.length === 0) return [...new Set([language, locale])];
  return market.countries.map((country) => `${language}-${country}`);
}
