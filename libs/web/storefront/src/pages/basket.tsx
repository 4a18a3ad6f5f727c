import { lineIdOf } from '@mortise/basket';
import { MortiseError } from '@mortise/modules';
import type { Market } from '@mortise/product';
import { cookieOf, slots, type Answer, type Site } from '@mortise/web-kit';
import type { BrowsingNeeds } from '../browsing.js';
import { editionOfOwn, editionWith } from '../markets/addressing.js';
import { isBasketElsewhere, leaveNews, moveBasket, takeNews } from '../markets/moving.js';
import { prefixIn } from '../markets/prefixes.js';
import { MoveNews, MoveOffer } from '../views/markets.js';
import { openBasket, type ShopVisit } from '../visit.js';

export function basketPages(site: Site<ShopVisit>, needs: BrowsingNeeds): void {
  const { shopping, sales, clock, limits } = needs;

  async function show(visit: ShopVisit): Promise<Answer> {
    const { basket, request, editions, market } = visit;
    if (basket?.status !== 'open') return showIn(visit, market);
    if (!editions.find(basket.market) && shopping.setMarket) {
      const id = (await openBasket(visit, needs)).id ?? basket.id;
      leaveNews(visit, await moveBasket(visit, needs, id));
      return { redirect: '/basket' };
    }
    // An address with no prefix may come from a mail. A language that was chosen in the footer holds.
    const isAsMeant =
      prefixIn(request) !== undefined ||
      basket.lines.length === 0 ||
      (!isBasketElsewhere(visit) && cookieOf(request, 'mortise_locale') !== undefined);
    const { currency } = editions.find(basket.market) ?? market;
    const own = isAsMeant ? editionWith(currency, visit) : editionOfOwn(basket, visit);
    return own
      ? needs.answerIn(visit, own, (there) => showIn(there, market))
      : showIn(visit, market);
  }

  /** `visited` is the market that the address names, to which the basket could be moved. */
  async function showIn(visit: ShopVisit, visited: Market): Promise<Answer> {
    const { t, locale } = visit.view;
    const sale =
      visit.basket?.status === 'closed' ? await sales.findByBasket(visit.basket.id) : undefined;
    if (sale?.state.status === 'awaiting-payment') return { redirect: `/sales/${sale.id}` };
    const { id, news } = await openBasket(visit, needs);
    if (news) return { redirect: '/basket', notice: news };
    const basket = id ? await shopping.getBasket(id, { locale }) : undefined;
    const minutesHeld = basket?.heldUntil
      ? Math.ceil((basket.heldUntil.getTime() - clock.now().getTime()) / 60_000)
      : 0;
    const slot = basket && (await visit.slot(slots.basket, { basket }));
    const own = id && visit.basket?.lines.length ? visit.editions.find(basket?.market) : undefined;
    return {
      title: t('Basket'),
      // What is said of markets is not the view's, so that no theme can lose it.
      body: (
        <>
          <MoveNews news={takeNews(visit)} />
          {own && own.id !== visited.id && (
            <MoveOffer
              reason={t('Your basket is priced for {market}, in {currency}.', {
                market: t(own.name),
                currency: own.currency,
              })}
              markets={[visited]}
            />
          )}
          <visit.views.Basket basket={basket} minutesHeld={minutesHeld} slot={slot} />
        </>
      ),
    };
  }

  /** Every button sends the whole form. One line's refusal does not lose the other changes. */
  async function change(visit: ShopVisit, isCouponAsked: boolean): Promise<Answer> {
    const { form, request } = visit;
    const { id, news } = await openBasket(visit, needs);
    if (!id) return { redirect: '/basket' };
    const changes = quantitiesIn(visit).map((line) => () => shopping.setQuantity(id, line));
    const code = form.text('code').slice(0, 200);
    if (isCouponAsked || code !== '')
      changes.push(() => limits.guard(request, 'coupon', () => shopping.setCoupon(id, code)));

    let refusal: MortiseError | undefined;
    for (const make of changes) {
      await make().catch((error: unknown) => {
        if (!MortiseError.is(error)) throw error;
        refusal ??= error;
      });
    }
    if (refusal) throw refusal;
    if (news) return { redirect: '/basket', notice: news };
    const stepped = form.text('more') || form.text('fewer');
    if (stepped) return { redirect: `/basket#line-${encodeURIComponent(stepped)}` };
    return { redirect: form.flag('checkout') ? '/checkout' : '/basket' };
  }

  site.page('/basket', show);
  site.action('/basket', (visit) => change(visit, false), show);
  site.action('/basket/coupon', (visit) => change(visit, true), show);
}

/** The lines that the form changes. One that was left alone is not set, because another device may have changed it. */
function quantitiesIn({ form, basket }: ShopVisit): { variantId: string; quantity: number }[] {
  // An empty box is refused. Taking it for 0 would remove the line.
  if (form.has('variantId')) {
    const quantity = form.flag('remove') ? 0 : (form.number('quantity') ?? NaN);
    return [{ variantId: form.text('variantId'), quantity }];
  }
  return (basket?.lines ?? []).map(lineIdOf).flatMap((id) => {
    if (form.text('remove') === id) return { variantId: id, quantity: 0 };
    if (!form.has(`quantity.${id}`)) return [];
    const step = Number(form.text('more') === id) - Number(form.text('fewer') === id);
    const quantity = Number(form.text(`quantity.${id}`) || NaN) + step;
    return String(quantity) === form.text(`shown.${id}`) ? [] : { variantId: id, quantity };
  });
}
