import type { Variant } from '@mortise/product';
import { foldOption } from './option-order.js';
import type { DraftProblem, SavedVariant, VariantDraft } from './product-draft.js';

const LONGEST_SKU = 255;
/** So that no basket's total can pass what a number holds exactly. */
export const HIGHEST_PRICE = 10_000_000_000;

export interface VariantRules {
  readonly currency: string;
  readonly newId: () => string;
}

/** Takes a fault, and ignores `undefined`. */
export type Report = (
  field: DraftProblem['field'],
  message: string | undefined,
  where?: Pick<DraftProblem, 'variant' | 'attribute'>,
) => void;

interface VariantChange {
  readonly drafts: readonly VariantDraft[];
  readonly stored: readonly Variant[];
  readonly optionNames: readonly string[];
  readonly keepsOthers: boolean;
}

const blankVariant = {
  sku: null,
  compareAtPrice: null,
  specialPrices: [],
  weightGrams: 0,
  requiresShipping: true,
  taxable: true,
  taxClass: 'standard',
  barcode: null,
  imageUrl: null,
};

export function mergeVariants(
  { drafts, stored, optionNames, keepsOthers }: VariantChange,
  rules: VariantRules,
  report: Report,
): { variants: Variant[]; saved: SavedVariant[] } {
  const byId = new Map(stored.map((one) => [one.id, one]));
  const named = new Set(drafts.map(({ id }) => id));
  const known = new Map(
    stored.filter(({ id }) => !named.has(id)).map((one) => [identity(one), one]),
  );
  const drafted = new Map<string, Variant>();
  const seen = new Set<string>();
  drafts.forEach(({ id, takesOver, salePrice, ...change }, variant) => {
    const key = identity(change);
    const old = id === undefined ? known.get(key) : byId.get(id);
    const rest = {
      id: old?.id ?? id ?? rules.newId(),
      price: undefined,
      ...blankVariant,
      ...old,
      ...change,
    };
    const { price } = rest;
    if (id !== undefined && (!(old || takesOver) || drafted.has(id)))
      report('variants', `The product has no variant "${id}", or it is listed twice.`, { variant });
    report('optionValues', optionFault(optionNames, change, seen.has(key)), { variant });
    seen.add(key);
    if ((rest.sku?.length ?? 0) > LONGEST_SKU)
      report('sku', `A SKU has at most ${LONGEST_SKU} characters.`, { variant });
    if (!price) return report('price', 'A new variant needs a price.', { variant });

    const targeted = rest.specialPrices.filter(
      ({ group, minQuantity }) => group !== null || minQuantity > 1,
    );
    const specialPrices =
      salePrice === undefined
        ? rest.specialPrices
        : [...(salePrice ? [salePrice] : []), ...targeted];
    const merged = {
      ...rest,
      price,
      specialPrices,
      taxClass: rest.taxClass.trim().toLowerCase() || 'standard',
    };
    report('price', priceFault(merged, rules), { variant });
    drafted.set(merged.id, merged);
  });

  // A draft that lists every variant also sets their order.
  const others = keepsOthers ? stored.filter(({ id }) => !drafted.has(id)) : [];
  const variants = [...(others.length > 0 ? new Map([...byId, ...drafted]) : drafted).values()];
  if (variants.length === 0 && drafts.length === 0)
    report('variants', 'A product needs a variant with a price.');
  if (others.some((other) => seen.has(identity(other))))
    report('optionValues', 'Another variant has these option values.');
  return {
    variants,
    saved: [...drafted.keys()].map((id) => ({ id, isNew: !byId.has(id) && !named.has(id) })),
  };
}

function priceFault(
  { price, compareAtPrice, specialPrices }: Variant,
  { currency }: VariantRules,
): string | undefined {
  const prices = [
    price,
    compareAtPrice ?? price,
    ...specialPrices.map((one) => ('price' in one ? one.price : price)),
  ];
  const isSound = prices.every(
    (one) => one.amount >= 0 && one.amount <= HIGHEST_PRICE && one.currency === currency,
  );
  return isSound
    ? undefined
    : `A price must be from 0 to ${HIGHEST_PRICE} minor units of ${currency}.`;
}

function optionFault(
  names: readonly string[],
  { optionValues }: VariantDraft,
  isRepeat: boolean,
): string | undefined {
  if (optionValues.length !== names.length || optionValues.includes('')) {
    return names.length === 0
      ? 'This variant has an option value, but the product names no option.'
      : `A variant needs one value for each option: ${names.join(', ')}.`;
  }
  if (!isRepeat) return undefined;
  return names.length === 0
    ? 'A product with no options has only one variant.'
    : `Another variant is already "${optionValues.join(' / ')}".`;
}

/** Ignores case and the names of options, so that correcting either keeps the variant's id. */
function identity({ optionValues }: VariantDraft): string {
  return JSON.stringify(optionValues.map(foldOption));
}

/** How many of the drafts have the option values of one of the variants. */
export function matchesAmong(
  drafts: readonly VariantDraft[],
  variants: readonly Variant[],
): number {
  const known = new Set(variants.map(identity));
  return drafts.filter((draft) => known.has(identity(draft))).length;
}
