import { MortiseError } from '@mortise/modules';
import { countriesServedBy } from '@mortise/pricing';
import { slots, type Answer, type Site } from '@mortise/web-kit';
import { BILLING, addressIn } from '../address-form.js';
import type { BrowsingNeeds } from '../browsing.js';
import { addressToShow } from '../checkout/destination.js';
import { addressOf, draftIn, keepDraft, withAddress } from '../checkout/draft.js';
import { changeFunds } from '../checkout/funds.js';
import { countriesIn, marketsBeyond, toBasketsMarket, wayOutFor } from '../checkout/market.js';
import { placeOrder } from '../checkout/order.js';
import { quoteForm } from '../checkout/quote.js';
import { stepInsteadOf } from '../checkout/review.js';
import { markOfDelivery, markOfLines } from '../checkout/shown.js';
import { isBasketElsewhere } from '../markets/moving.js';
import { switchMarket } from '../markets/switching.js';
import type { CheckoutProps } from '../views/checkout.js';
import { OtherCountries } from '../views/markets.js';
import { openBasket, openBasketId, type ShopVisit } from '../visit.js';

/** Where the button `leave` can lead, once the form is kept. */
const EXITS = new Map([
  ['basket', '/basket'],
  ['sign-in', '/account/sign-in?next=/checkout'],
]);

export function checkoutPages(site: Site<ShopVisit>, needs: BrowsingNeeds): void {
  const { sales, shopping, addressBook, limits } = needs;
  const fields = needs.checkoutFields.flat();

  async function show(
    visit: ShopVisit,
    stage: Pick<CheckoutProps, 'step' | 'review'> = {},
  ): Promise<Answer> {
    const { form, customer, view, views, market, editions } = visit;
    // `visit.basket` may be stale: a refused payment closes and reopens it within one request.
    const sale = visit.basket && (await sales.findByBasket(visit.basket.id));
    if (sale && sale.state.status !== 'cancelled') return { redirect: `/sales/${sale.id}` };
    if (isBasketElsewhere(visit)) return toBasketsMarket(visit, needs);
    const { id: basketId, news } = await openBasket(visit, needs);
    if (!basketId || news) return { redirect: '/basket', ...(news && { notice: news }) };

    const isSent = form.has('country');
    const sent = isSent ? await draftIn(visit, needs, basketId) : (visit.basket?.typed ?? {});
    const saved = (customer && (await addressBook?.list(customer.customerId))) ?? [];
    const served = countriesIn(
      market,
      await countriesServedBy(needs.shippingMethods, market.currency),
    );
    const address = addressToShow(visit, sent, saved, served);
    const draft = form.flag('address') ? withAddress(sent, address) : sent;
    if (isSent) await needs.baskets.setTyped?.(basketId, draft);

    const email = draft.email || (isSent ? '' : (customer?.details.email ?? ''));
    const { basket, methods, ...paying } = await quoteForm(visit, needs, {
      ...{ basketId, email, address, draft },
    });
    if (basket.lines.length === 0 || basket.withdrawn.length > 0) return { redirect: '/basket' };
    const isShipped = basket.lines.some(({ requiresShipping }) => requiresShipping);
    const countries = isShipped ? served : countriesIn(market, null);
    return {
      title: view.t('Checkout'),
      body: (
        <>
          {wayOutFor(visit, address.country, countries)}
          <views.Checkout
            {...{ basket, email, address, saved, fields, ...stage, ...paying }}
            countries={countries ?? undefined}
            otherCountries={<OtherCountries markets={marketsBeyond(visit, countries)} />}
            shown={{
              shownLines: markOfLines(basket),
              shownDelivery: markOfDelivery(address, basket.shipping?.id),
              ...(editions.markets.length > 1 && { shownCurrency: basket.currency }),
            }}
            canSignIn={!customer && needs.signIn !== undefined}
            billingAddress={`${BILLING}.country` in draft ? addressOf(draft, BILLING) : undefined}
            typed={draft}
            paymentMethods={methods}
            beforeOrder={await visit.slot(slots.beforeOrder, { basket })}
            slot={await visit.slot(slots.checkout, { basket })}
          />
        </>
      ),
    };
  }

  /** A code that was typed is applied whichever button was pressed, so that no order goes without it. */
  async function applyCoupon({ form, request }: ShopVisit, basketId: string): Promise<boolean> {
    const code = form.text('coupon').slice(0, 200);
    if (code === '') return false;
    await limits
      .guard(request, 'coupon', () => shopping.setCoupon(basketId, code))
      .catch((error: unknown) => {
        if (!MortiseError.is(error) || error.code !== 'invalid-coupon') throw error;
        const details = { fields: { coupon: error.message } };
        throw new MortiseError(error.kind, error.code, error.message, details);
      });
    return true;
  }

  async function submit(visit: ShopVisit): Promise<Answer> {
    const { form, customer, basket } = visit;
    // The page's script sends these while the shopper types, so they must apply no code and order nothing.
    if (form.text('live') === 'quote') return show(visit);
    const openId = await openBasketId(visit, needs);
    const keep = async (): Promise<void> => {
      if (openId) await keepDraft(visit, needs, openId);
    };
    if (form.flag('live')) {
      await keep();
      return visit.reply.code(204).send();
    }

    if (form.flag('market') || isBasketElsewhere(visit)) {
      // A basket whose market is gone has no prices, and so no methods whose inputs could be kept.
      if (visit.editions.find(basket?.market)) await keep();
      return form.flag('market') ? switchMarket(visit, needs) : toBasketsMarket(visit, needs);
    }
    const hasNewFunds = openId !== undefined && (await changeFunds(visit, needs, openId));
    const hasNewCoupon = openId !== undefined && (await applyCoupon(visit, openId));
    if (form.flag('leave')) {
      await keep();
      return { redirect: EXITS.get(form.text('leave')) ?? '/basket' };
    }
    if (hasNewFunds) return show(visit, { step: 'funds' });
    if (hasNewCoupon) return show(visit, { review: 'coupon' });
    if (form.flag('billing')) return show(visit, { step: 'billing' });
    if (['quote', 'address', 'applyFunds', 'removeFunds'].some((button) => form.flag(button)))
      return show(visit);
    if (!basket) return { redirect: '/basket' };
    const isSwapped =
      form.has('shownLines') &&
      (visit.hasOtherBasket || form.text('shownLines') !== markOfLines(basket));
    if (isSwapped) return show(visit, { review: 'basket' });

    const basketId = openId ?? basket.id;
    const purchase = await placeOrder(visit, needs, basketId).catch(async (error: unknown) => {
      const step = await stepInsteadOf(error, visit, needs, basketId);
      if (!step) throw error;
      return step;
    });
    if (purchase === 'fee') return show(visit, { step: 'total' });
    if (purchase === 'delivery') return show(visit, { review: 'delivery' });
    // The sale is made, so a failure to save the address must not show an error.
    if (customer)
      await addressBook?.save(customer.customerId, addressIn(form)).catch(() => undefined);
    const { sale, payment } = purchase;
    // If this payment fails the basket opens again, and the form should be as it was.
    if (sale.state.status === 'awaiting-payment') await keep().catch(() => undefined);
    return payment?.redirectUrl
      ? { leaveFor: payment.redirectUrl }
      : { redirect: `/sales/${sale.id}` };
  }

  site.page('/checkout', show);
  site.action('/checkout', submit, show);
}
