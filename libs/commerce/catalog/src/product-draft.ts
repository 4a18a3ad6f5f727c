import type { AttributeValue, Product, SpecialPrice, Variant } from '@mortise/product';

/** A variant to create or change. What it leaves out stays as it is. */
export interface VariantDraft extends Partial<Variant> {
  /** Names a stored variant of this product whose option values are to change. Otherwise those identify it. */
  readonly id?: string;
  /** Lets `id` name a variant that was removed, or one of another product, which then loses it. Only the id carries over, and so its stock. */
  readonly takesOver?: boolean;
  readonly optionValues: readonly string[];
  /** Replaces the special prices that are for everyone, and keeps quantity tiers and group prices. */
  readonly salePrice?: SpecialPrice | null;
}

/**
 * A product to create or change. What it leaves out stays as it is, variants included, unless it
 * gains or loses an option: then only the variants that it lists remain.
 */
export interface ProductDraft extends Partial<Omit<Product, 'variants' | 'attributes'>> {
  readonly handle: string;
  /** Paths, or trails such as `Clothing > Shirts`, which are made if need be. A new product with none is filed under its type. */
  readonly categories?: readonly string[];
  /** Null removes a value. */
  readonly attributes?: Readonly<Record<string, AttributeValue | null>>;
  readonly variants: readonly VariantDraft[];
  /** Removes the variants that are not listed. */
  readonly dropOtherVariants?: boolean;
}

/** Why a draft cannot be saved. */
export interface DraftProblem {
  readonly handle: string;
  /** The index in the draft's variants, if the fault is in one. */
  readonly variant?: number;
  /** The key, if the fault is in an attribute. */
  readonly attribute?: string;
  readonly field:
    | 'handle'
    | 'name'
    | 'categories'
    | 'attributes'
    | 'optionNames'
    | 'optionValues'
    | 'sku'
    | 'price'
    | 'variants';
  readonly message: string;
}

/** What became of a variant in a draft. */
export interface SavedVariant {
  readonly id: string;
  readonly isNew: boolean;
}
