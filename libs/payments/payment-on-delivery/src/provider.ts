import { withEuSpeltOut } from '@mortise/address';
import { formatMoney, money } from '@mortise/money';
import type { PaymentMethod, PaymentOffer, PaymentRequest } from '@mortise/payment-method';
import { translatorFor, type Translations } from '@mortise/web-core';
import type { OnDeliverySettings } from './settings.js';

interface OnDeliveryNeeds {
  readonly settings: OnDeliverySettings;
  readonly translations: readonly Translations[];
}

export function createProvider({ settings, translations }: OnDeliveryNeeds): PaymentMethod {
  /** A page translates only a text that it knows whole, so one with an amount in it is translated here. */
  function instructionsFor({ amount, order }: PaymentRequest): string {
    const locale = order?.locale ?? 'en-US';
    return translatorFor(locale, translations)(settings.instructions, {
      amount: formatMoney(amount, locale),
    });
  }

  return {
    id: 'on-delivery',
    label: 'Pay on delivery',
    paysLater: true,
    objectionTo: (offer) => objectionTo(offer, settings),
    feeFor: ({ amount: { currency } }) =>
      settings.fee > 0
        ? { amount: money(settings.fee, currency), label: 'Fee for paying on delivery' }
        : undefined,
    // There is no due date, because nothing is owed until the parcel arrives.
    start: (request) =>
      Promise.resolve({
        status: 'due',
        reference: request.saleNumber,
        instructions: instructionsFor(request),
      }),
  };
}

/** What is not known yet is no objection. Checkout asks again with the address. */
function objectionTo(
  { amount, order }: PaymentOffer,
  { countries, maxAmount }: OnDeliverySettings,
): string | undefined {
  if (order && !order.lines.some(({ requiresShipping }) => requiresShipping))
    return 'Nothing in this order is delivered, so it cannot be paid on delivery.';
  if (order?.country !== undefined && !withEuSpeltOut(countries).includes(order.country))
    return 'You cannot pay on delivery in this country.';
  if (maxAmount > 0 && amount.amount > maxAmount)
    return `You can pay at most ${formatMoney(money(maxAmount, amount.currency))} on delivery.`;
  return undefined;
}
