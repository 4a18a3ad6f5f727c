import type { Product } from './product.js';

/** Bounds on a number. Both count. */
export interface Range {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

/** Which products are meant. A repository must honour `search`, and the rest if it has facets. */
export interface ProductFilter {
  /** What the shopper typed. At the least, a product is found if each word begins one of its own. */
  readonly search?: string | undefined;
  /** The path of a category. */
  readonly category?: string | undefined;
  /** By the name of a facet, values of which a product must have one. */
  readonly facets?: Readonly<Record<string, readonly string[]>> | undefined;
  /** By `price`, in minor units, or by the key of a number attribute. */
  readonly ranges?: Readonly<Record<string, Range>> | undefined;
  /** The handles of products to leave out. A repository must honour it if it has `variantIdsOf`. */
  readonly except?: readonly string[] | undefined;
  /** The id of the market whose products and prices count. `productsFor` sets it. */
  readonly market?: string | undefined;
  /** The language of `ProductTexts` to search and sort in. `productsFor` sets it. */
  readonly language?: string | undefined;
}

/** An order for a list. `relevance` puts matches in the name first, and is otherwise by handle. */
export type ProductOrder = 'relevance' | 'name' | 'price' | '-price' | 'newest';

/** Every order, the default first. */
export const productOrders: readonly ProductOrder[] = [
  'relevance',
  'name',
  'price',
  '-price',
  'newest',
];

/** Which published products to list. */
export interface ProductQuery extends ProductFilter {
  readonly sort?: ProductOrder | undefined;
  readonly limit: number;
  /** The `nextCursor` of the page before. */
  readonly cursor?: string | undefined;
}

/** One page of products. `nextCursor` is null on the last. */
export interface ProductPage<Item = Product> {
  readonly items: readonly Item[];
  readonly nextCursor: string | null;
}

/** One way to narrow a list, with how many products each value would leave. */
export interface Facet {
  /** `vendor`, `type`, `tag`, `option.NAME`, or the key of an attribute. */
  readonly name: string;
  readonly label: string;
  readonly unit?: string;
  readonly values: readonly {
    readonly value: string;
    readonly count: number;
    /** What to show, if that is not `value`. */
    readonly label?: string;
  }[];
}
