import type { Money } from '@mortise/money';
import type { SpecialPrice } from './special-price.js';

/** The value of a custom attribute. */
export type AttributeValue = string | number | boolean;

/** A picture, by its address. Mortise stores the address and never fetches it. */
export interface Image {
  readonly url: string;
  readonly alt: string;
}

/** One buyable form of a product. It is known by its product and its option values. */
export interface Variant {
  readonly id: string;
  /** Free text, neither required nor unique. */
  readonly sku: string | null;
  /** One value for each of the product's options, in their order. */
  readonly optionValues: readonly string[];
  /** The regular price. `priceOf` tells what a shopper pays. */
  readonly price: Money;
  readonly specialPrices: readonly SpecialPrice[];
  /** A former or list price to show beside the price. */
  readonly compareAtPrice: Money | null;
  readonly weightGrams: number;
  readonly requiresShipping: boolean;
  readonly taxable: boolean;
  /** Such as `standard` or `reduced`. */
  readonly taxClass: string;
  readonly barcode: string | null;
  readonly imageUrl: string | null;
}

/** Something the shop sells, with at least one variant. */
export interface Product {
  /** The unique name in the product's address. */
  readonly handle: string;
  readonly name: string;
  /** HTML as the merchant gave it. Sanitise it before it goes in a page. */
  readonly descriptionHtml: string;
  /** The text that `descriptionHtml` was made from, if it was. It is for editors, and never shown to shoppers. */
  readonly descriptionSource?: string;
  readonly vendor: string;
  readonly type: string;
  readonly tags: readonly string[];
  /** The paths of its categories. */
  readonly categories: readonly string[];
  readonly attributes: Readonly<Record<string, AttributeValue>>;
  readonly published: boolean;
  /** Put away for good. An archived product is never published. */
  readonly archived: boolean;
  /** Such as `Size` and `Colour`. Empty when there is nothing to choose. */
  readonly optionNames: readonly string[];
  readonly images: readonly Image[];
  readonly variants: readonly Variant[];
}

/** A variant with as much of its product as a basket line needs. */
export interface SellableVariant extends Variant {
  readonly product: Pick<Product, 'handle' | 'name' | 'published' | 'categories'> & {
    readonly imageUrl: string | null;
  };
}

/** Such as `Large / Blue`. Empty for a product with no options. */
export function variantName({ optionValues }: Pick<Variant, 'optionValues'>): string {
  return optionValues.join(' / ');
}
