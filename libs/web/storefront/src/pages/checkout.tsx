import type { AddressInput } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import { slots, type Answer, type Site } from '@mortise/web-kit';
import { addressIn, likelyCountry } from '../address-form.js';
import { keptFrom } from '../checkout/controls.js';
import { changeFunds } from '../checkout/funds.js';
import { billingAddressIn, placeOrder } from '../checkout/order.js';
import { quoteForm } from '../checkout/quote.js';
import type { StorefrontNeeds } from '../needs.js';
import type { CheckoutProps } from '../views/checkout.js';
import { openBasketId, type ShopVisit } from '../visit.js';

export function checkoutPages(site: Site<ShopVisit>, needs: StorefrontNeeds): void {
  const { sales, addressBook } = needs;
  const fields = needs.checkoutFields.flat();

  async function show(visit: ShopVisit, step?: CheckoutProps['step']): Promise<Answer> {
    const { form, query, customer, view, views } = visit;
    // `visit.basket` may be stale: a refused payment closes and reopens it within one request.
    const sale = visit.basket && (await sales.findByBasket(visit.basket.id));
    if (sale && sale.state.status !== 'cancelled') return { redirect: `/sales/${sale.id}` };
    const basketId = await openBasketId(visit, needs);
    if (!basketId) return { redirect: '/basket' };

    const saved = (customer && (await addressBook?.list(customer.customerId))) ?? [];
    const blank: AddressInput = {
      name: customer?.details.name,
      country: likelyCountry(view),
    };
    const address = form.has('country')
      ? addressIn(form)
      : ((saved.find((one) => one.id === query.text('address')) ?? saved[0])?.address ?? blank);
    const email = form.has('email') ? form.text('email') : (customer?.details.email ?? '');
    const { basket, methods, ...paying } = await quoteForm(visit, needs, {
      basketId,
      email,
      address,
    });
    if (basket.lines.length === 0 || basket.withdrawn.length > 0) return { redirect: '/basket' };

    const newBillingAddress =
      form.text('billing') === 'show' ? { country: address.country } : undefined;
    return {
      title: view.t('Checkout'),
      body: (
        <views.Checkout
          {...{ basket, email, address, saved, fields, step, ...paying }}
          canSignIn={!customer && needs.signIn !== undefined}
          billingAddress={billingAddressIn(form) ?? newBillingAddress}
          typed={keptFrom(form, fields, methods)}
          paymentMethods={methods}
          beforeOrder={await visit.slot(slots.beforeOrder, { basket })}
          slot={await visit.slot(slots.checkout, { basket })}
        />
      ),
    };
  }

  /** With no script, the page learns of a method's fee only when the form is sent. */
  async function hasOtherFees(visit: ShopVisit, basketId: string): Promise<boolean> {
    const { form } = visit;
    const typed = { basketId, email: form.text('email'), address: addressIn(form) };
    const { basket, paymentMethod } = await quoteForm(visit, needs, typed);
    const fees = basket.totals.fees?.amount ?? 0;
    return (
      paymentMethod === form.text('paymentMethod') && fees !== (form.number('expectedFees') ?? 0)
    );
  }

  async function submit(visit: ShopVisit): Promise<Answer> {
    const { form, customer } = visit;
    const openId = await openBasketId(visit, needs);
    if (openId && (await changeFunds(visit, needs, openId))) return show(visit, 'funds');
    if (form.flag('billing')) return show(visit, 'billing');
    if (['quote', 'applyFunds', 'removeFunds'].some((button) => form.flag(button)))
      return show(visit);
    const basketId = openId ?? visit.basket?.id;
    if (basketId === undefined) return { redirect: '/basket' };

    const purchase = await placeOrder(visit, needs, basketId).catch(async (error: unknown) => {
      const isChanged = MortiseError.is(error) && error.code === 'total-changed';
      if (isChanged && (await hasOtherFees(visit, basketId))) return undefined;
      throw error;
    });
    if (!purchase) return show(visit, 'total');
    // The sale is made, so a failure to save the address must not show an error.
    if (customer)
      await addressBook?.save(customer.customerId, addressIn(form)).catch(() => undefined);
    const { sale, payment } = purchase;
    return payment?.redirectUrl
      ? { leaveFor: payment.redirectUrl }
      : { redirect: `/sales/${sale.id}` };
  }

  site.page('/checkout', show);
  site.action('/checkout', submit, show);
}
