import { withEuSpeltOut } from '@mortise/address';
import { money, sum, type MoneySettings } from '@mortise/money';
import {
  freeStandardDelivery,
  type Destination,
  type PickUpPlaces,
  type ShippingMethod,
  type ShippingOption,
} from '@mortise/pricing';
import { priceOfParcel, ratesIn, type ShippingRate } from './shipping-rate.js';
import type { ShippingRates } from './shipping-rates.js';
import { chooseInZone, destinationOf } from './zone.js';

/** Makes the method that pricing calls back. Until there is a rate, delivery is free to any country. After that, a currency with no rate has no delivery. */
export function createShippingMethod({
  rates,
  money: shop,
  places,
}: {
  readonly money?: MoneySettings | undefined;
  readonly places?: PickUpPlaces | undefined;
  readonly rates: Pick<ShippingRates, 'list'>;
}): ShippingMethod {
  return {
    async optionsFor(request) {
      const stored = await rates.list();
      if (stored.length === 0) return freeStandardDelivery.optionsFor(request);
      const { lines, currency, destination } = request;
      const all = ratesIn(
        stored,
        currency,
        shop?.currency ?? (request.market ? undefined : currency),
      );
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
            const { id, label, place } = rate;
            return price === undefined
              ? []
              : [{ id, label, price: money(price, currency), ...(place && { place }) }];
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
      const collectable: ShippingOption[] = [];
      for (const option of pickUps.choice) {
        // When a sale is placed, its claim decides, and names the goods that are short.
        const isOffered =
          !option.place ||
          !places ||
          request.isBinding ||
          (await places.canSupply(option.place, lines));
        if (isOffered) collectable.push(option);
      }
      const canDeliver = deliveries.choice.length > 0;
      const problem = deliveries.problem ?? (canDeliver ? undefined : pickUps.problem);
      if (problem) request.reportAddressProblem?.(problem);
      if (canDeliver || delivering.length === 0) return [...deliveries.choice, ...collectable];
      // The shopper may be expecting a delivery, so a pick-up does not take its place unasked.
      return collectable.map((option) => ({ onlyIfChosen: true, ...option }));
    },

    destinations: async () => placesServedBy(await rates.list()),

    async countries(currency = shop?.currency) {
      // With no rate in the currency every country is offered, and the shopper is then told that none is delivered to.
      const places = placesServedBy(
        ratesIn(await rates.list(), currency, shop?.currency ?? currency),
      );
      return places && [...new Set(places.map(({ country }) => country))].sort();
    },
  };
}

function placesServedBy(rates: readonly ShippingRate[]): Destination[] | null {
  if (rates.length === 0 || rates.some(({ zone }) => zone.length === 0)) return null;
  return withEuSpeltOut(rates.flatMap(({ zone }) => zone)).map(destinationOf);
}
