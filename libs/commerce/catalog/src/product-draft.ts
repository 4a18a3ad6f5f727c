import type { Product, Variant } from '@mortise/product';

/** A variant to create or change. What it leaves out stays as it is. */
export type VariantDraft = Pick<Variant, 'optionValues'> & Partial<Omit<Variant, 'id'>>;

/**
 * A product to create or change. What it leaves out stays as it is, variants included, unless it
 * gains or loses an option: then only the variants that it lists remain.
 */
export interface ProductDraft extends Partial<Omit<Product, 'variants'>> {
  readonly handle: string;
  readonly variants: readonly VariantDraft[];
}

/** Why a draft cannot be saved. */
export interface DraftProblem {
  readonly handle: string;
  /** The index in the draft's variants, if the fault is in one. */
  readonly variant?: number;
  readonly field: 'handle' | 'name' | 'optionNames' | 'optionValues' | 'price' | 'variants';
  readonly message: string;
}

/** What became of a variant in a draft. */
export interface SavedVariant {
  readonly id: string;
  readonly isNew: boolean;
}

export type Merged =
  | { readonly product: Product; readonly saved: readonly SavedVariant[] }
  | { readonly problems: readonly DraftProblem[] };

export interface MergeRules {
  readonly currency: string;
  readonly newId: () => string;
}

const HANDLE = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]{0,254}$/u;

const blankProduct = {
  name: '',
  descriptionHtml: '',
  vendor: '',
  type: '',
  tags: [],
  published: true,
  optionNames: [],
  images: [],
};

const blankVariant = {
  sku: null,
  compareAtPrice: null,
  weightGrams: 0,
  requiresShipping: true,
  taxable: true,
  barcode: null,
  imageUrl: null,
};

/** Lays a draft over the stored product, if there is one. */
export function merge(draft: ProductDraft, stored: Product | undefined, rules: MergeRules): Merged {
  const product = { ...blankProduct, ...stored, ...draft };
  const { handle, optionNames } = product;
  const problems: Omit<DraftProblem, 'handle'>[] = [];

  if (!HANDLE.test(handle)) {
    const message = `"${handle}" is not a handle. Use up to 255 letters, digits, hyphens, dots and underscores, such as blue-mug.`;
    problems.push({ field: 'handle', message });
  }
  if (product.name.trim() === '')
    problems.push({ field: 'name', message: 'A product needs a name.' });
  if (new Set(optionNames.map(fold)).size < optionNames.length) {
    problems.push({ field: 'optionNames', message: 'Two options have the same name.' });
  }

  const known = new Map(stored?.variants.map((one) => [identity(one), one]));
  const drafted = new Map<string, Variant>();
  const seen = new Set<string>();
  draft.variants.forEach((change, variant) => {
    const key = identity(change);
    const { price, ...rest } = { id: rules.newId(), ...blankVariant, ...known.get(key), ...change };
    const fault = optionFault(optionNames, change, seen.has(key));
    seen.add(key);
    if (fault !== undefined) problems.push({ variant, field: 'optionValues', message: fault });
    if (!price) {
      problems.push({ variant, field: 'price', message: 'A new variant needs a price.' });
    } else if (price.amount < 0 || price.currency !== rules.currency) {
      const message = `A price must be zero or more, in ${rules.currency}.`;
      problems.push({ variant, field: 'price', message });
    } else {
      drafted.set(key, { ...rest, price });
    }
  });

  const sameOptions = stored?.optionNames.length === optionNames.length;
  const listsAll = [...known.keys()].every((key) => drafted.has(key));
  // A draft that lists every variant also sets their order.
  const variants = [
    ...(sameOptions && !listsAll ? new Map([...known, ...drafted]) : drafted).values(),
  ];
  if (variants.length === 0 && draft.variants.length === 0) {
    problems.push({ field: 'variants', message: 'A product needs a variant with a price.' });
  }

  if (problems.length > 0) return { problems: problems.map((problem) => ({ handle, ...problem })) };
  const saved = [...drafted].map(([key, { id }]) => ({ id, isNew: !known.has(key) }));
  return { product: { ...product, variants }, saved };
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
  return JSON.stringify(optionValues.map(fold));
}

function fold(text: string): string {
  return text.normalize('NFC').toLowerCase();
}
