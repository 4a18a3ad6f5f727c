import { withQuery, type Answer, type Site } from '@mortise/web-kit';
import type { BrowsingNeeds } from '../browsing.js';
import { SWITCH_PATH } from '../paths.js';
import { openBasketId, type ShopVisit } from '../visit.js';
import { addressIn, editionIn, marketAskedFor } from './addressing.js';
import { isBasketElsewhere, leaveNews, moveBasket } from './moving.js';

export function switchingPages(site: Site<ShopVisit>, needs: BrowsingNeeds): void {
  site.action(SWITCH_PATH, (visit) => switchMarket(visit, needs));
}

/** Takes the visitor and their basket to the market that the form names. */
export async function switchMarket(visit: ShopVisit, needs: BrowsingNeeds): Promise<Answer> {
  const { form } = visit;
  const market = await marketAskedFor(form.text('market'), visit, needs);
  const edition = editionIn(market, visit);
  const there = await needs.visits.moved(visit, edition);
  const basketId = isBasketElsewhere(there) ? await openBasketId(visit, needs) : undefined;
  const news = basketId ? await moveBasket(there, needs, basketId) : [];
  leaveNews(there, news);

  const hasPage = !form.has('only') || form.list('only').includes(market.id);
  const next = hasPage && /^\/(?![/\\])[!-~]*$/.test(form.text('next')) ? form.text('next') : '/';
  const address = news.length > 0 ? '/basket' : withQuery(next, { market: null });
  return { leaveFor: addressIn(edition, visit, address) };
}
