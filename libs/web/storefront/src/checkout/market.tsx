import type { Market } from '@mortise/product';
import type { Answer } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { BrowsingNeeds } from '../browsing.js';
import { editionOfOwn } from '../markets/addressing.js';
import { MoveOffer } from '../views/markets.js';
import type { ShopVisit } from '../visit.js';

/** Checkout takes place in the basket's market, to which another tab may have moved it. */
export async function toBasketsMarket(visit: ShopVisit, needs: BrowsingNeeds): Promise<Answer> {
  const edition = visit.basket && editionOfOwn(visit.basket, visit);
  if (!edition) return { redirect: '/basket' };
  const { name, currency } = edition.market;
  return needs.answerIn(visit, edition, ({ request, view: { t } }) => ({
    redirect: '/checkout',
    notice:
      request.method === 'POST'
        ? t('Your basket is priced for {market}, in {currency}. Nothing has been ordered.', {
            market: t(name),
            currency,
          })
        : t('Your basket is priced for {market}, in {currency}.', { market: t(name), currency }),
  }));
}

/** Those of the countries that the market has too. Null stands for all. */
export function countriesIn(
  { countries }: Market,
  served: readonly string[] | null,
): readonly string[] | null {
  if (countries.length === 0) return served;
  return served ? countries.filter((code) => served.includes(code)) : countries;
}

/** The markets that have a country which is not among those offered. */
export function marketsBeyond(
  { editions, market }: ShopVisit,
  offered: readonly string[] | null,
): Market[] {
  return editions.markets.filter(
    ({ id, countries }) =>
      offered !== null &&
      id !== market.id &&
      (countries.length === 0 || countries.some((code) => !offered.includes(code))),
  );
}

/** The way out for an address in a country that another market delivers to, and this one does not. */
export function wayOutFor(
  { editions, market, view }: ShopVisit,
  code: string | null | undefined,
  offered: readonly string[] | null,
): VNode | null {
  if (!code || !/^[A-Z]{2}$/.test(code) || (offered?.includes(code) ?? true)) return null;
  const others = editions.markets.filter(({ id }) => id !== market.id);
  const named = others.filter(({ countries }) => countries.includes(code));
  const markets = named.length > 0 ? named : others.filter(({ countries }) => !countries.length);
  if (markets.length === 0) return null;
  const country = new Intl.DisplayNames(view.locale, { type: 'region' }).of(code) ?? code;
  const reason = view.t('We cannot deliver to {country} at the prices for {market}.', {
    country,
    market: view.t(market.name),
  });
  return <MoveOffer reason={reason} markets={markets} />;
}
