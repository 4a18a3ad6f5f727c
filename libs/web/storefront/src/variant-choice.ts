import type { Offer, OfferedVariant } from '@mortise/sale';
import { canBuy } from './views/stock-note.js';

/** One value in an option's picker, and the variant that choosing it leads to. */
export interface PickerValue {
  readonly value: string;
  readonly variant: OfferedVariant;
  /** `impossible` means that no variant has it with the other chosen values, so choosing it changes one of those. */
  readonly state: 'buyable' | 'sold-out' | 'impossible';
}

/** The variant that was asked for, even if it is sold out. Otherwise it is the first that can be bought. */
export function shownVariant({ variants }: Offer, askedId: string): OfferedVariant | undefined {
  return variants.find(({ id }) => id === askedId) ?? variants.find(canBuy) ?? variants[0];
}

/** The variant whose price stands for a product in a list. */
export function cheapestVariant({ variants }: Offer): OfferedVariant | undefined {
  return variants.toSorted((a, b) => a.price.amount - b.price.amount)[0];
}

export function isReduced({ price, compareAtPrice }: OfferedVariant): boolean {
  return compareAtPrice !== null && compareAtPrice.amount > price.amount;
}

/** The values of the option at `place`, in the merchant's order. Each leads to the variant that is most like `shown`. */
export function valuesOf({ variants }: Offer, shown: OfferedVariant, place: number): PickerValue[] {
  const nearest = new Map<string, { variant: OfferedVariant; changes: number; cost: number }>();
  for (const variant of variants) {
    const value = variant.optionValues[place] ?? '';
    const changes = variant.optionValues.filter(
      (other, index) => index !== place && other !== shown.optionValues[index],
    ).length;
    const cost = changes * 2 + (canBuy(variant) ? 0 : 1);
    if (cost < (nearest.get(value)?.cost ?? Infinity))
      nearest.set(value, { variant, changes, cost });
  }
  return [...nearest].map(([value, { variant, changes }]) => ({
    value,
    variant,
    state: changes > 0 ? 'impossible' : canBuy(variant) ? 'buyable' : 'sold-out',
  }));
}
