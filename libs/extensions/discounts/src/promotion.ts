import { MortiseError, faultInDays, type Days } from '@mortise/modules';
import { partsPerMillion } from '@mortise/money';

/** A coupon, or with no code a promotion that applies by itself. Amounts are minor units. */
export interface Promotion extends Days {
  readonly id: string;
  /** In capitals, with no spaces. */
  readonly code: string | null;
  /** What shoppers see. */
  readonly label: string;
  readonly active: boolean;
  readonly percentOff: number | null;
  readonly amountOff: number | null;
  readonly freeShipping: boolean;
  /** Of the lines that it applies to, before any discount. */
  readonly minSpend: number | null;
  /** Of `amountOff` and `minSpend`. It is absent for the shop's, and where there is no amount. */
  readonly currency?: string | undefined;
  /** It applies to lines in any of these categories or products, or with neither to all. They are saved as paths and handles. */
  readonly categories: readonly string[];
  readonly products: readonly string[];
  readonly maxUses: number | null;
  readonly maxUsesPerCustomer: number | null;
}

/** A promotion as the merchant gives it. */
export type PromotionInput = {
  readonly [Key in Exclude<keyof Promotion, 'id'>]?: Promotion[Key] | undefined;
};

/** Codes are read aloud and pasted from mail, so case, spaces and invisible characters do not count. */
export function foldCode(code: string): string {
  return code
    .normalize('NFKC')
    .replace(/[\s\p{C}]/gu, '')
    .replace(/\p{Pd}/gu, '-')
    .toUpperCase();
}

/** One with neither an amount off nor a minimum spend holds in every currency. */
export function hasAmounts({ amountOff, minSpend }: PromotionInput): boolean {
  return Boolean(amountOff || minSpend);
}

export function promotionOf(id: string, input: PromotionInput): Promotion {
  const { percentOff = null, amountOff = null, freeShipping = false, minSpend = null } = input;
  const { from = null, until = null, maxUses = null, maxUsesPerCustomer = null } = input;
  const { active = true, categories = [], products = [] } = input;
  const code = input.code == null ? null : foldCode(input.code);
  const label = input.label?.trim() || (code ?? '');

  if (code === '' || (code?.length ?? 0) > 100)
    throw refusal('code', 'A code has 1 to 100 characters.');
  if (label === '') throw refusal('label', 'A promotion with no code needs a label.');
  if (percentOff !== null && amountOff !== null)
    throw refusal('amountOff', 'Give a percentage or an amount off, not both.');
  if (!percentOff && !amountOff && !freeShipping)
    throw refusal('percentOff', 'Give a percentage off, an amount off, or free shipping.');
  if (percentOff !== null) partsPerMillion(percentOff);
  for (const [field, value] of Object.entries({
    amountOff,
    minSpend,
    maxUses,
    maxUsesPerCustomer,
  })) {
    if (value !== null && !(Number.isSafeInteger(value) && value >= 0))
      throw refusal(field, `${field} must be a whole number, zero or more.`);
  }
  const fault = faultInDays({ from, until });
  if (fault !== undefined) throw refusal('until', fault);
  return {
    id,
    code,
    label,
    active,
    percentOff,
    amountOff,
    freeShipping,
    minSpend,
    ...(input.currency !== undefined && hasAmounts(input) && { currency: input.currency }),
    categories,
    products,
    from,
    until,
    maxUses,
    maxUsesPerCustomer,
  };
}

/** The error for a field of a promotion. */
export function refusal(field: string, message: string): MortiseError {
  return new MortiseError('invalid', 'invalid-promotion', message, {
    fields: { [field]: message },
  });
}
