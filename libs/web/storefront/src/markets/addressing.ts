import { MortiseError } from '@mortise/modules';
import { marketNamed, type Market } from '@mortise/product';
import { localeAmong, withQuery, type Answer, type Handler } from '@mortise/web-kit';
import type { BrowsingNeeds } from '../browsing.js';
import type { ShopVisit } from '../visit.js';
import type { Edition } from './editions.js';
import { prefixIn } from './prefixes.js';

/** These are a shopper's own, and must outlast a market or a language that the shop has given up. */
const PERSONAL = /^\/(basket|checkout|sales|account)\b/;

/** Parts of a query that mean nothing, or something else, in another market. */
const MARKET_BOUND = ['market', 'locale', 'cursor', 'from', 'to', 'min.price', 'max.price'];

export function noSuchPage(): MortiseError {
  return new MortiseError('not-found', 'route-not-found', 'There is no page at this address.');
}

/** Lets `handler` answer, unless the address names no edition, or its query asks for another. */
export function atItsAddress(
  handler: Handler<ShopVisit>,
  needs: BrowsingNeeds,
): Handler<ShopVisit> {
  return (visit) => {
    const { request, query, view, isLost } = visit;
    const isPost = request.method === 'POST';
    if (isLost && !PERSONAL.test(view.address)) {
      // The basket's page tells a shopper whose market has closed under them what has happened.
      if (hasBasketAtPrefix(visit)) return { redirect: '/basket' };
      throw noSuchPage();
    }
    if (isLost) return { redirect: isPost ? '/basket' : view.address };
    if (!isPost && query.text('market')) return toMarket(visit, needs);
    return !isPost && query.text('locale') && prefixIn(request)
      ? toLanguage(visit)
      : handler(visit);
  };
}

function hasBasketAtPrefix({ request, basket, editions }: ShopVisit): boolean {
  const market = prefixIn(request)?.market;
  return basket?.status === 'open' && basket.market === market && !editions.find(market);
}

async function toMarket(visit: ShopVisit, needs: BrowsingNeeds): Promise<Answer> {
  const { query, view } = visit;
  const market = await marketAskedFor(query.text('market'), visit, needs);
  const asked = localeAmong(visit.editions.localesOf(market), query.text('locale'));
  const edition = asked ? { market, locale: asked } : editionIn(market, visit);
  // The link's own filter is meant for the market that it names.
  const address = withQuery(view.address, { market: null, locale: null });
  return { leaveFor: addressIn(edition, visit, address, asked !== undefined) };
}

function toLanguage(visit: ShopVisit): Answer {
  const { editions, market, query, view } = visit;
  const locale = localeAmong(editions.localesOf(market), query.text('locale')) ?? view.locale;
  const prefix = editions.prefixOf({ market, locale });
  return { leaveFor: prefix + withQuery(view.address, { locale: prefix ? null : locale }) };
}

/** It throws `unknown-market`. */
export async function marketAskedFor(
  id: string,
  { editions }: ShopVisit,
  { markets }: BrowsingNeeds,
): Promise<Market> {
  return editions.find(id) ?? (await marketNamed(id, markets)) ?? editions.atHost;
}

/** Another market, in its own language unless the visitor has chosen one that it offers too. */
export function editionIn(market: Market, { editions, view, market: here }: ShopVisit): Edition {
  const locales = editions.localesOf(market);
  const isChosen = market.id === here.id || view.locale !== editions.localesOf(here)[0];
  const chosen = isChosen ? localeAmong(locales, view.locale) : undefined;
  return { market, locale: chosen ?? locales[0] ?? view.locale };
}

/**
 * Where a visitor finds a page in another edition. Cookies stay with their host, so one who has a
 * basket or is signed in gets a prefix on this host, and does not leave for the market's own.
 */
export function addressIn(
  edition: Edition,
  { editions, basket, customer }: ShopVisit,
  address: string,
  insists = false,
): string {
  const { market, locale } = edition;
  const isBound = customer !== undefined || (basket?.status === 'open' && basket.lines.length > 0);
  const home = editions.originFor(market);
  const stays = isBound || home === editions.origin || (!market.host && !editions.atHost.host);
  const start = stays || !home ? editions.prefixOf(edition) : editions.homeOf(edition);
  // An address with no prefix leaves the language to the browser.
  const isPlain = start === '' || start === home;
  return start + (insists && isPlain ? withQuery(address, { locale }) : address);
}

/** The address to come back to in another market. */
export function withoutMarket(address: string): string {
  return withQuery(address, Object.fromEntries(MARKET_BOUND.map((name) => [name, null])));
}

/** Where the links to the market's languages lead. The visit's own prefix is put before each that has none. */
export function languageAddress(visit: ShopVisit, address: string, locale: string): string {
  const { editions, market } = visit;
  if (!editions.haveOwnAddresses) return withQuery(address, { locale });
  const prefix = editions.prefixOf({ market, locale });
  return prefix + withQuery(address, { locale: prefix ? null : locale, cursor: null });
}

/** The visit's edition for a page whose amounts are all in `currency`, if that is not the visit's. */
export function editionWith(currency: string, { market, view }: ShopVisit): Edition | undefined {
  return currency === market.currency ? undefined : { market, locale: view.locale, currency };
}

/** The edition in which something of a shopper's is shown, if that is not the visit's. `market` is its id. */
export function editionOfOwn(
  own: { readonly market?: string | undefined; readonly locale?: string | undefined },
  { editions, market: here, request, query, view }: ShopVisit,
): Edition | undefined {
  const market = editions.find(own.market);
  if (!market || !editions.haveOwnAddresses) return undefined;
  const locales = editions.localesOf(market);
  const isChosen = prefixIn(request) !== undefined || query.has('locale');
  const wishes = [query.text('locale'), isChosen ? view.locale : '', own.locale];
  const fallback = market.id === here.id ? view.locale : locales[0];
  const locale = localeAmong(locales, wishes.join()) ?? fallback ?? view.locale;
  return market.id === here.id && locale === view.locale ? undefined : { market, locale };
}
