import { withEuSpeltOut } from '@mortise/address';
import { money, sum } from '@mortise/money';
import {
  freeStandardDelivery,
  type Destination,
  type ShippingMethod,
  type ShippingOption,
} from '@mortise/pricing';
import { priceOfParcel, type ShippingRate } from './shipping-rate.js';
import type { ShippingRates } from './shipping-rates.js';
import { chooseInZone, destinationOf } from './zone.js';

/** Makes the method that pricing calls back. Until there is a rate, delivery is free to any country. */
export function createShippingMethod({
  rates,
}: {
  readonly rates: Pick<ShippingRates, 'list'>;
}): ShippingMethod {
  async function placesServed(): Promise<Destination[] | null> {
    const all = await rates.list();
    if (all.length === 0 || all.some(({ zone }) => zone.length === 0)) return null;
    return withEuSpeltOut(all.flatMap(({ zone }) => zone)).map(destinationOf);
  }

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

      const offered = (inZone: readonly ShippingRate[]): ShippingOption[] =>
        inZone
          .flatMap((rate): ShippingOption[] => {
            const price = priceOfParcel(rate, grams, worth);
            return price === undefined
              ? []
              : [{ id: rate.id, label: rate.label, price: money(price, currency) }];
          })
          .sort((a, b) => a.price.amount - b.price.amount);

      // Deliveries and pick-up points are matched to zones separately, so that a local pick-up point
      // does not hide the country's deliveries. Deliveries come first, as the first option is preselected.
      const delivering = all.filter(({ pickUp }) => !pickUp);
      const deliveries = chooseInZone(delivering, destination, offered);
      const pickUps = chooseInZone(
        all.filter(({ pickUp }) => pickUp),
        destination,
        offered,
      );
      const canDeliver = deliveries.choice.length > 0;
      const problem = deliveries.problem ?? (canDeliver ? undefined : pickUps.problem);
      if (problem) request.reportAddressProblem?.(problem);
      if (canDeliver || delivering.length === 0) return [...deliveries.choice, ...pickUps.choice];
      // The shopper may be expecting a delivery, so a pick-up does not take its place unasked.
      return pickUps.choice.map((option) => ({ onlyIfChosen: true, ...option }));
    },

    destinations: placesServed,

    async countries() {
      const places = await placesServed();
      return places && [...new Set(places.map(({ country }) => country))].sort();
    },
  };
}
