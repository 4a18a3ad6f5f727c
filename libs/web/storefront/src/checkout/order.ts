import { parseAddress, parseEmail, type AddressInput } from '@mortise/address';
import type { Purchase } from '@mortise/checkout';
import { parseFields } from '@mortise/fields';
import { MortiseError } from '@mortise/modules';
import { paymentReturnUrls, type Input } from '@mortise/web-kit';
import { BILLING, addressIn } from '../address-form.js';
import { markedUnder, requireSound, typedUnder } from '../form-faults.js';
import type { StorefrontNeeds } from '../needs.js';
import type { ShopVisit } from '../visit.js';
import { methodsFor, payerOf } from './choices.js';
import { FIELDS, inputsOf } from './controls.js';

/** The billing address, if the form has one and keeps it. */
export function billingAddressIn(form: Input): AddressInput | undefined {
  const isKept = form.has(`${BILLING}.country`) && form.text('billing') !== 'remove';
  return isKept ? addressIn(form, BILLING) : undefined;
}

/** Checks the basket out as the form says, at the amounts that the page showed and at no others. */
export async function placeOrder(
  visit: ShopVisit,
  needs: StorefrontNeeds,
  basketId: string,
): Promise<Purchase> {
  const { form, view, market, editions } = visit;
  const payer = payerOf(visit, needs);
  const [email, paymentMethod] = [form.text('email'), form.text('paymentMethod')];
  const [shippingAddress, billingAddress] = [addressIn(form), billingAddressIn(form)];
  const declared = needs.checkoutFields.flat();
  const fields = typedUnder(FIELDS, declared, form);
  const inputs =
    (await methodsFor(visit, needs, basketId)).find(({ id }) => id === paymentMethod)?.inputs ?? [];
  const paymentInput = typedUnder(inputsOf(paymentMethod), inputs, form);

  // Checkout stops at the first fault. A form should show them all at once.
  requireSound([
    [() => parseEmail(email)],
    [() => parseAddress(shippingAddress)],
    [() => billingAddress && parseAddress(billingAddress), BILLING],
    [() => parseFields(declared, fields), FIELDS],
    [() => parseFields(inputs, paymentInput), inputsOf(paymentMethod)],
  ]);
  // A theme's form may not show applied funds, and then spends none.
  const expectedRest = form.number('expectedRest') ?? undefined;
  try {
    return await needs.checkout.submit({
      ...{ basketId, email, shippingAddress, billingAddress, fields, paymentMethod, paymentInput },
      shippingMethod: form.text('shippingMethod') || undefined,
      expectedTotal: form.number('expectedTotal') ?? NaN,
      // A theme's form may not say which currency it showed. That is the one of the address that it posts to.
      expectedCurrency: form.text('shownCurrency') || market.currency,
      expectedRest,
      useAppliedFunds: expectedRest !== undefined,
      customerId: payer.customerId ?? undefined,
      client: payer.client,
      locale: view.locale,
      returnUrls: (saleId) => paymentReturnUrls(editions.origin, saleId),
    });
  } catch (error) {
    const faulty = MortiseError.is(error) ? Object.keys(error.details.fields ?? {}) : [];
    const isOfInput = faulty.some((name) => name.startsWith('paymentInput.'));
    throw isOfInput ? markedUnder(inputsOf(paymentMethod), error, 'paymentInput') : error;
  }
}
