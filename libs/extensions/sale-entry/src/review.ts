import { parseAddress, parseEmail } from '@mortise/address';
import type { PaymentChoice } from '@mortise/checkout';
import { MortiseError } from '@mortise/modules';
import type { PaymentMethod } from '@mortise/payment-method';
import type { PricedBasket } from '@mortise/sale';
import type { Draft } from './draft.js';
import type { EntryNeeds } from './needs.js';

/** What checkout would ask for a draft, and the choices that it leaves. */
export interface Review {
  /** With a way to deliver and one to pay, as far as there are any. */
  readonly draft: Draft;
  readonly priced: PricedBasket;
  readonly methods: readonly PaymentChoice[];
}

export function needsNoShopper({ paysLater = false, inputs = [] }: PaymentMethod): boolean {
  return paysLater && !inputs.some(({ required }) => required);
}

/** Throws what is still wrong with the draft. A choice that no longer applies gives way to the first that does. */
export async function reviewOf(
  { choices, methods: all }: EntryNeeds,
  draft: Draft,
): Promise<Review> {
  const { basket, customerId, locale } = draft;
  if (!basket?.lines.length)
    throw new MortiseError('conflict', 'basket-empty', 'Add a product first.');
  const query = {
    email: parseEmail(draft.email),
    destination: parseAddress(draft.address),
    payer: { customerId },
    locale,
  };
  const open = await choices.quote(basket.id, query);
  const methods = open.methods.filter(({ id }) =>
    all.some((one) => one.id === id && needsNoShopper(one)),
  );
  const options = open.basket.shippingOptions;
  const chosen = {
    shippingMethod: (
      options.find(({ id }) => id === draft.shippingMethod) ??
      open.basket.shipping ??
      options[0]
    )?.id,
    paymentMethod: (methods.find(({ id }) => id === draft.paymentMethod) ?? methods[0])?.id,
  };
  const { basket: priced } = await choices.quote(basket.id, { ...query, ...chosen });
  return { draft: { ...draft, ...chosen }, priced, methods };
}
