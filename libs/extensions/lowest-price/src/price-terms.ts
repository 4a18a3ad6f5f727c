import type { Variant } from '@mortise/product';

/** What decides a variant's price for anyone who buys one, from the day on which it was recorded. */
export interface PriceTerms extends Pick<Variant, 'price' | 'compareAtPrice' | 'specialPrices'> {
  readonly day: string;
  /** Nobody could pay the price of a product that was not published. */
  readonly isOffered: boolean;
}

/** Prices for a group or a quantity are left out, since they were never everybody's price. */
export function termsOf(variant: Variant, isOffered: boolean, day: string): PriceTerms {
  const { price, compareAtPrice } = variant;
  const specialPrices = variant.specialPrices.filter(
    ({ group, minQuantity }) => group === null && minQuantity === 1,
  );
  return { day, isOffered, price, compareAtPrice, specialPrices };
}

export function areSame(one: PriceTerms, other: PriceTerms): boolean {
  return JSON.stringify({ ...one, day: '' }) === JSON.stringify({ ...other, day: '' });
}
