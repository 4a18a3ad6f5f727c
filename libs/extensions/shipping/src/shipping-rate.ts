import { MortiseError } from '@mortise/modules';
import { placeOf } from './zone.js';

/** One way to deliver to one zone. Amounts are minor units. */
export interface ShippingRate {
  readonly id: string;
  readonly label: string;
  /** Countries and regions, such as `DE`, `EU` and `US-AK`. Empty is everywhere that no other rate names. */
  readonly zone: readonly string[];
  readonly price: number;
  /** Added for each kilogram begun. */
  readonly pricePerKg: number;
  /** It is offered for parcels from `minGrams` to `maxGrams`, so several rates make a table by weight. */
  readonly minGrams: number;
  readonly maxGrams: number | null;
  /** Free once the discounted goods are worth this much. */
  readonly freeFrom: number | null;
  /** It is offered only to baskets in this currency, which is absent for the shop's. */
  readonly currency?: string | undefined;
  /** The shopper collects. It is offered beside the zone's deliveries, and after them. */
  readonly pickUp: boolean;
  /** For a pick-up: the id of the place of stock that must have the goods. */
  readonly place?: string | undefined;
}

/** A rate as the merchant gives it. */
export type ShippingRateInput = Pick<ShippingRate, 'label'> & {
  readonly [Key in Exclude<keyof ShippingRate, 'id' | 'label'>]?: ShippingRate[Key] | undefined;
};

/** Checks a rate. It may keep the places of the rate that it replaces, even those that are no known ones. */
export function shippingRateOf(
  id: string,
  input: ShippingRateInput,
  replaced?: ShippingRate,
): ShippingRate {
  const {
    price = 0,
    pricePerKg = 0,
    minGrams = 0,
    maxGrams = null,
    freeFrom = null,
    pickUp = false,
  } = input;
  const numbers = { price, pricePerKg, minGrams, maxGrams, freeFrom };
  const label = input.label.trim();
  if (label === '') throw refusal('label', 'A rate needs a label.');
  for (const [field, value] of Object.entries(numbers)) {
    if (value !== null && !(Number.isInteger(value) && value >= 0 && value <= 1e9))
      throw refusal(field, `${field} must be a whole number from 0 to 1,000,000,000.`);
  }
  if (maxGrams !== null && maxGrams < minGrams)
    throw refusal('maxGrams', 'The heaviest parcel is lighter than the lightest.');
  if (input.place && !pickUp) throw refusal('place', 'Only a pick-up can name a place of stock.');
  const zone = (input.zone ?? []).map((text) => {
    const place = placeOf(text) ?? replaced?.zone.find((kept) => kept === text);
    if (place !== undefined) return place;
    const near = placeOf(text, { allowSlip: true });
    const cure = near ? ` Did you mean ${near}?` : '';
    throw refusal(
      'zone',
      `"${text}" is not a country such as DE, or a known region such as US-AK.${cure}`,
    );
  });
  return {
    id,
    label,
    zone,
    ...numbers,
    ...(input.currency && { currency: input.currency }),
    pickUp,
    ...(input.place && { place: input.place }),
  };
}

/** The rates for a basket in `currency`. */
export function ratesIn(
  rates: readonly ShippingRate[],
  currency: string | undefined,
  shopCurrency: string | undefined,
): ShippingRate[] {
  return rates.filter((rate) => (rate.currency ?? shopCurrency) === currency);
}

/** The price of a parcel, or `undefined` if the rate is not for its weight. */
export function priceOfParcel(
  rate: ShippingRate,
  grams: number,
  worth: number,
): number | undefined {
  if (grams < rate.minGrams || grams > (rate.maxGrams ?? Infinity)) return undefined;
  return rate.freeFrom !== null && worth >= rate.freeFrom
    ? 0
    : rate.price + rate.pricePerKg * Math.ceil(grams / 1000);
}

/** An `invalid-shipping-rate` error, laid on a form's field. */
export function refusal(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-shipping-rate', message, {
    fields: { [field]: message },
  });
}
