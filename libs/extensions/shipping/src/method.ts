import { money, sum } from '@mortise/money';
import { freeStandardDelivery, type ShippingMethod, type ShippingOption } from '@mortise/pricing';
import { priceOfParcel } from './shipping-rate.js';
import type { ShippingRates } from './shipping-rates.js';
import { inZoneOf } from './zone.js';

/** Makes the method that pricing calls back. Until there is a rate, delivery is free to any country. */
export function createShippingMethod({
  rates,
}: {
  readonly rates: Pick<ShippingRates, 'list'>;
}): ShippingMethod {
  return {
    async optionsFor(request) {
      const all = await rates.list();
      if (all.length === 0) return freeStandardDelivery.optionsFor(request);
      const { lines, currency, destination } = request;
      const grams = lines.reduce(
        (total, { variant, quantity }) =>
          total + (variant.requiresShipping ? variant.weightGrams * quantity : 0),
        0,
      );
      const worth = sum(
        lines.map(({ amount }) => amount),
        currency,
      ).amount;

      // Deliveries and pick-up points are matched to zones separately, so that a local pick-up point
      // does not hide the country's deliveries. Deliveries come first, as the first option is preselected.
      return [false, true].flatMap((pickUp) =>
        inZoneOf(
          all.filter((rate) => rate.pickUp === pickUp),
          destination,
        )
          .flatMap((rate): ShippingOption[] => {
            const price = priceOfParcel(rate, grams, worth);
            return price === undefined
              ? []
              : [{ id: rate.id, label: rate.label, price: money(price, currency) }];
          })
          .sort((a, b) => a.price.amount - b.price.amount),
      );
    },
  };
}
