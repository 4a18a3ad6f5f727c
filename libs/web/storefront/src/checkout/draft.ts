import type { AddressInput } from '@mortise/address';
import type { FieldValues } from '@mortise/fields';
import { BILLING, addressIn } from '../address-form.js';
import type { StorefrontNeeds } from '../needs.js';
import type { ShopVisit } from '../visit.js';
import { methodsFor } from './choices.js';
import { FIELDS, inputsOf } from './controls.js';
import { billingAddressIn } from './order.js';

/** No control takes more, unless a module declares that it does. */
const LONGEST = 500;

/** What the checkout form holds, by the name of each control. It never has a secret. */
export type Draft = FieldValues;

/** The draft of the form that was sent. Only controls that the form can have are taken, and none that is secret. */
export async function draftIn(
  visit: ShopVisit,
  needs: StorefrontNeeds,
  basketId: string,
): Promise<Draft> {
  const { form } = visit;
  const methods = await methodsFor(visit, needs, basketId);
  const declared = [
    ...needs.checkoutFields.flat().map((field) => [FIELDS, field] as const),
    ...methods
      .filter(({ isPart }) => !isPart)
      .flatMap(({ id, inputs }) =>
        inputs.filter(({ secret }) => !secret).map((field) => [inputsOf(id), field] as const),
      ),
  ];
  const address = addressIn(form);
  const opened = form.text('billing') === 'show' ? { country: address.country } : undefined;
  const own = {
    email: form.text('email'),
    shippingMethod: form.text('shippingMethod'),
    paymentMethod: form.text('paymentMethod'),
    ...address,
    ...under(BILLING, billingAddressIn(form) ?? opened),
  };
  return Object.fromEntries([
    ...Object.entries(own).map(([name, value]) => [name, value.slice(0, LONGEST)] as const),
    ...declared.map(([prefix, { name, maxLength }]) => {
      const control = `${prefix}.${name}`;
      return [control, form.raw(control).slice(0, 2 * maxLength + LONGEST)] as const;
    }),
  ]);
}

/** Stores the form that was sent with its basket. */
export async function keepDraft(
  visit: ShopVisit,
  needs: StorefrontNeeds,
  basketId: string,
): Promise<void> {
  await needs.baskets.setTyped?.(basketId, await draftIn(visit, needs, basketId));
}

/** One of a draft's two addresses. */
export function addressOf(draft: Draft, prefix?: typeof BILLING): AddressInput {
  return addressIn({ text: (name) => draft[name] ?? '' }, prefix);
}

/** The draft with another delivery address. */
export function withAddress(draft: Draft, address: AddressInput): Draft {
  const given = new Map(Object.entries(address));
  return { ...draft, ...addressIn({ text: (name) => given.get(name) ?? '' }) };
}

function under(prefix: string, values: object | null | undefined): Draft {
  return Object.fromEntries(
    Object.entries(values ?? {}).map(([name, value]) => [`${prefix}.${name}`, String(value)]),
  );
}
