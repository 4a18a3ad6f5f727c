import type { VariantAdviser } from '@mortise/product';
import type { ShippingRate } from './shipping-rate.js';
import type { ShippingRates } from './shipping-rates.js';

const weightless = {
  code: 'no-weight',
  message: 'Delivery is priced by weight, and a variant that has none counts as 0 grams.',
};

/** Whether a parcel's weight decides if the rate is offered, or what it costs. */
export function goesByWeight({ pricePerKg, minGrams, maxGrams }: ShippingRate): boolean {
  return pricePerKg > 0 || minGrams > 0 || maxGrams !== null;
}

/** Warns of a variant that ships and has no weight, once a rate goes by weight. */
export function createWeightAdviser({
  rates,
}: {
  readonly rates: Pick<ShippingRates, 'list'>;
}): VariantAdviser {
  return {
    async advise() {
      const matters = (await rates.list()).some(goesByWeight);
      return {
        field: 'weightGrams',
        warningAbout: ({ requiresShipping, weightGrams }) =>
          matters && requiresShipping && weightGrams === 0 ? weightless : undefined,
      };
    },
  };
}
