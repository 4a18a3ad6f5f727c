import type { VariantPrices } from '@mortise/product';

/** What decides a variant's price for anyone who buys one, from the day on which it was recorded. */
export interface PriceTerms extends VariantPrices {
  /** The market's id. Absent for the default one. */
  readonly market?: string | undefined;
  readonly day: string;
  /** Nobody could pay the price of a product that was not published. */
  readonly isOffered: boolean;
}

/** Prices for a group or a quantity are left out, since they were never everybody's price. */
export function termsOf(variant: VariantPrices, isOffered: boolean, day: string): PriceTerms {
  const { price, compareAtPrice } = variant;
  const specialPrices = variant.specialPrices.filter(
    ({ group, minQuantity }) => group === null && minQuantity === 1,
  );
  return { day, isOffered, price, compareAtPrice, specialPrices };
}

/** A variant's record holds every market's terms. These are those of one. */
export function historyIn(record: readonly PriceTerms[], market: string | undefined): PriceTerms[] {
  return record.filter((terms) => terms.market === market);
}

export function areSame(one: PriceTerms, other: PriceTerms): boolean {
  return JSON.stringify({ ...one, day: '' }) === JSON.stringify({ ...other, day: '' });
}
