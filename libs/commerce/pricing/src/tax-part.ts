import { add, money, subtract, sum, type Money } from '@mortise/money';

/**
 * Why an amount bears no tax. `intra-community` is for goods, and `reverse-charge` for what is not
 * shipped. `not-taxable` is the merchant's word on a product or a charge, and `no-rate` means that
 * the shop has no rate for the place.
 */
export type TaxExemption =
  | 'reverse-charge'
  | 'intra-community'
  | 'export'
  | 'zero-rated'
  | 'exempt-customer'
  | 'not-taxable'
  | 'no-rate';

/** One tax on a part's net amount. */
export interface TaxAtRate {
  /** Such as `VAT` or `QST`. Empty if the merchant gave none. */
  readonly name: string;
  /** Exact, with at most four decimals. */
  readonly percent: number;
  readonly amount: Money;
}

/** An amount that is taxed in one way. With no rates and no exemption, it is not known how. */
export interface TaxPart {
  /** After discounts and without tax. It is the base of each of the rates. */
  readonly net: Money;
  /** The sum over the rates, if there are any. */
  readonly tax: Money;
  readonly rates: readonly TaxAtRate[];
  readonly exemption?: TaxExemption;
}

/** The same for parts that are taxed in the same way. */
export function treatmentOf({ rates, exemption }: TaxPart): string {
  return JSON.stringify([exemption, rates.map(({ name, percent }) => [name, percent])]);
}

/** Adds up the parts that are taxed in the same way, in the order of their first appearance. */
export function sumOfTaxParts(parts: readonly TaxPart[]): TaxPart[] {
  const sums = new Map<string, TaxPart>();
  for (const part of parts) {
    const key = treatmentOf(part);
    const before = sums.get(key);
    sums.set(key, before ? together(before, part) : part);
  }
  return [...sums.values()];
}

function together(one: TaxPart, other: TaxPart): TaxPart {
  const none = money(0, one.net.currency);
  return {
    ...one,
    net: add(one.net, other.net),
    tax: add(one.tax, other.tax),
    rates: one.rates.map((rate, index) => ({
      ...rate,
      amount: add(rate.amount, other.rates[index]?.amount ?? none),
    })),
  };
}

/** A charge and its tax, with nothing said of rates. */
export function unstatedPart(charged: Money, tax: Money, included: boolean): TaxPart {
  return { net: included ? subtract(charged, tax) : charged, tax, rates: [] };
}

/**
 * The parts, if they account for exactly this charge. A calculator that wraps another may change
 * the amounts and pass the parts on unchanged, and a sale must not record those.
 */
export function partsIfTrue(
  parts: readonly TaxPart[] | undefined,
  { net, tax }: TaxPart,
): readonly TaxPart[] | undefined {
  if (!parts?.length) return undefined;
  const comeTo = (amounts: readonly Money[], whole: Money): boolean =>
    sum(amounts, whole.currency).amount === whole.amount;
  const isSound = (part: TaxPart): boolean =>
    comeTo(
      part.rates.map(({ amount }) => amount),
      part.tax,
    );
  const isTrue =
    parts.every(isSound) &&
    comeTo(
      parts.map((part) => part.net),
      net,
    ) &&
    comeTo(
      parts.map((part) => part.tax),
      tax,
    );
  return isTrue ? parts : undefined;
}
