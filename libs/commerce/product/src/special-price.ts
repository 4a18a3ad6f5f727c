import { MortiseError, faultInDays, includesDay, type Days } from '@mortise/modules';
import { money, partsPerMillion, percentOf, subtract, type Money } from '@mortise/money';

/** A lower price for some days, from some quantity, or for one customer group. */
export type SpecialPrice = Days & {
  /** It applies to every unit of a line that has at least this many. */
  readonly minQuantity: number;
  /** Null is everyone. */
  readonly group: string | null;
} & ({ readonly price: Money } | { readonly percentOff: number });

/** A special price as someone gave it, with either `price` or `percentOff`. */
export interface SpecialPriceInput {
  readonly price?: Money | undefined;
  readonly percentOff?: number | undefined;
  readonly from?: string | null | undefined;
  readonly until?: string | null | undefined;
  readonly minQuantity?: number | undefined;
  readonly group?: string | null | undefined;
}

/** Who buys how many, and when. */
export interface PriceOccasion {
  /** In the shop's time zone. */
  readonly day: string;
  readonly quantity: number;
  readonly groups: readonly string[];
}

/** Makes a special price, or throws `invalid-special-price`. */
export function specialPrice(input: SpecialPriceInput): SpecialPrice {
  const { price, percentOff, from = null, until = null, minQuantity = 1 } = input;
  const group = input.group?.trim().toLowerCase() || null;
  const terms = { from, until, minQuantity, group };
  const fault = faultInDays(terms);
  if (fault !== undefined) throw refusal(fault);
  if (!Number.isSafeInteger(minQuantity) || minQuantity < 1)
    throw refusal('The least quantity must be a whole number from 1.');
  if (group !== null && !/^[\p{L}\p{N}_-]{1,50}$/u.test(group))
    throw refusal('A group is one word, such as wholesale.');

  if (percentOff !== undefined && price === undefined) {
    partsPerMillion(percentOff);
    return Object.freeze({ percentOff, ...terms });
  }
  if (price === undefined || percentOff !== undefined)
    throw refusal('Give either a price or a percentage off.');
  if (price.amount < 0) throw refusal('A price must be zero or more.');
  return Object.freeze({ price: money(price.amount, price.currency), ...terms });
}

/** The unit price: the lowest of the regular price and the special prices that apply. */
export function priceOf(
  {
    price,
    specialPrices,
  }: { readonly price: Money; readonly specialPrices: readonly SpecialPrice[] },
  { day, quantity, groups }: PriceOccasion,
): Money {
  return specialPrices
    .filter(
      (one) =>
        includesDay(one, day) &&
        quantity >= one.minQuantity &&
        (one.group === null || groups.includes(one.group)),
    )
    .map((one) => ('price' in one ? one.price : subtract(price, percentOf(price, one.percentOff))))
    .reduce((lowest, one) => (one.amount < lowest.amount ? one : lowest), price);
}

function refusal(message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-special-price', message);
}
