import type { MarketChanges } from '@mortise/sale';
import { cookieOf, type View } from '@mortise/web-kit';
import type { BrowsingNeeds } from '../browsing.js';
import type { ShopVisit } from '../visit.js';

const NEWS = 'mortise_moved';
/** A cookie holds 4,096 bytes, and base64 adds a third. */
const MOST_BYTES = 2400;

/** Whether the visitor has an open basket that belongs to another market, or to one that is gone. */
export function isBasketElsewhere({ basket, editions, market }: ShopVisit): boolean {
  return basket?.status === 'open' && editions.find(basket.market)?.id !== market.id;
}

/** Moves a basket to the visit's market, and resolves to what the basket's page should say of it. */
export async function moveBasket(
  { basket, editions, market, view }: ShopVisit,
  { shopping }: BrowsingNeeds,
  basketId: string,
): Promise<string[]> {
  const locale = editions.haveOwnAddresses ? view.locale : undefined;
  const moved = await shopping.setMarket?.(basketId, market.id, locale);
  if (!moved || moved.lines.length + moved.withdrawn.length === 0) return [];
  const { currency, name } = market;
  const headline = editions.find(basket?.market)
    ? view.t('Your basket is now priced for {market}, in {currency}.', {
        market: view.t(name),
        currency,
      })
    : view.t('We no longer sell where your basket was begun. It is now priced in {currency}.', {
        currency,
      });
  return [headline, ...sentencesOf(moved.changes, view)];
}

/** What the shopper has lost comes first, because a long list is cut short. */
function sentencesOf({ lines, lostCoupon, lostDiscounts }: MarketChanges, view: View): string[] {
  const { t, money } = view;
  const named = lines.map((line) => ({
    ...line,
    name: (line.name ?? line.variantId).slice(0, 90),
  }));
  return [
    ...named
      .filter(({ after }) => !after)
      .map(({ name }) => t('{name} is not sold here.', { name })),
    ...(lostCoupon ? [t('The coupon {code} does not apply here.', { code: lostCoupon })] : []),
    ...lostDiscounts
      .filter(({ label }) => !lostCoupon || !label.includes(lostCoupon))
      .map(({ label }) => t('The discount “{label}” does not apply here.', { label: t(label) })),
    ...named.flatMap(({ name, before, after }) => {
      if (!after) return [];
      const now = { name, after: money(after) };
      return before
        ? t('{name}: was {before}, now {after}.', { ...now, before: money(before) })
        : t('{name}: now {after}.', now);
    }),
  ];
}

/** Leaves the sentences for the basket's page, which is the next that the visitor sees. */
export function leaveNews({ setCookie, view }: ShopVisit, sentences: readonly string[]): void {
  if (sentences.length === 0) return;
  let bytes = 0;
  const told = sentences
    .map((one) => one.replace(/\s+/g, ' '))
    .filter((one) => (bytes += Buffer.byteLength(one) + 1) <= MOST_BYTES);
  if (told.length < sentences.length)
    told.push(view.t('More has changed. Please check each line.'));
  setCookie(NEWS, Buffer.from(told.join('\n')).toString('base64url'), { seconds: 60 });
}

/** What was left for the basket's page. It is said once. */
export function takeNews({ request, setCookie }: ShopVisit): string[] {
  const left = cookieOf(request, NEWS);
  if (!left) return [];
  setCookie(NEWS, '');
  return Buffer.from(left, 'base64url').toString().split('\n');
}
