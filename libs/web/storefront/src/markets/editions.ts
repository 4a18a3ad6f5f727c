import { DEFAULT_MARKET, type Market } from '@mortise/product';
import { originOf } from '@mortise/web-kit';
import type { FastifyRequest } from 'fastify';
import type { StorefrontNeeds } from '../needs.js';

/** The shop as one market has it in one language. */
export interface Edition {
  readonly market: Market;
  readonly locale: string;
  /** For the page of a basket or a sale whose amounts are not in the market's. */
  readonly currency?: string;
}

/** The shop's markets and languages, and their addresses as one request's host has them. */
export interface Editions {
  /** The default market comes first. */
  readonly markets: readonly Market[];
  /** The market of an address with no prefix. */
  readonly atHost: Market;
  /** This host's address, such as `https://shop.example`. */
  readonly origin: string;
  /** False with one market and no translated content, when a page has one address in all languages. */
  readonly haveOwnAddresses: boolean;
  /** Whether every host knows the address of every other. */
  readonly knowEachOther: boolean;
  /** No id is the default market's. */
  find(id: string | undefined): Market | undefined;
  /** The market's own comes first. */
  localesOf(market: Market): readonly string[];
  /** How addresses name the edition's language. */
  languageOf(edition: Edition): string;
  /** What leads to the edition on this host. Every host serves every edition. */
  prefixOf(edition: Edition): string;
  /** The host under which search engines list a market. Without `web.publicUrl`, a market's host cannot know the shop's. */
  originFor(market: Market): string | undefined;
  /** What the edition's addresses begin with for search engines. */
  homeOf(edition: Edition): string;
}

type EditionNeeds = Pick<StorefrontNeeds, 'web' | 'money' | 'markets' | 'productTexts'>;

/** `wanted` are markets that the request names. Another server may have made one a moment ago. */
export async function readEditions(
  request: FastifyRequest,
  needs: EditionNeeds,
  wanted: readonly (string | undefined)[] = [],
): Promise<Editions> {
  for (const id of wanted) if (id) await needs.markets?.find(id);
  const [markets, languages] = [await needs.markets?.list(), await needs.productTexts?.languages()];
  return editionsOf(request, needs, markets, Boolean(languages?.length));
}

export function editionsOf(
  request: FastifyRequest,
  { web, money: { currency } }: EditionNeeds,
  listed: readonly Market[] = [],
  isTranslated = false,
): Editions {
  const [main = { id: DEFAULT_MARKET, name: '', currency, countries: [] }, ...others] = listed;
  const markets = [main, ...others];
  const hosted = markets.find(
    ({ host }) => host && [request.host, request.hostname].some((one) => isSame(one, host)),
  );
  const atHost = hosted ?? main;

  /** A market's host has the scheme and the port of the shop's own address. */
  function originAt(host: string): string {
    const port = web.publicUrl ? new URL(web.publicUrl).port : request.port;
    const scheme = originOf(request, web).startsWith('https:') ? 'https' : 'http';
    return `${scheme}://${host}${port && !host.includes(':') ? `:${port}` : ''}`;
  }
  const origin = hosted?.host ? originAt(hosted.host) : originOf(request, web);

  function originFor({ host = main.host }: Market): string | undefined {
    if (host) return originAt(host);
    return atHost === main || web.publicUrl ? originOf(request, web) : undefined;
  }

  function localesOf({ locale: own }: Market): readonly string[] {
    if (!own) return web.locales;
    // `de-CH` stands for the shop's `de-DE`, unless the shop itself offers both.
    const isKept = (one: string): boolean =>
      web.locales.includes(own) ? one !== own : primaryOf(one) !== primaryOf(own);
    return [own, ...web.locales.filter(isKept)];
  }

  function languageOf({ market, locale }: Edition): string {
    const first = localesOf(market).find((one) => primaryOf(one) === primaryOf(locale));
    return first === locale ? primaryOf(locale) : locale.toLowerCase();
  }

  function prefixAt(host: Market, edition: Edition): string {
    const { market, locale } = edition;
    if (market.id !== host.id) return `/${languageOf(edition)}_${market.id}`;
    return locale === localesOf(market)[0] ? '' : `/${languageOf(edition)}`;
  }

  return {
    ...{ markets, atHost, origin, localesOf, languageOf, originFor },
    haveOwnAddresses: isTranslated || others.length > 0,
    knowEachOther: Boolean(web.publicUrl || main.host),
    find: (id = DEFAULT_MARKET) => markets.find((one) => one.id === id),
    prefixOf: (edition) => prefixAt(atHost, edition),
    homeOf(edition) {
      const home = originFor(edition.market);
      if (home === undefined) return origin + prefixAt(atHost, edition);
      return home + prefixAt(edition.market.host ? edition.market : main, edition);
    },
  };
}

/** Every language of these markets. */
export function editionsIn(editions: Editions, markets = editions.markets): Edition[] {
  return markets.flatMap((market) =>
    editions.localesOf(market).map((locale) => ({ market, locale })),
  );
}

function primaryOf(locale: string): string {
  return locale.replace(/-.*/, '').toLowerCase();
}

function isSame(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}
