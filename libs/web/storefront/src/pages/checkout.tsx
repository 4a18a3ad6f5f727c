import { parseAddress, parseEmail, type AddressInput } from '@mortise/address';
import { MortiseError } from '@mortise/modules';
import { clientOf, originOf, paymentReturnUrls, type Answer, type Site } from '@mortise/web-kit';
import { addressIn, likelyCountry } from '../address-form.js';
import type { StorefrontNeeds } from '../needs.js';
import { openBasketId, type ShopVisit } from '../visit.js';

export function checkoutPages(site: Site<ShopVisit>, needs: StorefrontNeeds): void {
  const { checkout, shopping, sales, addressBook, web } = needs;

  async function show(visit: ShopVisit): Promise<Answer> {
    const { form, query, customer, view, views } = visit;
    // `visit.basket` may be stale: a refused payment closes and reopens it within one request.
    const sale = visit.basket && (await sales.findByBasket(visit.basket.id));
    if (sale && sale.state.status !== 'cancelled') return { redirect: `/sales/${sale.id}` };
    const id = await openBasketId(visit, needs);
    if (!id) return { redirect: '/basket' };

    const saved = (customer && (await addressBook?.list(customer.customerId))) ?? [];
    const blank: AddressInput = {
      name: customer?.details.name,
      country: likelyCountry(view),
    };
    const address = form.has('country')
      ? addressIn(form)
      : ((saved.find((one) => one.id === query.text('address')) ?? saved[0])?.address ?? blank);
    const email = form.has('email') ? form.text('email') : (customer?.details.email ?? '');
    const destination = address.country
      ? {
          country: address.country,
          region: address.region ?? undefined,
          postalCode: address.postalCode ?? undefined,
        }
      : undefined;
    const quoted = await shopping.getBasket(id, { email, destination });
    if (quoted.lines.length === 0 || quoted.withdrawn.length > 0) return { redirect: '/basket' };
    const other = quoted.shippingOptions.find(
      (option) => option.id === form.text('shippingMethod') && option.id !== quoted.shipping?.id,
    );
    const basket = other
      ? await shopping.getBasket(id, { email, destination, shippingMethod: other.id })
      : quoted;
    return {
      title: view.t('Checkout'),
      body: (
        <views.Checkout
          {...{ basket, email, address, saved }}
          canSignIn={!customer && needs.signIn !== undefined}
          paymentMethods={checkout.paymentMethods(basket)}
          paymentMethod={form.text('paymentMethod')}
        />
      ),
    };
  }

  async function submit(visit: ShopVisit): Promise<Answer> {
    const { form, request, customer } = visit;
    if (form.flag('quote')) return show(visit);
    const basketId = (await openBasketId(visit, needs)) ?? visit.basket?.id;
    if (basketId === undefined) return { redirect: '/basket' };
    const [email, shippingAddress] = [form.text('email'), addressIn(form)];
    requireSound(email, shippingAddress);
    const { sale, payment } = await checkout.submit({
      ...{ basketId, email, shippingAddress },
      paymentMethod: form.text('paymentMethod'),
      shippingMethod: form.text('shippingMethod') || undefined,
      expectedTotal: form.number('expectedTotal') ?? NaN,
      client: clientOf(request, web),
      returnUrls: (saleId) => paymentReturnUrls(originOf(request, web), saleId),
    });
    // The sale is made, so a failure to save the address must not show an error.
    if (customer)
      await addressBook?.save(customer.customerId, shippingAddress).catch(() => undefined);
    return payment?.redirectUrl
      ? { leaveFor: payment.redirectUrl }
      : { redirect: `/sales/${sale.id}` };
  }

  site.page('/checkout', show);
  site.action('/checkout', submit, show);
}

/** Checkout stops at the first fault. A form should show them all at once. */
function requireSound(email: string, address: AddressInput): void {
  const fields = {};
  for (const parse of [() => parseEmail(email), () => parseAddress(address)]) {
    try {
      parse();
    } catch (error) {
      if (!MortiseError.is(error)) throw error;
      Object.assign(fields, error.details.fields);
    }
  }
  if (Object.keys(fields).length > 0)
    throw new MortiseError('invalid', 'invalid-address', 'Check the marked fields.', { fields });
}
