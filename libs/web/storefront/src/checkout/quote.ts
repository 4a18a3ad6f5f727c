import type { AddressInput } from '@mortise/address';
import type { PaymentQuote } from '@mortise/checkout';
import type { StorefrontNeeds } from '../needs.js';
import type { ShopVisit } from '../visit.js';
import { choicesOf, payerOf } from './choices.js';
import type { Draft } from './draft.js';

/** A basket priced as the form stands, and the method that it is priced with. That is blank if none is needed or eligible. */
export async function quoteForm(
  visit: ShopVisit,
  needs: StorefrontNeeds,
  {
    basketId,
    email,
    address,
    draft,
  }: {
    readonly basketId: string;
    readonly email: string;
    readonly address: AddressInput;
    readonly draft: Draft;
  },
): Promise<PaymentQuote & { readonly paymentMethod: string }> {
  const { view } = visit;
  const { country, region, postalCode } = address;
  const destination = country
    ? { country, region: region ?? undefined, postalCode: postalCode ?? undefined }
    : undefined;
  const known = { email, destination, payer: payerOf(visit, needs), locale: view.locale };
  const quote = (choice: {
    shippingMethod?: string | undefined;
    paymentMethod?: string;
  }): Promise<PaymentQuote> => choicesOf(needs).quote(basketId, { ...known, ...choice });

  // What the form chose may not suit its new address, so each choice is taken from what the last quote offers.
  const first = await quote({});
  const shippingMethod = first.basket.shippingOptions.find(
    ({ id }) => id === draft.shippingMethod && id !== first.basket.shipping?.id,
  )?.id;
  const shipped = shippingMethod ? await quote({ shippingMethod }) : first;
  if (shipped.applied.length > 0 && shipped.rest.amount === 0)
    return { ...shipped, methods: [], paymentMethod: '' };

  const method = shipped.methods.find(({ id }) => id === draft.paymentMethod) ?? shipped.methods[0];
  const priced = method?.fee ? await quote({ shippingMethod, paymentMethod: method.id }) : shipped;
  return { ...priced, paymentMethod: method?.id ?? '' };
}
